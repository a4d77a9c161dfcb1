import { readFile } from 'node:fs/promises';
import { BANK_MECHANISMS, bankFiles } from '../../../files/load-study.ts';
import { checkExercise } from '../../../core/grading/check/check-exercise.ts';
import { PROBLEMS } from '../../../i18n/cli.ts';
import { LANGUAGES } from '../../../i18n/language.ts';
import type { Language, Message } from '../../../i18n/language.ts';
import { authorText, phrase } from '../../../i18n/phrase.ts';
import { decodeText } from '../../../core/notation/decode-text.ts';
import { buildStudy } from '../../../core/study/build-study.ts';
import { parseStudy } from '../../../core/study/parse-study.ts';
import type { StudyFile } from '../../../core/study/schema/study.ts';
import { StudyError } from '../../../core/study/study-error.ts';
import { Refusal } from '../refusal.ts';
import type { Report } from '../workers/report.ts';

/** An exercise as it was written, and as plain JSON with its mechanism in place. */
export interface Exercise {
  source: string;
  file: StudyFile;
}

/** How many variants are checked. It is fewer than `maillon check` draws, because the teacher is waiting. */
const VARIANTS_CHECKED = 20;

function parse(source: string): Exercise {
  const { file } = parseStudy(source, BANK_MECHANISMS);
  if (Object.keys(file.questions ?? {}).length === 0) throw new StudyError('no-questions', []);
  return { source, file };
}

type Bank = Map<string, Exercise & { title: Message }>;
let bank: Promise<Bank> | undefined;

async function readBank(): Promise<Bank> {
  const exercises: Bank = new Map();
  for (const [id, path] of bankFiles()) {
    // Reading the whole bank takes about a second, so other requests are served between two files.
    const exercise = parse(decodeText(await readFile(path)));
    exercises.set(id, { ...exercise, title: titleOf(exercise.file, id) });
  }
  return exercises;
}

/** The public exercises by id, read once. A reading that fails is tried again the next time. */
export const bankExercises = (): Promise<Bank> =>
  (bank ??= readBank().catch((error: unknown) => {
    bank = undefined;
    throw error;
  }));

/** Reads a teacher's file. One that would give a wrong mark is refused; its other faults come back as warnings. */
export function readExercise(source: string, lang: Language, report: Report): Exercise & { warnings: string[] } {
  const exercise = parse(source);
  const { problems } = checkExercise((seed) => {
    // A file without variables has one variant, and nothing to count.
    if (Object.keys(exercise.file.variables ?? {}).length > 0) report(seed + 1, VARIANTS_CHECKED);
    return buildStudy(exercise.file, seed);
  }, VARIANTS_CHECKED);
  const warnings = problems.map(({ problem }) => {
    if (problem instanceof StudyError) throw problem;
    const text = phrase(PROBLEMS[problem.code], { ...problem.values, question: problem.question ?? '' }, [], { lang });
    if (problem.code === 'key-refused' || problem.code === 'mistake-accepted') throw new Refusal('unsound', { text });
    return text;
  });
  return { ...exercise, warnings };
}

/** The title in each language; `name` serves when the file has none. */
export function titleOf(file: StudyFile, name: string): Message {
  const study = buildStudy(file);
  return Object.fromEntries(LANGUAGES.map((lang) => [lang, authorText(file.title, study, lang) || name])) as Message;
}
