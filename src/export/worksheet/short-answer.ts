/** Answers as a marker looks for them on a copy. */
import { optionsOf, takesSeveral } from '../../core/questions/choice/options.ts';
import { equationOf } from '../../core/grading/formula/formula.ts';
import { kindOf } from '../../core/questions/gradings.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { WORKSHEET } from '../../i18n/worksheet.ts';
import { printEquation } from '../../core/notation/print-equation.ts';
import type { Question, Study } from '../../core/study/study.ts';

const letter = (index: number): string =>
  (index < 26 ? '' : letter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/**
 * Options are lettered on paper, since an author's ids may tell which is right. Ids that are letters themselves are
 * kept, or a letter copied into the answer sheet would be marked as another option.
 */
export function optionLabels(options: readonly { id: string }[]): string[] {
  const areLettered = options.some(({ id }) => /^\p{L}$/u.test(id));
  return options.map(({ id }, index) => (areLettered ? id : letter(index)));
}

/** The key of a question; a chain is given by its equation, and a choice by its letters. */
export function shortAnswer(question: Question, study: Study, lang: Language): string {
  if (question.ask === 'trace') return printEquation(equationOf(question.requirement, 'size'), lang);
  if (question.ask !== 'choice') return kindOf(question).key(question, study, lang);
  const options = optionsOf(question, study);
  return optionLabels(options)
    .filter((_, index) => options[index]!.correct)
    .join(takesSeveral(question) ? ', ' : say(WORKSHEET.or, lang));
}

/** How an answer goes into the answer sheet: the key as an example, or the id of each lettered option. */
export function typedAs(question: Question, study: Study, lang: Language): string {
  if (question.ask !== 'choice') return kindOf(question).key(question, study, lang);
  const options = optionsOf(question, study);
  return optionLabels(options)
    .map((label, index) => (label === options[index]!.id ? label : `${label}\u00a0→\u00a0${options[index]!.id}`))
    .join(' · ');
}
