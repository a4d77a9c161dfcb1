import type { ChoiceQuestion } from '../../study/study.ts';
import type { QuestionKind } from '../parts/grading.ts';
import { claimedValue } from '../value/follow-claims.ts';
import { rightIds, takesSeveral, topicOf } from './options.ts';
import { readChoice } from './read-choice.ts';
import { scoreChoice } from './score-choice.ts';

export const choiceKind: QuestionKind<ChoiceQuestion, string[]> = {
  read: readChoice,
  score: scoreChoice,
  follows([chosen], claims, question, study) {
    const options = topicOf(question, study).options((aspect) => claimedValue(claims, aspect, study));
    return !takesSeveral(question) && options.some(({ id, correct }) => correct && id === chosen);
  },
  key: (question, study) => rightIds(question, study).join(' ; '),

  hints: (question, study) => topicOf(question, study).hints(),
  solution: (question, study) => topicOf(question, study).solution(),
};
