import type { JSX } from 'preact';
import { readMeasure } from '../../core/questions/measure/read-measure.ts';
import { namingIn } from './input-props.ts';
import type { InputProps } from './input-props.ts';
import { NumberAnswer } from './NumberAnswer.tsx';

/** A field for one number. */
export function ValueInput({ question, paper, draft, onDraft }: InputProps<'value'>): JSX.Element {
  const { subject: name, aspect } = question;
  return (
    <NumberAnswer
      quantity={{ name, aspect }}
      paper={paper}
      unit={question.unit}
      value={draft}
      read={(text) => readMeasure(text, { name, aspect }, question.bounds, namingIn(paper))}
      signed
      onInput={onDraft}
    />
  );
}
