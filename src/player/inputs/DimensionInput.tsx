import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { sizeScope } from '../../core/grading/answer-scope.ts';
import { readDimension } from '../../core/questions/dimension/read-dimension.ts';
import type { DimensionAnswer } from '../../core/questions/dimension/read-dimension.ts';
import { IMPOSSIBLE } from '../../core/grading/impossible.ts';
import { say } from '../../i18n/language.ts';
import { PLAYER } from '../../i18n/player.ts';
import { formatNumber } from '../../core/notation/format.ts';
import { SUFFIX_WORDS } from '../../core/notation/print-equation.ts';
import { attempt } from '../../core/notation/reading.ts';
import type { Paper } from '../../paper/paper.ts';
import { ImpossibleBox } from './ImpossibleBox.tsx';
import { namingIn } from './input-props.ts';
import type { InputProps } from './input-props.ts';
import { KeyedField } from './KeyedField.tsx';
import { Preview } from './Preview.tsx';

function inWords(answer: DimensionAnswer, { lang, unit }: Paper): string {
  if (answer === IMPOSSIBLE) return say(PLAYER.impossible, lang);
  const { min, max, only } = answer;
  if (min && max)
    return say(PLAYER.between, lang, {
      unit,
      min: formatNumber(min, lang),
      max: formatNumber(max, lang),
      tolerance: formatNumber(max.sub(min), lang),
    });
  return `${formatNumber((min ?? max ?? only)!, lang)} ${unit} ${only ? '' : SUFFIX_WORDS[min ? 'min' : 'max']![lang]}`;
}

/** A field for the size of an unknown link. */
export function DimensionInput({ question, paper, draft, onDraft }: InputProps<'dimension'>): JSX.Element {
  const { lang } = paper;
  const id = useId();
  const isImpossible = draft === IMPOSSIBLE;
  const scope = sizeScope(question.requirement!, question.unknown, namingIn(paper));
  const keys = question.twoSided
    ? [' ±', ' +', '/', '−', '[', ' ; ', ']']
    : (['min', 'max'] as const).map((side) => ` ${SUFFIX_WORDS[side]![lang]}`);
  return (
    <>
      <KeyedField
        id={id}
        lang={lang}
        value={isImpossible ? '' : draft}
        disabled={isImpossible}
        keys={[keys.map((text) => ({ text }))]}
        onInput={onDraft}
      >
        <Preview
          id={`${id}-preview`}
          lang={lang}
          reading={attempt(draft, (text) => readDimension(text, question.twoSided, scope))}
          show={(answer) => inWords(answer, paper)}
        />
      </KeyedField>
      <ImpossibleBox lang={lang} draft={draft} onDraft={onDraft} />
    </>
  );
}
