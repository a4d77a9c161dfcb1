/** What the tests of diagnoses share: a seeded draw, and the checking of each sentence against its own claim. */
import { expect } from 'vitest';
import { bankFiles } from '../../../../src/files/load-study.ts';
import type { Finding } from '../../../../src/core/grading/findings.ts';
import { gradeAnswer } from '../../../../src/core/grading/grade.ts';
import type { Diagnosis } from '../../../../src/core/grading/mark.ts';
import { wordDiagnosis } from '../../../../src/i18n/findings.ts';
import type { Question, Study } from '../../../../src/core/study/study.ts';
import { exercise } from '../../../bank/bank.ts';

export interface Draw {
  below(count: number): number;
  pick<T>(options: readonly T[]): T;
  /** True once in so many times. */
  once(times: number): boolean;
}

/** The Lehmer generator, which gives the same answers on every run. */
export function drawFrom(seed: number): Draw {
  let state = seed;
  const below = (count: number): number => (state = (state * 48_271) % 2_147_483_647) % count;
  return { below, pick: (options) => options[below(options.length)]!, once: (times) => below(times) === 0 };
}

/** Each question of these kinds in the bank, on a variant of its own. */
export function questionsAsking<Ask extends Question['ask']>(
  ...asks: Ask[]
): { id: string; study: Study; question: Extract<Question, { ask: Ask }> }[] {
  return [...bankFiles().keys()].flatMap((id, seed) => {
    const study = exercise(id)(seed);
    const asked = study.questions.filter(({ ask }) => (asks as string[]).includes(ask));
    return asked.map((question) => ({ id, study, question: question as Extract<Question, { ask: Ask }> }));
  });
}

/** For each finding, whether what its sentence says is true of the answer. */
export type Claims = Partial<Record<Finding, (found: Diagnosis) => boolean>>;

/** A claim that is made of each link named. */
export const ofEach =
  (holds: (link: string, found: Diagnosis) => boolean) =>
  (found: Diagnosis): boolean =>
    found.links.length > 0 && found.links.every((link) => holds(link, found));

/** These give each figure its own sentence. */
const BY_FIGURE = ['wrong-coefficient', 'wrong-coefficient/width', 'below-process'];

/** Collects the diagnoses that are false, unchecked, said twice or badly filled in. */
export class Audit {
  readonly #faults: string[] = [];
  readonly #seen = new Set<string>();

  check(id: string, study: Study, question: Question, answer: string, claims: Claims): void {
    const { status, diagnoses } = gradeAnswer(question, answer, study);
    if (status === 'unreadable' || status === 'blank') return;
    const said = new Set<string>();
    for (const found of diagnoses) {
      const sentences = (['fr', 'en'] as const).map((lang) => wordDiagnosis(found, study, lang));
      const point = found.text || BY_FIGURE.includes(found.finding) ? sentences[1]! : found.finding;
      const holds = claims[found.finding as Finding];
      const fault = !holds
        ? 'unchecked'
        : !holds(found)
          ? 'false'
          : said.has(point)
            ? 'said twice'
            : sentences.some((sentence) => /[{}]|undefined| {2}/.test(sentence)) && 'badly filled in';
      if (fault)
        this.#faults.push(`${id} ${question.id}: "${answer}" is told ${found.finding}, ${fault}: ${sentences[1]}`);
      said.add(point);
      this.#seen.add(found.finding);
    }
  }

  /** No diagnosis was at fault, and the answers drew out so many different ones at least. */
  expectSound(findings: number): void {
    expect(this.#faults.slice(0, 12)).toEqual([]);
    expect(this.#seen.size, [...this.#seen].join()).toBeGreaterThanOrEqual(findings);
  }
}
