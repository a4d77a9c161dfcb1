import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { Verdict, type Tone } from '../../../ui/controls/Verdict.tsx';
import { MechanismView } from '../../../ui/drawing/MechanismView.tsx';
import { faceName } from '../../../paper/part-names.ts';
import { PartsList } from '../../../ui/drawing/PartsList.tsx';
import { TERMINALS } from '../../../i18n/conditions.ts';
import { pickText, say, type Message } from '../../../i18n/language.ts';
import { contactPlanes, facesOf, type FaceId, type Span } from '../../../core/solver/mechanism.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import { routed, type Routed } from '../props/routed.ts';
import type { StudyProps } from '../props/shown-study.ts';

type Feedback = [tone: Tone | undefined, title: Message, reason: Message];

function judge({ from, to }: Partial<Span>, { mechanism, condition }: Routed): Feedback {
  if (!from) return [undefined, TERMINALS.first, TERMINALS.firstWhy];
  if (!to) return [undefined, TERMINALS.second, TERMINALS.origin];
  if (from === condition.from && to === condition.to) return ['good', TERMINALS.found, TERMINALS.foundWhy];
  if (from === condition.to && to === condition.from) return ['partial', TERMINALS.reversed, TERMINALS.reversedWhy];
  const planeOf = contactPlanes(mechanism.contacts);
  const planes = (...faces: FaceId[]): string => faces.map(planeOf).sort().join();
  return planes(from, to) === planes(condition.from, condition.to)
    ? ['partial', TERMINALS.neighbour, TERMINALS.neighbourWhy]
    : ['bad', TERMINALS.wrong, TERMINALS.wrongWhy];
}

/** Turns the sentence of each requirement into its arrow, by picking the two terminal surfaces. */
export function TerminalSurfaces({ study: packed, lang }: StudyProps): JSX.Element {
  const study = useUnpacked(packed);
  const [name, setName] = useState<string>();
  const [picked, setPicked] = useState<Partial<Span> & { shown?: boolean }>({});
  const current = routed(study, name);
  const { mechanism, requirement, condition } = current;
  const { from, to } = picked;
  const [tone, title, reason] = judge(picked, current);
  const named = (face?: FaceId): string => (face ? faceName(mechanism, face, lang) : '');
  const pick = (face: FaceId): void =>
    setPicked(!from || to ? { from: face } : face === from ? {} : { from, to: face });

  return (
    <Calculator name="terminal-surfaces">
      <Toggles
        label={say(TERMINALS.conditions, lang)}
        options={[...study.requirements.keys()].map((value) => ({
          value,
          label: (
            <>
              {say(TERMINALS.condition, lang)} <LinkSymbol name={value} lang={lang} />
            </>
          ),
        }))}
        value={condition.name}
        onChange={(value) => {
          setName(value);
          setPicked({});
        }}
      />
      <p class="task">{pickText(requirement.label, lang)}</p>
      <div>
        <MechanismView
          mechanism={mechanism}
          lang={lang}
          conditions={from && to ? [{ name: condition.name, from, to, state: tone === 'good' ? 'met' : 'unmet' }] : []}
          reserveRows={from && to ? 0 : 1}
          picking={{
            axis: facesOf(mechanism).get(condition.from)!.axis,
            selected: to ? undefined : from,
            onPick: pick,
          }}
        />
        <PartsList mechanism={mechanism} lang={lang} />
      </div>
      <Verdict tone={tone} title={say(picked.shown ? TERMINALS.shown : title, lang)}>
        {say(reason, lang, { from: named(from), to: named(to) })}
      </Verdict>
      <div>
        <button type="button" class="button quiet small" onClick={() => setPicked({ ...condition, shown: true })}>
          {say(TERMINALS.show, lang)}
        </button>
      </div>
    </Calculator>
  );
}
