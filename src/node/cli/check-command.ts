import { relative } from 'node:path';
import { bankFiles, loadStudy } from '../../files/load-study.ts';
import { checkExercise } from '../../core/grading/check/check-exercise.ts';
import { CLI, NOTICES, PROBLEMS } from '../../i18n/cli.ts';
import { wordFileError } from '../../i18n/file-errors.ts';
import { phrase } from '../../i18n/phrase.ts';
import { StudyError } from '../../core/study/study-error.ts';
import { report, withFile } from './output.ts';
import type { Options } from './output.ts';

/** `maillon check`: proves each exercise, or the whole bank, on its variants. A problem gives exit status 1. */
export async function checkCommand(given: string[], options: Options): Promise<void> {
  const { lang } = options;
  const files = given.length > 0 ? given : [...bankFiles().values()].map((path) => relative('.', path));
  for (const file of files) {
    await withFile(file, options, () => {
      const { variants, problems: found, notices } = checkExercise(loadStudy(file).variant);
      const problems = found.map(({ problem, seed, count }) => {
        if (problem instanceof StudyError)
          return { code: problem.code, seed, count, message: wordFileError(problem, '', lang) };
        const { code, question, values } = problem;
        return {
          code,
          question,
          seed,
          count,
          message: phrase(PROBLEMS[code], { ...values, question: question ?? '' }, [], { lang }),
        };
      });
      const warnings = notices.map(({ notice: { code, question, values }, seed, count }) => {
        return { code, question, seed, count, message: phrase(NOTICES[code], { ...values, question }, [], { lang }) };
      });
      if (problems.length > 0) process.exitCode = 1;
      report(options, { file, variants, problems, warnings }, () =>
        [
          phrase(problems.length > 0 ? CLI.unsound : CLI.sound, { file, count: problems.length || variants }, [], {
            lang,
          }),
          ...[...problems, ...warnings].map(
            ({ message, seed, count }) =>
              `  ${phrase(CLI.problem, { text: message, seed, count, variants }, [], { lang })}`,
          ),
        ].join('\n'),
      );
    });
  }
}
