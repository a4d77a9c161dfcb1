import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { SignedSum } from '../../../ui/controls/SignedSum.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { ContactGraph } from '../../../ui/drawing/ContactGraph.tsx';
import { MechanismView } from '../../../ui/drawing/MechanismView.tsx';
import { faceName, partName } from '../../../paper/part-names.ts';
import { TRACE } from '../../../i18n/chains.ts';
import { pickText, say, type Language, type Message } from '../../../i18n/language.ts';
import { facesOf } from '../../../core/solver/mechanism.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import { routed, type Routed } from '../props/routed.ts';
import type { StudyProps } from '../props/shown-study.ts';

const WAYS = { horizontal: [TRACE.leftwards, TRACE.rightwards], vertical: [TRACE.downwards, TRACE.upwards] } as const;

/** What to say once so many links are drawn. */
function commentary({ mechanism, condition, steps }: Routed, done: number, lang: Language): [Message, string][] {
  const [step, next] = [steps[done - 1], steps[done]];
  const { from, to } = step ?? condition;
  const ends: [Message, string][] = [
    [step ? TRACE.from : TRACE.origin, faceName(mechanism, from, lang)],
    [step ? TRACE.to : TRACE.tip, faceName(mechanism, to, lang)],
  ];
  if (!step) return [...ends, [TRACE.then, say(TRACE.start, lang)]];
  const way = WAYS[facesOf(mechanism).get(from)!.axis][step.sign > 0 ? 1 : 0];
  const sequel = next
    ? say(TRACE.contact, lang, { part: partName(mechanism, next.part, lang) })
    : say(to === condition.to ? TRACE.closed : TRACE.closedByContact, lang);
  return [...ends, [TRACE.way, say(way, lang)], [TRACE.then, sequel]];
}

/** Draws a minimal chain one link at a time, on the mechanism and on its contact graph together. */
export function TraceStepper({ study: packed, lang }: StudyProps): JSX.Element {
  const study = useUnpacked(packed);
  const [name, setName] = useState<string>();
  const [done, setDone] = useState(0);
  const current = routed(study, name);
  const { mechanism, condition, steps } = current;
  const drawn = steps.slice(0, done);
  const last = drawn.at(-1);

  return (
    <Calculator name="trace-stepper">
      <Toggles
        label={say(TRACE.conditions, lang)}
        options={[...study.requirements].map(([value, { label }]) => ({
          value,
          label: pickText(label ?? value, lang),
        }))}
        value={condition.name}
        onChange={(value) => {
          setName(value);
          setDone(0);
        }}
      />
      <div class="beside with-graph">
        <MechanismView
          mechanism={mechanism}
          lang={lang}
          conditions={[condition]}
          links={drawn}
          reserveRows={steps.length}
          highlight={last ? { links: [last.name], parts: [last.part] } : { faces: [condition.from, condition.to] }}
        />
        <div>
          <ContactGraph mechanism={mechanism} lang={lang} condition={condition} chain={steps} step={done} />
          <p class="formula">
            <LinkSymbol name={condition.name} lang={lang} /> ={' '}
            <SignedSum
              terms={drawn.map(({ name, sign, colour }) => ({
                sign,
                term: <LinkSymbol name={name} lang={lang} colour={colour} />,
              }))}
            />
            {done < steps.length && ' …'}
          </p>
        </div>
      </div>
      <div class="button-row">
        {/* A disabled button would lose the keyboard's focus at either end. */}
        <button type="button" class="button" aria-disabled={done === 0} onClick={() => setDone(Math.max(0, done - 1))}>
          {say(TRACE.back, lang)}
        </button>
        <button
          type="button"
          class="button primary"
          aria-disabled={done === steps.length}
          onClick={() => setDone(Math.min(steps.length, done + 1))}
        >
          {say(TRACE.next, lang)}
        </button>
        <span class="hint">{say(TRACE.count, lang, { done, total: steps.length })}</span>
      </div>
      <div role="status">
        <dl class="commentary">
          {commentary(current, done, lang).map(([label, text]) => (
            <>
              <dt>{say(label, lang)}</dt>
              <dd>{text}</dd>
            </>
          ))}
        </dl>
      </div>
    </Calculator>
  );
}
