import type { ChoiceQuestion, Study } from '../../study/study.ts';
import type { KnownMistake, QuestionKind } from '../kind.ts';
import { claimedValue } from '../value/follow-claims.ts';
import { optionsOf, takesSeveral, topicOf } from './options.ts';
import { readChoice } from './read-choice.ts';
import { scoreChoice } from './score-choice.ts';

function rightIds(question: ChoiceQuestion, study: Study): string[] {
  const ids = optionsOf(question, study).flatMap(({ id, correct }) => (correct ? [id] : []));
  return takesSeveral(question) ? ids : ids.slice(0, 1);
}

function mistakes(question: ChoiceQuestion, study: Study): KnownMistake[] {
  const right = takesSeveral(question) ? rightIds(question, study) : [];
  const others = optionsOf(question, study).filter(({ correct }) => !correct);
  return [
    ...others.map(({ id }) => ({ code: 'wrong-option', answer: [...right, id].join(' ; ') })),
    ...(right.length > 1 ? [{ code: 'missing-option', answer: right.slice(1).join(' ; ') }] : []),
  ];
}

export const choiceKind: QuestionKind<ChoiceQuestion, string[]> = {
  read: readChoice,
  score: scoreChoice,
  follows([chosen], claims, question, study) {
    const options = topicOf(question, study).options((aspect) => claimedValue(claims, aspect, study));
    return !takesSeveral(question) && options.some(({ id, correct }) => correct && id === chosen);
  },
  key: (question, study) => rightIds(question, study).join(' ; '),
  mistakes,
  hints: (question, study) => topicOf(question, study).hints(),
  solution: (question, study) => topicOf(question, study).solution(),
};
