import { traitsOf } from '../methods/spreads.ts';
import { WORST_CASE } from '../methods/worst-case/parameters.ts';
import { byName } from '../notation/symbols.ts';
import type { Aspect, Quantity } from '../notation/symbols.ts';
import { tokenize } from '../notation/tokenize.ts';
import { ONE } from '../solver/exact.ts';
import { budgetOf } from '../solver/solve.ts';
import { judgedBatch, judgedBlock, measureOf } from './build-measure.ts';
import type { QuestionEntry } from './schema/question.ts';
import { readAt, StudyError } from './study-error.ts';
import type { Path } from './study-error.ts';
import type { Question, Study, StudyRequirement } from './study.ts';
import { numberAt } from './variables.ts';

type Unasked = Omit<Study, 'questions'>;

/** The columns of an answer sheet that are not questions. */
const RESERVED = ['student', 'seed'];

const ASPECTS: Record<QuestionEntry['ask'], Aspect[]> = {
  trace: ['size'],
  equation: ['size', 'max', 'min', 'tolerance', 'mean', 'sigma', 'inertia'],
  value: ['size', 'nominal', 'max', 'min', 'tolerance', 'mean', 'sigma', 'inertia', 'range'],
  dimension: ['size'],
  allocation: ['size'],
  choice: ['size'],
};

/** What `of` names. A value may be asked of a dimension, which is then a chain of one link. */
function subjectOf(
  ask: QuestionEntry['ask'],
  of: string,
  study: Unasked,
  path: Path,
): Quantity & { requirement: StudyRequirement } {
  const [token, extra] = readAt(path, () => tokenize(of, study));
  const quantity =
    token?.kind === 'symbol' && !extra && ASPECTS[ask].includes(token.quantity.aspect) ? token.quantity : undefined;
  const dimension = quantity && ask === 'value' ? study.dimensions.get(quantity.name) : undefined;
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

function linkAt(name: string, { name: requirement, links }: StudyRequirement, path: Path): string {
  const link = links.find((candidate) => candidate.name === name);
  if (!link) throw new StudyError('not-in-chain', path, { name, requirement, names: links.map((other) => other.name) });
  if (link.fixed) throw new StudyError('fixed-is-free', path, { name });
  return name;
}

/** Ties a question to the requirement it is about, and refuses one that has no answer. */
export function buildQuestion(id: string, entry: QuestionEntry, study: Unasked): Question {
  const at = (...keys: Path): Path => ['questions', id, ...keys];
  if (RESERVED.includes(id.toLowerCase())) throw new StudyError('reserved-id', at(), { name: id });
  const points = numberAt(entry.points, study, at('points'), 'positive') ?? ONE;
  const asked = { id, points, prompt: entry.prompt, hints: entry.hints ?? [] };

  if (entry.ask === 'choice' && entry.options && !entry.about) {
    const options = Object.entries(entry.options);
    const isTypable = options.every(([option]) => /^[\p{L}\d-]+$/u.test(option));
    if (!entry.prompt) throw new StudyError('missing-key', at(), { key: 'prompt' });
    if (!isTypable || options.length < 2 || !options.some(([, { correct }]) => correct))
      throw new StudyError('bad-options', at('options'));
    return { ...asked, ask: 'choice', options: entry.options };
  }
  if (entry.of === undefined) throw new StudyError('about-or-options', at());

  const within = 'within' in entry ? numberAt(entry.within, study, at('within'), 'not-negative') : undefined;
  const measure = entry.ask === 'value' && measureOf(entry.of, study, at('of'));
  if (measure) return { ...asked, ...measure, ask: 'measure', within };
  if (entry.ask === 'choice' && entry.options) throw new StudyError('about-or-options', at());
  if (entry.ask === 'choice' && entry.about === 'accepted')
    return { ...asked, ask: 'choice', about: entry.about, batch: judgedBatch(entry.of, study, at('of')) };
  if (entry.ask === 'choice' && entry.about === 'inside')
    return { ...asked, ask: 'choice', about: entry.about, block: judgedBlock(entry.of, study, at('of')) };

  const { requirement, aspect, name } = subjectOf(entry.ask, entry.of, study, at('of'));
  const base = { ...asked, requirement };
  const budget = budgetOf(requirement);
  const refusal = (code: 'needs-faces' | 'needs-limits' | 'needs-a-limit' | 'nothing-free'): StudyError =>
    new StudyError(code, at('of'), { name });
  const hasLimit = (requirement.min ?? requirement.max) !== undefined;

  switch (entry.ask) {
    case 'trace':
      if (!requirement.route) throw refusal('needs-faces');
      return { ...base, ask: 'trace', route: requirement.route };
    case 'equation':
      return { ...base, ask: 'equation', aspect };
    case 'value':
      return { ...base, ask: 'value', aspect: aspect === 'size' ? 'nominal' : aspect, within };
    case 'dimension':
      if (traitsOf(requirement.method).allots === 'inertia')
        throw new StudyError('needs-method', at('of'), { text: 'dimension', needed: 'worst-case | statistical' });
      if (!hasLimit) throw refusal('needs-a-limit');
      if (!budget && !traitsOf(requirement.method).byLimits) throw refusal('needs-limits');
      return {
        ...base,
        ask: 'dimension',
        twoSided: budget !== undefined,
        unknown: linkAt(entry.unknown, requirement, at('unknown')),
      };
    case 'allocation': {
      if (!budget) throw refusal('needs-limits');
      const listed =
        entry.free ??
        requirement.links
          .filter(({ fixed }) => !fixed)
          .map((link) => link.name)
          .sort(byName);
      if (listed.length === 0) throw refusal('nothing-free');
      const free = [...new Set(listed.map((link, index) => linkAt(link, requirement, at('free', index))))];
      return { ...base, ask: 'allocation', free, budget };
    }
    case 'choice':
      if (!entry.about || entry.about === 'accepted' || entry.about === 'inside')
        throw new StudyError('about-or-options', at());
      if (entry.about === 'met' && !hasLimit) throw refusal('needs-a-limit');
      if (entry.about === 'parts' && !requirement.route) throw refusal('needs-faces');
      if (entry.about === 'method' && entry.batchesChecked === undefined)
        throw new StudyError('missing-key', at(), { key: 'batchesChecked' });
      if (entry.about === 'normal' && traitsOf(requirement.method).scatter !== 'sigma')
        throw new StudyError('needs-method', at('of'), { text: 'normal', needed: 'statistical' });
      return { ...base, ask: 'choice', about: entry.about, batchesChecked: entry.batchesChecked ?? false };
  }
}
