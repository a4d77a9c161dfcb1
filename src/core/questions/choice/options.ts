/** The options of a choice: the author's, or derived from the solver. */
import type { ChoiceQuestion, Study } from '../../study/study.ts';
import type { Step } from '../../grading/step.ts';
import { dominantTopic, fitTopic, methodTopic, metTopic, normalTopic, partsTopic, stackTopic } from './chain-topics.ts';
import type { Option, Topic } from './topic.ts';
import { acceptedTopic, insideTopic } from './verdict-topics.ts';

/** What a question is about. */
export function topicOf(question: ChoiceQuestion, study: Study): Topic {
  switch (question.about) {
    case undefined: {
      const options = Object.entries(question.options).map(([id, option]) => ({
        id,
        ...option,
        correct: option.correct ?? false,
      }));
      const reasons = options.flatMap(({ correct, why }): Step[] =>
        correct && why ? [{ code: 'author', text: why }] : [],
      );
      return { options: () => options, hints: () => [], solution: () => reasons };
    }
    case 'met':
      return (question.requirement.stack ? stackTopic : metTopic)(question.requirement);
    case 'fit':
      return fitTopic(question.requirement);
    case 'parts':
      return partsTopic(question.requirement, study);
    case 'dominant':
      return dominantTopic(question.requirement);
    case 'method':
      return methodTopic(question.requirement, question.batchesChecked);
    case 'normal':
      return normalTopic(question.requirement);
    case 'accepted':
      return acceptedTopic(question.batch, study);
    case 'inside':
      return insideTopic(question.block);
  }
}

/** The options, in the order shown. */
export const optionsOf = (question: ChoiceQuestion, study: Study): Option[] =>
  topicOf(question, study).options(() => undefined);

/** Whether several options are to be ticked. Of links that tie for the largest share, any one will do. */
export function takesSeveral(question: ChoiceQuestion): boolean {
  return question.about
    ? question.about === 'parts'
    : Object.values(question.options).filter(({ correct }) => correct).length > 1;
}

/** The options to tick for full marks. */
export function rightIds(question: ChoiceQuestion, study: Study): string[] {
  const ids = optionsOf(question, study).flatMap(({ id, correct }) => (correct ? [id] : []));
  return takesSeveral(question) ? ids : ids.slice(0, 1);
}
