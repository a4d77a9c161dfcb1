/** Chains of equal links, as in the tables of Anselmetti and Radouani. */
import type { Method } from '../../../core/methods/method.ts';
import type { Model } from '../../../core/solver/chain.ts';
import { convolve } from '../../../core/solver/convolution.ts';
import { exact, ONE, type Exact } from '../../../core/solver/exact.ts';
import { randomChain } from '../../../core/solver/random-chain.ts';
import { spreadOf } from '../../../core/solver/solve.ts';
import { sumOfLinks } from '../statistics/curves.ts';

/** A method, and the model of every link. */
export interface Hypothesis {
  method: Method;
  model: Model;
}

const statistical = (model: Model, p = 3): Hypothesis => ({
  method: { kind: 'statistical', p: exact(p), shifts: 'arithmetic' },
  model,
});

/** Links with σ = t/(2q), and limits at p·σ. */
export const centred = (q: number, p: number): Hypothesis => statistical({ kind: 'centred', q: exact(q) }, p);

/** The three methods that the choice rule can advise, when σ is not known. */
export const ADVISED = {
  'worst-case': { method: { kind: 'worst-case' }, model: { kind: 'uniform' } },
  uniform: statistical({ kind: 'uniform' }),
  'semi-quadratic': statistical({ kind: 'semi-quadratic' }),
} satisfies Record<string, Hypothesis>;

const ones = (count: number): Exact[] => Array<Exact>(count).fill(ONE);

/** The tolerance of each of `count` links, as a multiple of the worst case's. The width is proportional to it. */
export const gainOf = ({ method, model }: Hypothesis, count: number): Exact =>
  exact(count).div(spreadOf(sumOfLinks(ones(count), model).links, method).tolerance);

/** The tolerance of each of `count` links that share a budget. */
export const toleranceFor = (hypothesis: Hypothesis, count: number, budget: Exact): Exact =>
  gainOf(hypothesis, count).mul(budget).div(count);

/** The true share beyond p·σ, on one side, of the sum of equal uniform links. */
export function uniformTail(count: number, p: number): number {
  const law = convolve(randomChain(sumOfLinks(ones(count))));
  return law.tail(p * law.sigma);
}
