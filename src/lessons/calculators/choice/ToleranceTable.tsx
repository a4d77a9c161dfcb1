import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { say, type Language } from '../../../i18n/language.ts';
import { METHODS, TABLE } from '../../../i18n/method-choice.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { toMicrometres } from '../../../core/notation/micrometres.ts';
import { exact, type Exact } from '../../../core/solver/exact.ts';
import { Calculator } from '../common/Calculator.tsx';
import { ADVISED, centred, gainOf, type Hypothesis } from './equal-links.ts';
import './choice.css';

const COUNTS = [2, 4, 5, 6, 8, 10];

type Row = [label: string, gains: Exact[]];
const rowOf = (label: string, hypothesis: Hypothesis): Row => [label, COUNTS.map((count) => gainOf(hypothesis, count))];

/** The tolerance of n equal links under each hypothesis, with a last row for the reader's own p and q. */
export function ToleranceTable({ lang, budget: given }: { lang: Language; budget: number }): JSX.Element {
  const [budget, setBudget] = useState(exact(given));
  const [own, setOwn] = useState({ q: 2.5, p: 3.5 });
  const [asGain, setAsGain] = useState(false);
  const named = (q: number, p: number): Row =>
    rowOf(say(TABLE.row, lang, { q: formatNumber(q, lang), p: formatNumber(p, lang) }), centred(q, p));
  const usual = useMemo(
    () => [
      rowOf(say(METHODS['worst-case'], lang), ADVISED['worst-case']),
      rowOf(say(METHODS.uniform, lang), ADVISED.uniform),
      named(2, 3),
      rowOf('(6+2)σ', ADVISED['semi-quadratic']),
      named(3, 3),
      named(3, 4),
      named(3, 6),
    ],
    [lang],
  );
  const rows = [...usual, useMemo(() => named(own.q, own.p), [own, lang])];
  const cell = (gain: Exact, count: number): JSX.Element => {
    const text = asGain
      ? formatNumber(gain.sub(1).mul(100), lang, { decimals: 0, signed: true })
      : formatNumber(toMicrometres(gain.mul(budget).div(count)), lang, { decimals: 0 });
    return <td class="numeric">{gain.lt(1) ? <s>{text}</s> : text}</td>;
  };
  const factor = (name: 'p' | 'q', min: number, max: number): JSX.Element => (
    <Slider
      label={say(TABLE[name], lang)}
      value={own[name]}
      text={formatNumber(own[name], lang)}
      {...{ min, max }}
      step={0.1}
      onInput={(value) => setOwn({ ...own, [name]: value.valueOf() })}
    />
  );

  return (
    <Calculator name="tolerance-table">
      <Toggles
        label={say(TABLE.show, lang)}
        options={[false, true].map((value) => ({ value, label: say(value ? TABLE.gain : TABLE.tolerance, lang) }))}
        value={asGain}
        onChange={setAsGain}
      />
      <table class="data-table tolerance-table">
        <caption>{say(asGain ? TABLE.gains : TABLE.tolerances, lang)}</caption>
        <thead>
          <tr>
            <th scope="col">{say(TABLE.links, lang)}</th>
            {COUNTS.map((count) => (
              <th scope="col" class="numeric">
                {count}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([label, gains]) => (
            <tr>
              <th scope="row">{label}</th>
              {gains.map((gain, index) => cell(gain, COUNTS[index]!))}
            </tr>
          ))}
        </tbody>
      </table>
      <div class="control-grid">
        <Slider
          label={say(TABLE.budget, lang)}
          value={budget}
          text={lengthText(budget, lang)}
          min={0.06}
          max={0.6}
          step={0.02}
          onInput={setBudget}
        />
        {factor('q', 1.5, 4)}
        {factor('p', 2, 6)}
      </div>
    </Calculator>
  );
}
