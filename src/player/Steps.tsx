import type { JSX } from 'preact';
import { Formula } from './Formula.tsx';
import type { WordedStep } from '../paper/paper.ts';
import { RichText } from './RichText.tsx';
import type { Naming } from './RichText.tsx';

/** Numbered steps of reasoning, each a sentence and its formulas; make them with `wordSteps`. */
export function Steps({ steps, naming }: { steps: WordedStep[]; naming: Naming }): JSX.Element {
  return (
    <ol class="steps">
      {steps.map(({ text, formulas }) => (
        <li>
          <p>
            <RichText text={text} naming={naming} />
          </p>
          <div class="step-formulas">
            {formulas.map((formula) => (
              <Formula {...formula} />
            ))}
          </div>
        </li>
      ))}
    </ol>
  );
}
