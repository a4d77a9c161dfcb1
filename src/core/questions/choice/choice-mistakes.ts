import type { ChoiceQuestion, Study } from '../../study/study.ts';
import type { KnownMistake } from '../parts/grading.ts';
import { optionsOf, rightIds, takesSeveral } from './options.ts';

/** The known wrong answers to a choice: each wrong option, and a right one left out. */
export function choiceMistakes(question: ChoiceQuestion, study: Study): KnownMistake[] {
  const right = takesSeveral(question) ? rightIds(question, study) : [];
  const others = optionsOf(question, study).filter(({ correct }) => !correct);
  return [
    ...others.map(({ id }) => ({ code: 'wrong-option', answer: [...right, id].join(' ; ') })),
    ...(right.length > 1 ? [{ code: 'missing-option', answer: right.slice(1).join(' ; ') }] : []),
  ];
}
