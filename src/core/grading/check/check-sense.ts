/** Whether a variant could exist in a workshop, and whether a student is given what its questions need. */
import { limitOf, toleranceOf } from '../../solver/chain.ts';
import { isPositive, larger, ONE } from '../../solver/exact.ts';
import { facesOf } from '../../solver/mechanism.ts';
import { solve } from '../../solver/solve.ts';
import type { Question, Study, StudyRequirement } from '../../study/study.ts';
import { fillText } from '../../study/variables.ts';
import { offCentreValues } from '../../questions/allocation/off-centre.ts';
import { withLimits, writtenLimits } from '../../questions/dimension/dimension-key.ts';
import { usedBy } from '../givens.ts';
import type { Notice, Problem } from './problem.ts';

/** A length between two faces is positive, and larger than its tolerance; a gap drawn open is open. */
function* physicalProblems(requirement: StudyRequirement, study: Study): Generator<Problem> {
  const { name, route, links } = requirement;
  for (const link of links) {
    const [min, tolerance] = [limitOf(link.size, 'min'), toleranceOf(link.size)];
    // In a written chain, a zero nominal is a geometric tolerance.
    if (!route && link.size.nominal.equals(0)) continue;
    if (!isPositive(min)) yield { code: 'size-not-positive', values: { name: link.name, value: min } };
    else if (tolerance.gt(min)) yield { code: 'tolerance-too-large', values: { name: link.name, value: tolerance } };
  }
  if (!route) return;
  const faces = facesOf(study.mechanism!);
  const drawn = faces.get(route.to)!.position - faces.get(route.from)!.position;
  const { min, max, mean } = solve(requirement);
  if ((drawn > 0 && max.lt(0)) || (drawn < 0 && min.gt(0)))
    yield { code: 'drawing-disagrees', values: { name, value: mean } };
}

function* questionProblems(question: Question, study: Study): Generator<Problem> {
  const { id, requirement } = question;
  const needsTolerances = !('aspect' in question) || !['nominal', 'mean'].includes(question.aspect);
  for (const name of needsTolerances ? usedBy(question) : []) {
    if (study.dimensions.get(name)!.size.bare) yield { code: 'tolerance-missing', question: id, values: { name } };
  }
  if (question.ask === 'allocation' && !question.requirement.stack) {
    const { mean } = solve(question.requirement);
    if (mean.lt(requirement!.min!) || mean.gt(requirement!.max!))
      yield { code: 'mean-outside-limits', question: id, values: { name: requirement!.name, value: mean } };
  }
  const limits = question.ask === 'dimension' && writtenLimits(question, study);
  if (limits) {
    const { nominal } = study.dimensions.get(question.unknown)!.size;
    const value = (limits.min ?? limits.max)!;
    if (
      value
        .sub(nominal)
        .abs()
        .gt(larger(ONE, nominal.abs().div(4)))
    )
      yield { code: 'unknown-far-from-nominal', question: id, values: { name: question.unknown, value, nominal } };
    yield* physicalProblems(withLimits(limits, question), study);
  }
}

/** Every text of a file but its mechanism's, which has no variables. */
function textsIn(value: unknown): string[] {
  return typeof value === 'string'
    ? [value]
    : typeof value === 'object' && value !== null
      ? Object.values(value).flatMap(textsIn)
      : [];
}

/** What makes a variant unsound. */
export function* senseProblems(study: Study): Generator<Problem> {
  for (const requirement of study.requirements.values()) {
    const isSolvedLater = study.questions.some(
      (question) => question.ask === 'dimension' && question.requirement === requirement,
    );
    if (!isSolvedLater) yield* physicalProblems(requirement, study);
  }
  for (const question of study.questions) yield* questionProblems(question, study);
  for (const text of textsIn({ ...study.file, mechanism: undefined, variables: undefined })) {
    const [name] = /\$[A-Za-z]\w*/.exec(fillText(text, study.variables, 'en')) ?? [];
    if (name) yield { code: 'variable-unknown', values: { name } };
  }
}

/** The allocations whose mean lies between the limits but not midway, so that max − min cannot all be used. */
export function noticesOf({ questions }: Study): Notice[] {
  return questions.flatMap((question): Notice[] => {
    const values = question.ask === 'allocation' ? offCentreValues(question.requirement) : undefined;
    return values?.usable.gte(0) ? [{ code: 'off-centre', question: question.id, values }] : [];
  });
}
