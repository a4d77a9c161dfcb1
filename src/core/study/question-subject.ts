/** What the builders of questions share. */
import { traitsOf } from '../methods/spreads.ts';
import { WORST_CASE } from '../methods/worst-case/parameters.ts';
import type { Aspect, Quantity } from '../notation/symbols.ts';
import { tokenize } from '../notation/tokenize.ts';
import { ONE } from '../solver/exact.ts';
import type { QuestionEntry } from '../questions/schemas.ts';
import { readAt, StudyError } from './study-error.ts';
import type { Path } from './study-error.ts';
import type { Question, Study, StudyRequirement } from './study.ts';

/** What a question is built from, besides its entry. */
export interface Building {
  study: Omit<Study, 'questions'>;
  /** What every question has. */
  asked: Pick<Question, 'id' | 'points' | 'prompt' | 'hints'>;
  /** The place in the file of one of the question's keys. */
  at(...keys: Path): Path;
}

/** What `of` names. With `ofDimension` it may be a dimension, which is then a chain of one link. */
export function requirementAsked(
  { ask, of }: { ask: QuestionEntry['ask']; of: string },
  { study, at }: Building,
  { aspects = ['size'], ofDimension = false }: { aspects?: Aspect[]; ofDimension?: boolean } = {},
): Quantity & { requirement: StudyRequirement } {
  const path = at('of');
  const [token, extra] = readAt(path, () => tokenize(of, study));
  const quantity =
    token?.kind === 'symbol' && !extra && aspects.includes(token.quantity.aspect) ? token.quantity : undefined;
  const dimension = quantity && ofDimension ? study.dimensions.get(quantity.name) : undefined;
  const requirement: StudyRequirement | undefined = dimension
    ? { name: dimension.name, links: [{ ...dimension, coefficient: ONE }], method: WORST_CASE }
    : quantity && study.requirements.get(quantity.name);
  if (!quantity || !requirement)
    throw new StudyError('bad-subject', path, { text: of, ask, names: [...study.requirements.keys()] });

  if (quantity.aspect === 'range' && dimension?.model.kind !== 'semi-quadratic')
    throw new StudyError('key-needs', path, { key: 'ITR', needed: 'model: semi-quadratic' });
  const needed = quantity.aspect === 'sigma' ? 'statistical' : quantity.aspect === 'inertia' ? 'inertial' : undefined;
  if (needed && !dimension && traitsOf(requirement.method).scatter !== quantity.aspect)
    throw new StudyError('needs-method', path, { text: of, needed });
  return { ...quantity, requirement };
}

/** A link that a student may be asked to tolerance. */
export function linkAt(name: string, { name: requirement, links }: StudyRequirement, path: Path): string {
  const link = links.find((candidate) => candidate.name === name);
  if (!link) throw new StudyError('not-in-chain', path, { name, requirement, names: links.map((other) => other.name) });
  if (link.fixed) throw new StudyError('fixed-is-free', path, { name });
  return name;
}

/** Whether a requirement has a limit on either side. */
export const hasLimit = ({ min, max }: StudyRequirement): boolean => (min ?? max) !== undefined;

/** The refusal of a question whose requirement lacks what it needs. */
export const lacking = (
  code: 'needs-faces' | 'needs-limits' | 'needs-a-limit' | 'nothing-free',
  { name }: StudyRequirement,
  { at }: Building,
): StudyError => new StudyError(code, at('of'), { name });
