/** The figures of the lesson on assemblies, worked out while the site is built. Lengths are in µm. */
import { pickText } from '../../../i18n/language.ts';
import type { LessonStudy } from '../../blocks/study.ts';
import { batchCpk, batchInertia, batchSigma, resultantBatch } from '../../../core/solver/batch.ts';
import type { Method } from '../../../core/methods/method.ts';
import { traitsOf } from '../../../core/methods/spreads.ts';
import { exact, ratio, type Exact } from '../../../core/solver/exact.ts';
import { shareBudget } from '../../../core/solver/share.ts';
import { budgetOf } from '../../../core/solver/solve.ts';
import { guaranteedCpk, worstOffset } from '../../../core/solver/worst-batches.ts';
import { routed, type Routed } from '../props/routed.ts';
import { batchAt, settingOf, shareOutside, type PlainSetting } from './setting.ts';

const METHODS = {
  worstCase: { kind: 'worst-case' },
  statistical: { kind: 'statistical', p: ratio(3), shifts: 'arithmetic' },
  inertial: { kind: 'inertial', offsets: 'random' },
  guaranteed: { kind: 'inertial', offsets: 'guaranteed', cpk: 1 },
} satisfies Record<string, Method>;

export type Rule = keyof typeof METHODS;

/** What a part's drawing allows: the width of an interval, or an inertia. */
export interface Allowance {
  kind: 'interval' | 'inertia';
  value: number;
}

export type Situation = 'refused' | 'accepted' | 'twoOffset' | 'worst';

/** The first three are the situations that Pillet and Breton describe; the batches are our own. */
const SITUATIONS: Record<Situation, { rule: Rule; settings: PlainSetting[] }> = {
  refused: {
    rule: 'worstCase',
    settings: [
      [0, 2.3],
      [0, 2.3],
      [0, 2.3],
    ],
  },
  accepted: {
    rule: 'statistical',
    settings: [
      [5, 1.2],
      [-5, 1.2],
      [-5, 1.2],
    ],
  },
  twoOffset: {
    rule: 'inertial',
    settings: [
      [2.7, 1],
      [-2.7, 1],
      [0, 2.8],
    ],
  },
  worst: {
    rule: 'inertial',
    settings: [
      [1.7, 2.3],
      [-1.7, 2.3],
      [-1.7, 2.3],
    ],
  },
};

/** The props of the simulator. */
export interface Simulated extends Pick<Routed, 'mechanism' | 'condition'> {
  links: (Routed['steps'][number] & { label: string; size: number })[];
  /** The links in the order in which the chain is drawn. */
  chain: Routed['steps'];
  limits: [min: number, max: number];
  allowances: Record<Rule, Allowance>;
  situations: typeof SITUATIONS;
}

interface Outcome {
  offset: number;
  sigma: number;
  inertia: number;
  cpk: number;
  outside: number;
}

interface PumpExample {
  simulated: Simulated;
  tolerance: number;
  /** What each rule allows a part. */
  allowed: (rule: Rule) => number;
  /** The gap in a situation. */
  gap: (situation: Situation) => Outcome;
  /** The first part in a situation, against the interval of its rule. */
  part: (situation: Situation) => Outcome;
  /** The worst conforming batches under the plain allocation. */
  worst: { offset: number; cpk: number };
}

const microns = (length: Exact): number => length.mul(1000).valueOf();

function outcomeOf(settings: readonly PlainSetting[], signs: readonly number[], tolerance: number): Outcome {
  const batch = resultantBatch(
    settings.map((setting, index) => ({ batch: batchAt(settingOf(setting)), coefficient: exact(signs[index]!) })),
  );
  const [offset, sigma] = [batch.offset.valueOf(), batchSigma(batch)];
  const outside = shareOutside(batch, tolerance);
  return { offset, sigma, inertia: batchInertia(batch), cpk: batchCpk(batch, exact(tolerance)), outside };
}

/** Shares the pump's gap by each rule, and assembles the batches of each situation. */
export function pumpExample(pump: LessonStudy): PumpExample {
  const { mechanism, condition, requirement, steps } = routed(pump.study);
  const links = steps
    .map((step) => ({
      ...step,
      label: pickText(pump.study.file.dimensions[step.name]?.label, pump.lang),
      size: microns(pump.exact(step.name)),
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
  const [names, signs, budget] = [links.map(({ name }) => name), links.map(({ sign }) => sign), budgetOf(requirement)!];
  const allowed = (rule: Rule): number =>
    microns(shareBudget({ ...requirement, method: METHODS[rule] }, names, budget)!.get(names[0]!)!);
  const allowances = Object.fromEntries(
    (Object.keys(METHODS) as Rule[]).map((rule) => [
      rule,
      { kind: traitsOf(METHODS[rule]).allots === 'inertia' ? 'inertia' : 'interval', value: allowed(rule) },
    ]),
  ) as Simulated['allowances'];
  const tolerance = microns(budget);
  const terms = links.map(() => allowed('inertial'));
  return {
    simulated: {
      mechanism,
      condition,
      links,
      chain: steps,
      limits: [microns(requirement.min!), microns(requirement.max!)],
      allowances,
      situations: SITUATIONS,
    },
    tolerance,
    allowed,
    gap: (situation) => outcomeOf(SITUATIONS[situation].settings, signs, tolerance),
    part: (situation) =>
      outcomeOf(SITUATIONS[situation].settings.slice(0, 1), [1], allowed(SITUATIONS[situation].rule)),
    worst: { offset: worstOffset(terms, tolerance), cpk: guaranteedCpk(terms, tolerance)! },
  };
}
