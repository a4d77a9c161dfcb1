/** What grading returns: codes and values, which `i18n/` turns into sentences. */
import type { UnreadableCode, Values } from '../notation/reading.ts';
import { HALF, ONE, ratio, ZERO } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import type { FaceId } from '../solver/mechanism.ts';
import type { Text } from '../study/schema/text.ts';
import type { CounterExample } from './counter-example.ts';
import type { Finding } from './findings.ts';

/** `unreadable` and `blank` are explained and cost no attempt. */
export type Status = 'correct' | 'partial' | 'wrong' | 'unreadable' | 'blank';

export interface Diagnosis {
  finding: Finding | UnreadableCode;
  /** The links concerned, to name and to light up. */
  links: string[];
  faces?: FaceId[];
  values?: Values;
  /** The author's own explanation. */
  text?: Text;
}

export interface Mark {
  status: Status;
  /** From 0 to 1. */
  score: Exact;
  diagnoses: Diagnosis[];
  counterExample?: CounterExample;
}

export const diagnosis = (finding: Diagnosis['finding'], links: string[] = [], values?: Values): Diagnosis => ({
  finding,
  links,
  values,
});

/** The public code of a diagnosis: its finding without the wording that follows a slash. */
export const codeOf = ({ finding }: Pick<Diagnosis, 'finding'>): string => finding.split('/')[0]!;

export const QUARTER: Exact = ratio(1, 4);
export const correct = (...diagnoses: Diagnosis[]): Mark => ({ status: 'correct', score: ONE, diagnoses });
export const wrong = (...diagnoses: Diagnosis[]): Mark => ({ status: 'wrong', score: ZERO, diagnoses });
export const partial = (score: Exact, ...diagnoses: Diagnosis[]): Mark => ({ status: 'partial', score, diagnoses });

/** The mark of a partly right answer: half the share of right items, or zero when fewer than half are right. */
export function byShare(right: number, outOf: number, diagnoses: Diagnosis[]): Mark {
  return right > 0 && 2 * right >= outOf ? partial(ratio(right, outOf).mul(HALF), ...diagnoses) : wrong(...diagnoses);
}
