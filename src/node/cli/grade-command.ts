import { loadStudy } from '../../files/load-study.ts';
import { readBytes } from '../../files/read-file.ts';
import { readAnswerSheet } from '../../core/grading/answer-sheet.ts';
import { CLI } from '../../i18n/cli.ts';
import { say } from '../../i18n/language.ts';
import type { Message } from '../../i18n/language.ts';
import { STATUSES } from '../../i18n/marks.ts';
import { gradeResult } from '../library/grade-result.ts';
import { formatNumber } from '../../core/notation/format.ts';
import { exact } from '../../core/solver/exact.ts';
import { StudyError } from '../../core/study/study-error.ts';
import type { Study } from '../../core/study/study.ts';
import { columns, remarkAbout, report, withFile } from './output.ts';
import type { Options } from './output.ts';
import { choicesOf } from './table-flags.ts';
import type { TableFlags } from './table-flags.ts';

function reportStudent(student: string, answers: Map<string, string>, study: Study, options: Options): void {
  const { lang } = options;
  const result = gradeResult(study, answers, lang);
  report(options, { student, ...result }, () => {
    const rows = study.questions.flatMap(({ id }) => {
      const mark = result.questions[id]!;
      const [first = '', ...others] = mark.status === 'blank' ? [] : mark.diagnoses.map(({ message }) => message);
      const head = [id, STATUSES[mark.status][lang], formatNumber(mark.score, lang, { atMost: 2 }), first];
      return [head, ...others.map((message) => ['', '', '', message])];
    });
    const percent = formatNumber(exact(result.score).mul(100), lang, { atMost: 1 });
    return `${say(CLI.student, lang, { student, seed: study.seed, percent })}\n${columns(rows)}\n`;
  });
}

/** `maillon grade`: the marks of each row of an answer sheet, on that row's variant. */
export async function gradeCommand(
  exerciseFile: string,
  answersFile: string,
  options: Options & TableFlags & { seed?: string },
): Promise<void> {
  const exercise = await withFile(exerciseFile, options, () => {
    const parsed = loadStudy(exerciseFile);
    if (parsed.variant().questions.length === 0) throw new StudyError('no-questions', []);
    return parsed;
  });
  if (!exercise) return;
  const ids = Object.keys(exercise.file.questions!);
  const sheet = await withFile(answersFile, options, () =>
    readAnswerSheet(readBytes(answersFile), ids, choicesOf(options)),
  );
  if (!sheet) return;

  const remarkOn = (names: readonly string[], message: Message): void => {
    if (names.length > 0) remarkAbout(answersFile, say(message, options.lang, { names: names.join(', ') }), options);
  };
  remarkOn(sheet.ignored, CLI.ignoredColumns);
  remarkOn(sheet.absent, CLI.absentColumns);
  for (const { student, seed, answers } of sheet.rows) {
    await withFile(exerciseFile, options, () =>
      reportStudent(student, answers, exercise.variant(seed.trim() || options.seed), options),
    );
  }
}
