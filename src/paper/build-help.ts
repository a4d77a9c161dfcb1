import { optionsOf } from '../core/questions/choice/options.ts';
import { hintsOf, solutionOf } from '../core/grading/explain.ts';
import { say } from '../i18n/language.ts';
import type { Language } from '../i18n/language.ts';
import { PLAYER } from '../i18n/player.ts';
import type { Question, Study } from '../core/study/study.ts';
import type { WorkedSolution } from './paper.ts';
import { optionText } from './paper-question.ts';
import type { WordedStep } from './paper.ts';
import { wordSteps } from './word-steps.ts';

/** Every hint of a question, in order. */
export const buildHints = (question: Question, study: Study, lang: Language): WordedStep[] =>
  wordSteps(hintsOf(question, study), study, lang);

/** The worked solution of a question, with the chain that it rests on. */
export function buildSolution(question: Question, study: Study, lang: Language): WorkedSolution {
  const steps = wordSteps(solutionOf(question, study), study, lang);
  if (question.ask === 'choice') {
    const right = optionsOf(question, study).filter(({ correct }) => correct);
    const answer = right.map((option) => optionText(option, question, study, lang)).join(' · ');
    steps.push({ text: say(PLAYER.rightAnswer, lang, { answer }), links: [], faces: [], formulas: [] });
  }
  const { name: condition, route } = question.requirement ?? {};
  return { steps, links: route?.steps.map(({ name, from, to }) => ({ name, from, to, condition })) };
}
