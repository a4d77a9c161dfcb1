/** Only checking an exercise needs these, so they are kept out of `kinds.ts`, which every exercise page loads. */
import type { Question, Study } from '../../study/study.ts';
import { allocationMistakes } from '../allocation/allocation-mistakes.ts';
import { choiceMistakes } from '../choice/choice-mistakes.ts';
import { dimensionMistakes } from '../dimension/dimension-mistakes.ts';
import { equationMistakes } from '../equation/equation-mistakes.ts';
import type { KnownMistake } from '../kind.ts';
import { codeOf } from '../mark.ts';
import { measureKey } from '../measure/index.ts';
import { printKey } from '../number-key.ts';
import type { NumberKey } from '../number-key.ts';
import { traceMistakes } from '../trace/trace-mistakes.ts';
import { valueKey } from '../value/value-key.ts';

const numberMistakes = (key: NumberKey): KnownMistake[] =>
  key.mistakes.map(({ value, diagnosis }) => ({ code: codeOf(diagnosis), answer: printKey({ ...key, value }, 'fr') }));

/** The wrong answers that students are known to give to a question, as they would type them. */
export function knownMistakes(question: Question, study: Study): KnownMistake[] {
  switch (question.ask) {
    case 'trace':
      return traceMistakes(question, study);
    case 'equation':
      return equationMistakes(question, study);
    case 'value':
      return numberMistakes(valueKey(question, study));
    case 'measure':
      return numberMistakes(measureKey(question, study));
    case 'dimension':
      return dimensionMistakes(question, study);
    case 'allocation':
      return allocationMistakes(question, study);
    case 'choice':
      return choiceMistakes(question, study);
  }
}
