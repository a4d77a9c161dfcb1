/** The package's entry point. Whatever it exports is promised for every later release. */
import { allocateResult } from './allocate-result.ts';
import { gradeResult } from './grade-result.ts';
import { MaillonError } from './maillon-error.ts';
import { solveResult } from './solve-result.ts';
import type { AllocateOptions, AllocateResult, GradeResult, Options, SolveResult } from './types.ts';
import { checkChoice, withStudy } from './with-study.ts';
import { StudyError } from '../../core/study/study-error.ts';

export { MaillonError };
export type { AllocateOptions, AllocateResult, GradeResult, Options, SolveResult };

/** The chain and the limits of each requirement of a study written in YAML or JSON. */
export function solve(text: string, options: Options = {}): SolveResult {
  return withStudy(text, options, (study, lang) => {
    if (study.requirements.size === 0) throw new StudyError('no-requirement', []);
    return solveResult(study, lang);
  });
}

/** The widest tolerances that meet every requirement of a study; a `MaillonError` says why if there are none. */
export function allocate(text: string, options: AllocateOptions = {}): AllocateResult {
  const { by, round } = options;
  checkChoice('by', by, ['weight', 'equal', 'cost']);
  checkChoice('round', round, ['micrometre', 'grade']);
  return withStudy(text, options, (study, lang) => {
    if (study.requirements.size === 0) throw new StudyError('no-requirement', []);
    const outcome = allocateResult(study, { lang, by, round });
    if ('error' in outcome) throw new MaillonError(outcome.error.message, outcome.error.code);
    return outcome.result;
  });
}

/** The marks of one student's answers, given as typed and by question id; a question left out is blank. */
export function grade(text: string, answers: Readonly<Record<string, string>>, options: Options = {}): GradeResult {
  // `Object.entries` finds nothing in a Map, which would therefore be marked as a blank sheet.
  if (Object.prototype.toString.call(answers) !== '[object Object]')
    throw new TypeError('The answers must be an object with a key for each question.');
  return withStudy(text, options, (study, lang) => {
    if (study.questions.length === 0) throw new StudyError('no-questions', []);
    const ids = study.questions.map(({ id }) => id);
    const typed = new Map(Object.entries(answers));
    for (const [id, answer] of typed) {
      checkChoice('A question id', id, ids);
      if (typeof answer !== 'string') throw new TypeError(`The answer to "${id}" must be a string.`);
    }
    return gradeResult(study, typed, lang);
  });
}
