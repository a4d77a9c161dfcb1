/** Checks an exercise on many variants: each must be sound, its key must earn full marks, and no known mistake may. */
import { StudyError } from '../../study/study-error.ts';
import type { Question, Study } from '../../study/study.ts';
import { hintsOf, solutionOf } from '../explain.ts';
import { gradeAnswer } from '../grade.ts';
import { kindOf } from '../../questions/gradings.ts';
import { noticesOf, senseProblems } from './check-sense.ts';
import { knownMistakes } from '../../questions/known-mistakes.ts';
import type { Notice, Problem } from './problem.ts';

export const VARIANTS_CHECKED = 200;

export interface CheckResult {
  /** How many seeds were drawn; a file without variables has one variant. */
  variants: number;
  /** Each problem once, with the first seed that shows it and how many do. */
  problems: { problem: Problem | StudyError; seed: string; count: number }[];
  /** Each notice once, with the first seed that shows it and how many do. A notice does not fail the check. */
  notices: { notice: Notice; seed: string; count: number }[];
}

function* markingProblems(question: Question, study: Study): Generator<Problem> {
  const kind = kindOf(question);
  for (const lang of ['fr', 'en'] as const) {
    const answer = kind.key(question, study, lang);
    if (gradeAnswer(question, answer, study).status !== 'correct')
      yield { code: 'key-refused', question: question.id, values: { answer } };
  }
  for (const { code, answer } of knownMistakes(question, study)) {
    const { status } = gradeAnswer(question, answer, study);
    if (status === 'wrong' || status === 'partial') continue;
    yield {
      code: status === 'correct' ? 'mistake-accepted' : 'mistake-unreadable',
      question: question.id,
      values: { mistake: code, answer },
    };
  }
  // Hints and solution are generated here, so that an exercise on which that fails never reaches a student.
  hintsOf(question, study);
  solutionOf(question, study);
}

/** Checks the variants for seeds 0, 1, 2… */
export function checkExercise(variant: (seed: number) => Study, variants: number = VARIANTS_CHECKED): CheckResult {
  const found = new Map<string, CheckResult['problems'][number]>();
  const notices = new Map<string, CheckResult['notices'][number]>();
  let drawn = variants;
  const checked = new Map<string, (Problem | StudyError)[]>();
  for (let seed = 0; seed < drawn; seed++) {
    let problems: (Problem | StudyError)[];
    try {
      const study = variant(seed);
      if (study.variables.size === 0) drawn = 1;
      for (const notice of noticesOf(study)) {
        const known = notices.get(notice.question) ?? { notice, seed: String(seed), count: 0 };
        notices.set(notice.question, { ...known, count: known.count + 1 });
      }
      const values = [...study.variables.values()].map((value) => value.toFraction()).join();
      problems = checked.get(values) ?? [
        ...senseProblems(study),
        ...study.questions.flatMap((question) => [...markingProblems(question, study)]),
      ];
      checked.set(values, problems);
    } catch (error) {
      if (!(error instanceof StudyError)) throw error;
      problems = [error];
    }
    const placeOf = (problem: Problem | StudyError): unknown =>
      problem instanceof StudyError ? problem.path : problem.question;
    const distinct = new Map(
      problems.map((problem) => [
        [problem.code, placeOf(problem), problem.values.name, problem.values.mistake].join(),
        problem,
      ]),
    );
    for (const [id, problem] of distinct) {
      const known = found.get(id) ?? { problem, seed: String(seed), count: 0 };
      found.set(id, { ...known, count: known.count + 1 });
    }
  }
  return { variants: drawn, problems: [...found.values()], notices: [...notices.values()] };
}
