/** Reads and solves a design row by row, so that a fault stays in its row and an edit costs only what it touches. */
import { Names } from '../../core/notation/symbols.ts';
import { bareSize } from '../../core/solver/chain.ts';
import type { Dimension } from '../../core/solver/chain.ts';
import { ZERO } from '../../core/solver/exact.ts';
import { solve } from '../../core/solver/solve.ts';
import type { Solution } from '../../core/solver/solve.ts';
import { buildDimension } from '../../core/study/build-dimension.ts';
import { buildRequirement } from '../../core/study/build-requirement.ts';
import type { RequirementScope } from '../../core/study/build-requirement.ts';
import { buildStudy } from '../../core/study/build-study.ts';
import { StudyError } from '../../core/study/study-error.ts';
import type { Study, StudyRequirement } from '../../core/study/study.ts';
import { drawVariables } from '../../core/study/variables.ts';
import type { Scope } from '../../core/study/variables.ts';
import { fileOf } from './design.ts';
import type { Design } from './design.ts';

export interface DimensionOutcome {
  /** A stand-in when there is a fault, so that chains can still name it. */
  dimension: Dimension;
  fault?: StudyError;
}

export interface Solved {
  kind: 'solved';
  requirement: StudyRequirement;
  solution: Solution;
}

export type RequirementOutcome =
  | Solved
  | { kind: 'blank' }
  | { kind: 'faulty'; fault: StudyError }
  /** Some of its links have a fault. */
  | { kind: 'waiting'; links: string[] };

export interface Evaluation {
  /** Every dimension, and the requirements that are solved. */
  study: Study;
  /** In the order of the design's rows. An outcome stays the same object for as long as it holds. */
  dimensions: DimensionOutcome[];
  requirements: RequirementOutcome[];
}

/** What only an exercise has, such as its questions, stays empty here. */
const EMPTY_STUDY = buildStudy({ format: 1, dimensions: {}, requirements: {} });
const BLANK: RequirementOutcome = { kind: 'blank' };

function faultOf(error: unknown): StudyError {
  if (error instanceof StudyError) return error;
  throw error;
}

function readDimension({ name, entry }: Design['dimensions'][number], scope: Scope): DimensionOutcome {
  try {
    return { dimension: buildDimension(name, entry, scope) };
  } catch (error) {
    return { dimension: { name, size: bareSize(ZERO), model: { kind: 'uniform' } }, fault: faultOf(error) };
  }
}

function readRequirement(
  { name, entry }: Design['requirements'][number],
  scope: RequirementScope,
  faulty: ReadonlySet<string>,
): RequirementOutcome {
  if (entry.chain?.trim() === '') return BLANK;
  try {
    const requirement = buildRequirement(name, entry, scope);
    const links = requirement.links.map((link) => link.name).filter((link) => faulty.has(link));
    return links.length > 0
      ? { kind: 'waiting', links }
      : { kind: 'solved', requirement, solution: solve(requirement) };
  } catch (error) {
    return { kind: 'faulty', fault: faultOf(error) };
  }
}

function solvedWith(earlier: StudyRequirement, dimensions: ReadonlyMap<string, Dimension>): Solved {
  const links = earlier.links.map(({ name, coefficient }) => ({ ...dimensions.get(name)!, coefficient }));
  const requirement = { ...earlier, links };
  return { kind: 'solved', requirement, solution: solve(requirement) };
}

/** The evaluation of a design, reusing what still holds of an earlier one. */
export function evaluate(design: Design, earlier?: { design: Design; evaluation: Evaluation }): Evaluation {
  const { unit = 'mm', mechanism, variables: written } = design.rest;
  const { rest } = earlier?.design ?? {};
  const isAlike = rest && (rest.unit ?? 'mm') === unit && rest.variables === written && rest.mechanism === mechanism;
  const last = isAlike ? earlier : undefined;
  const variables = last?.evaluation.study.variables ?? drawVariables(written ?? {}, EMPTY_STUDY.seed, unit);

  const read = new Map(last?.design.dimensions.map((item, index) => [item, last.evaluation.dimensions[index]!]));
  const outcomes = design.dimensions.map((item) => read.get(item) ?? readDimension(item, { unit, variables }));
  const dimensions = new Map(outcomes.map(({ dimension }) => [dimension.name, dimension]));
  const faulty = new Set(outcomes.filter(({ fault }) => fault).map(({ dimension }) => dimension.name));

  const before = last?.evaluation.study;
  const hasSameNames =
    before?.dimensions.size === dimensions.size && design.dimensions.every(({ name }) => before.dimensions.has(name));
  const names = hasSameNames ? before.names : new Names(dimensions.keys());
  const scope = { unit, variables, dimensions, mechanism, names };
  const solved = new Map(last?.design.requirements.map((item, index) => [item, last.evaluation.requirements[index]!]));
  const results = design.requirements.map((item) => {
    const known = hasSameNames ? solved.get(item) : undefined;
    if (known?.kind !== 'solved') return readRequirement(item, scope, faulty);
    const changed = known.requirement.links.filter(({ name }) => before!.dimensions.get(name) !== dimensions.get(name));
    if (changed.length === 0) return known;
    // Changing an interval cannot make the chain invalid, so the chain is solved again without being read again.
    const isPlain = changed.every(({ name }) => !faulty.has(name) && !dimensions.get(name)!.size.inertia);
    return isPlain ? solvedWith(known.requirement, dimensions) : readRequirement(item, scope, faulty);
  });

  const requirements = new Map(
    results.flatMap((result) =>
      result.kind === 'solved' ? [[result.requirement.name, result.requirement] as const] : [],
    ),
  );
  const study = { ...EMPTY_STUDY, ...scope, file: fileOf(design), requirements };
  return { study, dimensions: outcomes, requirements: results };
}
