import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { LinkSymbol } from '../../ui/controls/LinkSymbol.tsx';
import { formulaScope } from '../../core/grading/answer-scope.ts';
import { readEquation } from '../../core/questions/equation/read-equation.ts';
import { SUFFIX_WORDS } from '../../core/notation/print-equation.ts';
import { attempt } from '../../core/notation/reading.ts';
import { Formula } from '../Formula.tsx';
import { typeset } from '../../paper/typeset.ts';
import { namingIn } from './input-props.ts';
import type { InputProps } from './input-props.ts';
import { KeyedField } from './KeyedField.tsx';
import { Preview } from './Preview.tsx';

/** A field for an equation, typeset as it is read. */
export function EquationInput({ question, paper, draft, onDraft }: InputProps<'equation'>): JSX.Element {
  const { lang, names } = paper;
  const { aspect, roots } = question;
  const id = useId();

  const suffixes = (['max', 'min', ...(roots || aspect === 'mean' ? (['mean'] as const) : [])] as const).map(
    (side) => ` ${SUFFIX_WORDS[side]![lang]}`,
  );
  const words = aspect === 'size' ? [] : [...suffixes, 'IT ', ...(roots ? ['σ ', 'I ', '√(', '²'] : [])];
  const keys = [
    [question.requirement!, ...question.symbols].map((name) => ({
      text: name,
      face: <LinkSymbol name={name} lang={lang} colour={names[name]} />,
    })),
    [' = ', ' + ', ' − ', '/', '(', ')', ...words].map((text) => ({ text })),
  ];
  const scope = formulaScope({ name: question.requirement!, aspect }, question.symbols, namingIn(paper));
  return (
    <KeyedField id={id} lang={lang} value={draft} keys={keys} onInput={onDraft}>
      <Preview
        id={`${id}-preview`}
        lang={lang}
        reading={attempt(draft, (text) => readEquation(text, scope))}
        show={(equation) => <Formula {...typeset(equation, { lang, classOf: (name) => names[name] })} />}
      />
    </KeyedField>
  );
}
