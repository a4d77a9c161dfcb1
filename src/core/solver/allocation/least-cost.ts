/**
 * The widths that minimise Σ cᵢ/xᵢ with every width W within its budget, a convex problem. At its optimum
 *
 *   cᵢ/xᵢ² = Σᵣ λᵣ·∂Wᵣ/∂xᵢ   for each xᵢ above its floor,   λᵣ ≥ 0,   λᵣ = 0 unless Wᵣ fills its budget.
 *
 * The prices λ are found one at a time (dual coordinate ascent), taking each slope as proportional to x − origin
 * around the present widths. That overstates the curvature, so steps are safe, and it is exact at the end. Only
 * the requirements whose links have moved are visited again.
 */
import { constrainingOf } from '../../methods/constraints.ts';
import type { Constraint } from './constraint.ts';
import { fill } from './fill.ts';
import type { Filled } from './fill.ts';
import { slopesAt, widthAt } from './form.ts';
import type { Form } from './form.ts';
import { largestLevel } from './largest-level.ts';

/** The contribution of one price to the optimality condition of one variable: load·(x − origin). */
interface Pull {
  price: Price;
  variable: number;
  origin: number;
  load: number;
}

/** The multiplier of one form, kept as λ^(−1/3), to which the widths are about proportional. */
interface Price {
  constraint: Constraint;
  form: Form;
  budget: number;
  pulls: Pull[];
  level: number;
  /** Whether one of the form's widths has moved, so that the price must be adjusted in the next round. */
  isStale: boolean;
}

const MAX_ROUNDS = 2000;
const MAX_RESTARTS = 8;

/**
 * The relative change below which a width counts as converged. It grows in later rounds, because convergence is slow
 * where forms nearly coincide.
 */
const stillness = (round: number): number => Math.min(1e-6, 1e-11 * 1.1 ** Math.max(0, round - 40));

/** The root of cost/x² = load·x − offset, by Newton's method from above. */
function balance(cost: number, load: number, offset: number): number {
  if (load === 0) return Infinity;
  let x = Math.cbrt(cost / load) + offset / load;
  for (let step = offset === 0 ? 0 : Infinity; step > x * 1e-14; x -= step) {
    step = (load * x ** 3 - offset * x ** 2 - cost) / (3 * load * x ** 2 - 2 * offset * x);
  }
  return x;
}

function priceOf(constraint: Constraint, form: Form): Price {
  const terms = form.roots.flatMap(({ sums }) => sums.flatMap((sum) => sum.terms));
  const origins = new Map(terms.map(({ variable, origin }) => [variable, origin]));
  const price: Price = {
    constraint,
    form,
    budget: constraint.budget.valueOf(),
    pulls: [],
    level: Infinity,
    isStale: false,
  };
  price.pulls = constraint.active.map((variable) => ({ price, variable, origin: origins.get(variable) ?? 0, load: 0 }));
  return price;
}

/** Sets one price so that its form fills its budget, or to zero when the others already keep it within. */
function adjust(price: Price, pullsOn: Pull[][], x: Float64Array, floors: Float64Array, costs: Float64Array): void {
  const { form, budget, pulls } = price;
  // A slope may be 0/0 on the floor itself.
  for (const { variable } of pulls) x[variable] = Math.max(x[variable]!, floors[variable]! * (1 + 1e-9));
  const slopes = slopesAt(form, x);
  const shares = pulls.map((pull) => {
    const { variable, origin } = pull;
    let load = 0;
    let offset = 0;
    for (const other of pullsOn[variable]!) {
      if (other === pull) continue;
      load += other.load;
      offset += other.load * other.origin;
    }
    return { pull, load, offset, stiffness: Math.max(slopes.get(variable)!, 1e-12) / (x[variable]! - origin) };
  });

  const excess = (level: number): number => {
    const multiplier = 1 / Math.max(level, 1e-30) ** 3;
    for (const { pull, load, offset, stiffness } of shares) {
      pull.load = multiplier * stiffness;
      const width = balance(costs[pull.variable]!, load + pull.load, offset + pull.load * pull.origin);
      x[pull.variable] = Math.max(floors[pull.variable]!, width);
    }
    return widthAt(form, x) / budget - 1;
  };
  const { pull, stiffness } = shares[0]!;
  const afresh = x[pull.variable]! * Math.cbrt(stiffness / costs[pull.variable]!);
  const guess = price.level > 0 && price.level < Infinity ? price.level : afresh;
  price.level = shares.every(({ load }) => load > 0) && excess(Infinity) <= 0 ? Infinity : largestLevel(excess, guess);
  excess(price.level);
}

/** The cheapest widths for the forms that hold at `start`, and for those met on the way. */
function descend(constraints: Constraint[], start: Float64Array, floors: Float64Array, costs: Float64Array): Filled {
  const x = start.slice();
  const pullsOn = Array.from(floors, (): Pull[] => []);
  const priced = new Set<Form>();
  let stale: Price[] = [];
  const revisit = (price: Price): void => {
    if (!price.isStale) stale.push(price);
    price.isStale = true;
  };
  // The last rounds concern a few slow requirements, so only the forms of those are examined.
  const adjusted = new Uint8Array(x.length).fill(1);

  for (let round = 0; round < MAX_ROUNDS; round++) {
    // With the m largest links offset, the width is the greatest of several forms: each is priced once it is met.
    if (round % 2 === 0 || stale.length === 0) {
      for (const constraint of constraints.filter(({ members }) => members.some((member) => adjusted[member]))) {
        const form = constraint.formAt(x);
        if (priced.has(form) || (round > 0 && widthAt(form, x) <= constraint.budget.valueOf() * (1 + 1e-8))) continue;
        const price = priceOf(constraint, form);
        for (const pull of price.pulls) pullsOn[pull.variable]!.push(pull);
        priced.add(form);
        revisit(price);
      }
      adjusted.fill(0);
    }
    if (stale.length === 0) break;

    const [visited, still] = [stale, stillness(round)];
    stale = [];
    for (const price of visited) price.isStale = false;
    for (const price of visited) {
      const isIdle = round > 0 && price.level === Infinity;
      if (isIdle && widthAt(price.form, x) <= price.budget) continue;
      const before = price.pulls.map(({ variable }) => x[variable]!);
      adjust(price, pullsOn, x, floors, costs);
      price.pulls.forEach(({ variable }, index) => {
        adjusted[variable] = 1;
        if (Math.abs(x[variable]! / before[index]! - 1) > still)
          for (const pull of pullsOn[variable]!) revisit(pull.price);
      });
    }
  }

  // Filling in these proportions takes up what is left of the search's error, on the safe side.
  const { widths, limits } = fill(constraints, floors, x);
  const dearest = (pulls: Pull[]): Constraint => pulls.reduce((a, b) => (b.load > a.load ? b : a)).price.constraint;
  return { widths, limits: limits.map((limit, index) => limit && dearest(pullsOn[index]!)) };
}

/**
 * The cheapest widths under constraints that the floors are known to meet. A width that is the lesser of two
 * forms is not convex: the search keeps one, and starts again if it ends on the other.
 */
export function leastCost(given: readonly Constraint[], floors: Float64Array, costs: Float64Array): Filled {
  const constraints = given.flatMap((each) => (each.active.length > 0 ? [{ ...each, members: each.active }] : []));
  let found = fill(constraints, floors, costs.map(Math.sqrt));
  for (let restart = 0; restart < MAX_RESTARTS; restart++) {
    const start = found.widths;
    const kept = constraints.map((each) => {
      const form = constrainingOf(each.requirement.method).takesLesserForm ? each.formAt(start) : undefined;
      return form ? { ...each, formAt: () => form } : each;
    });
    found = descend(kept, start, floors, costs);
    const { widths } = found;
    if (kept.every((each, index) => each.formAt(widths) === constraints[index]!.formAt(widths))) break;
  }
  return found;
}
