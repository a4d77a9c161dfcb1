import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { say, type Language, type Message } from '../../../i18n/language.ts';
import { ADVICE, CHOOSER } from '../../../i18n/method-choice.ts';
import { adviceFor, type Situation } from '../../../core/solver/advice.ts';
import { Calculator } from '../common/Calculator.tsx';
import './choice.css';

/** The choice rule as three questions. One that does not affect the answer says so, and can still be tried. */
export function MethodChooser({ lang }: { lang: Language }): JSX.Element {
  const [situation, setSituation] = useState<Situation>({ parts: 6, batchesChecked: false, sigmaKnown: false });
  const { method, reason } = adviceFor(situation);
  const question = (key: 'batchesChecked' | 'sigmaKnown', text: Message, matters: boolean): JSX.Element => (
    <li>
      <p>{say(text, lang)}</p>
      <div>
        <Toggles
          label={say(text, lang)}
          options={[true, false].map((value) => ({ value, label: say(value ? CHOOSER.yes : CHOOSER.no, lang) }))}
          value={situation[key]}
          onChange={(value) => setSituation({ ...situation, [key]: value })}
        />
        {!matters && <span class="hint">{say(CHOOSER.idle, lang)}</span>}
      </div>
    </li>
  );
  return (
    <Calculator name="method-chooser">
      <ol class="chooser">
        <li>
          <Slider
            label={say(CHOOSER.parts, lang)}
            value={situation.parts}
            text={String(situation.parts)}
            min={2}
            max={12}
            step={1}
            onInput={(parts) => setSituation({ ...situation, parts: parts.valueOf() })}
          />
        </li>
        {question('batchesChecked', CHOOSER.checked, method !== 'worst-case')}
        {question('sigmaKnown', CHOOSER.known, method === 'semi-quadratic')}
      </ol>
      <Verdict title={say(ADVICE[reason].method, lang)}>{say(ADVICE[reason].why, lang)}</Verdict>
    </Calculator>
  );
}
