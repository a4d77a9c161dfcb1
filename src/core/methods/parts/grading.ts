import type { Finding } from '../../grading/findings.ts';
import type { Diagnosis } from '../../grading/mark.ts';
import type { Step, StepCode } from '../../grading/step.ts';
import type { Expression } from '../../notation/expression.ts';
import type { Link, Requirement } from '../../solver/chain.ts';
import type { Exact } from '../../solver/exact.ts';
import type { Method } from '../method.ts';

/** The requirement as a student with a misconception sees it. */
export interface Supposition {
  diagnosis: Diagnosis;
  change: Partial<Requirement>;
}

/** What keys, worked solutions and diagnoses need of a method. */
export interface Grading<M extends Method> {
  /** The terms of half the resultant's width, or with `halves` = 2 of all of it. */
  width(links: readonly Link[], method: M, halves: 1 | 2): Expression[];
  /** The formula of the scatter that the method's `spread` names, and how much the width grows for a unit of it. */
  scatter: { formula(links: readonly Link[], method: M): Expression; slope(method: M): Exact } | undefined;
  /** Whether the formula depends on the tolerances, so that a solution must write it for those that it finds. */
  varies(method: M): boolean;
  /** The sentence that introduces the formula of the width. */
  rule(links: readonly Link[], method: M): StepCode;
  /** The steps that come before the `rule` sentence. Nothing is worked out for the links that are `sought`. */
  steps(links: readonly Link[], method: M, sought: readonly string[]): Step[];
  /** The diagnosis of the right sum of squares with a wrong factor before it. */
  wrongFactor: Finding;
  /** The other methods and parameters that a student may have used, the likeliest first. */
  misconceptions(links: Link[], method: M): Supposition[];
}
