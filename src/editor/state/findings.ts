/** What is wrong with a draft, in words, and where. */
import type { CheckResult } from '../../core/grading/check/check-exercise.ts';
import type { Problem } from '../../core/grading/check/problem.ts';
import { PROBLEMS } from '../../i18n/cli.ts';
import { CHECK, PLAIN_FAULTS } from '../../i18n/editor.ts';
import type { Language } from '../../i18n/language.ts';
import { phrase } from '../../i18n/phrase.ts';
import { MISTAKE_NAMES } from '../../i18n/teach-mistakes.ts';
import { wordCause } from '../../i18n/workbench.ts';
import type { StudyFile } from '../../core/study/schema/study.ts';
import { StudyError } from '../../core/study/study-error.ts';
import type { Path } from '../../core/study/study-error.ts';

export interface Finding {
  path: Path;
  text: string;
  line?: number;
  /** The first variant that shows it, when not all do. */
  seed?: string;
}

/** An error of the file. Those that the form can cause are worded without the keys of the format. */
export function faultFinding(error: StudyError, lang: Language): Finding {
  const plain = PLAIN_FAULTS[error.code];
  const text = plain ? phrase(plain, error.values, [], { lang }) : wordCause(error, lang);
  return { path: error.path, line: error.line, text };
}

function pathOfText(value: unknown, wanted: RegExp): Path | undefined {
  if (typeof value === 'string') return wanted.test(value) ? [] : undefined;
  for (const [key, inner] of Object.entries(typeof value === 'object' ? (value ?? {}) : {})) {
    const path = pathOfText(inner, wanted);
    if (path) return [key, ...path];
  }
  return undefined;
}

/** The field that would mend a problem. */
function placeOf({ code, question, values }: Problem, file: StudyFile): Path {
  const name = String(values.name);
  if (code === 'variable-unknown') return pathOfText(file, new RegExp(`\\${name}(?!\\w)`)) ?? [];
  if (code === 'drawing-disagrees' || code === 'mean-outside-limits') return ['requirements', name];
  if (values.name === undefined) return ['questions', question!];
  return Object.hasOwn(file.dimensions, name) ? ['dimensions', name, 'size'] : ['blocks', name];
}

function problemFinding(problem: Problem, file: StudyFile, lang: Language): Finding {
  const { code, values, question = '' } = problem;
  const mistake = MISTAKE_NAMES[String(values.mistake)]?.[lang] ?? values.mistake ?? '';
  const text = phrase(PLAIN_FAULTS[code] ?? PROBLEMS[code], { ...values, question, mistake }, [], { lang });
  return { path: placeOf(problem, file), text };
}

/** The findings of `checkExercise`. */
export function checkFindings({ variants, problems }: CheckResult, file: StudyFile, lang: Language): Finding[] {
  return problems.map(({ problem, seed, count }) => {
    const finding = problem instanceof StudyError ? faultFinding(problem, lang) : problemFinding(problem, file, lang);
    if (count === variants) return finding;
    return { ...finding, seed, text: phrase(CHECK.sometimes, { text: finding.text, count, variants }, [], { lang }) };
  });
}
