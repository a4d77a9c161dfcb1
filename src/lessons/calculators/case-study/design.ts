/** A design whose requirements share dimensions, in the shapes that the case study shows. */
import { pickText, type Language } from '../../../i18n/language.ts';
import { allocate, type AllocationOptions, type Share } from '../../../core/solver/allocation/allocate.ts';
import type { Dimension } from '../../../core/solver/chain.ts';
import { ONE, sum, type Exact } from '../../../core/solver/exact.ts';
import { withShares, type Shares } from '../../../core/solver/share.ts';
import type { StudyRequirement } from '../../../core/study/study.ts';
import { routed } from '../props/routed.ts';
import type { ShownStudy } from '../props/shown-study.ts';

export interface ShownDimension extends Dimension {
  label: string;
  colour: string;
}

/** Every dimension, with its label and the colour of its part. */
export function shownDimensions(study: ShownStudy, lang: Language): ShownDimension[] {
  const steps = [...study.requirements.keys()].flatMap((name) => routed(study, name).steps);
  return [...study.dimensions.values()].map((dimension) => ({
    ...dimension,
    label: pickText(study.file.dimensions[dimension.name]!.label, lang),
    colour: steps.find(({ name }) => name === dimension.name)!.colour,
  }));
}

/** The requirements once the free dimensions have these tolerances. */
export const requirementsWith = ({ requirements }: ShownStudy, tolerances: Shares): StudyRequirement[] =>
  [...requirements.values()].map((requirement) => withShares(requirement, tolerances));

/** The allocation of a design that has one. */
export function allocated({ requirements }: ShownStudy, options: AllocationOptions): ReadonlyMap<string, Share> {
  const allocation = allocate([...requirements.values()], options);
  if (allocation.kind === 'impossible') throw new Error(`Nothing meets ${allocation.failures[0]!.requirement}.`);
  return allocation.shares;
}

/** The tolerances of an allocation. */
export const tolerancesOf = (shares: ReadonlyMap<string, Share>): Shares =>
  new Map([...shares].map(([name, { value }]) => [name, value]));

/** Σ cost/tolerance. */
export const costOf = ({ dimensions }: ShownStudy, tolerances: Shares): Exact =>
  sum([...tolerances].map(([name, tolerance]) => (dimensions.get(name)!.cost ?? ONE).div(tolerance)));
