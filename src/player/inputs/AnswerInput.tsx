import type { JSX } from 'preact';
import type { FaceId } from '../../core/solver/mechanism.ts';
import type { PaperQuestion } from '../../paper/paper.ts';
import { AllocationInput } from './AllocationInput.tsx';
import { ChoiceInput } from './ChoiceInput.tsx';
import { DimensionInput } from './DimensionInput.tsx';
import { EquationInput } from './EquationInput.tsx';
import type { InputProps } from './input-props.ts';
import { TraceInput } from './TraceInput.tsx';
import { ValueInput } from './ValueInput.tsx';

/** The field that suits a question. */
export function AnswerInput({
  question,
  selected,
  ...props
}: InputProps<PaperQuestion['ask']> & { selected?: FaceId }): JSX.Element {
  switch (question.ask) {
    case 'trace':
      return <TraceInput {...props} question={question} selected={selected} />;
    case 'equation':
      return <EquationInput {...props} question={question} />;
    case 'value':
      return <ValueInput {...props} question={question} />;
    case 'dimension':
      return <DimensionInput {...props} question={question} />;
    case 'allocation':
      return <AllocationInput {...props} question={question} />;
    case 'choice':
      return <ChoiceInput {...props} question={question} />;
  }
}
