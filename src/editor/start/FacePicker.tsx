import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LinkSymbol } from '../../ui/controls/LinkSymbol.tsx';
import { SignedSum } from '../../ui/controls/SignedSum.tsx';
import { Toggles } from '../../ui/controls/Toggles.tsx';
import { partColour } from '../../paper/part-colours.ts';
import { MechanismView } from '../../ui/drawing/MechanismView.tsx';
import { faceName } from '../../paper/part-names.ts';
import { PartsList } from '../../ui/drawing/PartsList.tsx';
import { START } from '../../i18n/editor.ts';
import { say } from '../../i18n/language.ts';
import type { Language, Message } from '../../i18n/language.ts';
import { wordCause } from '../../i18n/workbench.ts';
import { byName } from '../../core/notation/symbols.ts';
import { facesOf, partOf } from '../../core/solver/mechanism.ts';
import type { Axis, FaceId } from '../../core/solver/mechanism.ts';
import type { Mechanism } from '../../core/study/schema/mechanism.ts';
import { StudyError } from '../../core/study/study-error.ts';
import { conditionBetween } from '../source/condition.ts';
import type { Condition } from '../source/condition.ts';
import { orFault } from '../state/or-fault.ts';

interface Drawn {
  mechanism: Mechanism;
  lang: Language;
}

/** The equation of a chain, in the colours of its parts. */
export function ChainSum({ mechanism, condition, lang }: Drawn & { condition: Condition }): JSX.Element {
  const terms = condition.steps
    .toSorted((a, b) => b.sign - a.sign || byName(a.name, b.name))
    .map(({ name, part, sign }) => ({
      sign,
      term: <LinkSymbol name={name} lang={lang} colour={`link-${partColour(mechanism, part)}`} />,
    }));
  return (
    <span class="ed-sum">
      <LinkSymbol name={condition.name} lang={lang} /> = <SignedSum terms={terms} />
    </span>
  );
}

interface Props extends Drawn {
  taken?: string[];
  action: Message;
  onPicked: (condition: Condition) => void;
}

/** Two terminal faces picked on a drawing, with the chain that they give. */
export function FacePicker({ mechanism, lang, taken, action, onPicked }: Props): JSX.Element {
  const faces = facesOf(mechanism);
  const axes = [...new Set([...faces.values()].map(({ axis }) => axis))];
  const [axis, setAxis] = useState<Axis>(axes[0] ?? 'horizontal');
  const [picked, setPicked] = useState<FaceId[]>([]);
  const [from, to] = picked.filter((face) => faces.has(face));
  const isOnePart = from && to && partOf(from) === partOf(to);
  const found = from && to && !isOnePart ? orFault(() => conditionBetween(mechanism, { from, to }, taken)) : undefined;
  const condition = found instanceof StudyError ? undefined : found;
  const refusal = isOnePart
    ? say(START.onePart, lang)
    : found instanceof StudyError &&
      (found.code === 'faces-touch' ? say(START.touching, lang) : wordCause(found, lang));
  const onPick = (face: FaceId): void => setPicked(!from || to ? [face] : face === from ? [] : [from, face]);
  const turn = (next: Axis): void => {
    setAxis(next);
    setPicked([]);
  };

  return (
    <div class="ed-picker">
      {axes.length > 1 && (
        <Toggles
          label={say(START.axis, lang)}
          options={axes.map((value) => ({ value, label: say(START[value], lang) }))}
          value={axis}
          onChange={turn}
        />
      )}
      <div class="ed-picker-bar">
        <div role="status">
          {condition ? (
            <p class="status good">
              <ChainSum {...{ mechanism, condition, lang }} />
            </p>
          ) : (
            <p class={refusal ? 'status partial' : 'status'}>
              {refusal ||
                (from ? say(START.second, lang, { face: faceName(mechanism, from, lang) }) : say(START.first, lang))}
            </p>
          )}
        </div>
        <button type="button" class="button primary" disabled={!condition} onClick={() => onPicked(condition!)}>
          {say(action, lang)}
        </button>
      </div>
      <div class="question-figure">
        <MechanismView
          {...{ mechanism, lang }}
          conditions={condition ? [condition] : []}
          links={condition?.steps.map((step) => ({ ...step, condition: condition.name }))}
          highlight={{ faces: to ? [from!, to] : [] }}
          picking={{ axis, selected: to ? undefined : from, onPick }}
        />
        <PartsList {...{ mechanism, lang }} />
      </div>
    </div>
  );
}
