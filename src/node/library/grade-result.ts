import { gradeExercise } from '../../core/grading/grade.ts';
import { codeOf } from '../../core/grading/mark.ts';
import { wordDiagnosis } from '../../i18n/findings.ts';
import type { Language } from '../../i18n/language.ts';
import type { Study } from '../../core/study/study.ts';
import type { GradeResult } from './types.ts';

/** One student's marks on one variant, as plain data. */
export function gradeResult(study: Study, answers: ReadonlyMap<string, string>, lang: Language): GradeResult {
  const { score, marks } = gradeExercise(study, answers);
  const questions = [...marks].map(([id, mark]) => {
    const diagnoses = mark.diagnoses.map((found) => ({
      code: codeOf(found),
      links: found.links,
      message: wordDiagnosis(found, study, lang),
    }));
    return [id, { status: mark.status, score: mark.score.valueOf(), diagnoses }] as const;
  });
  return { seed: study.seed, score: score.valueOf(), questions: Object.fromEntries(questions) };
}
