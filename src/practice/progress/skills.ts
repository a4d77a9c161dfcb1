/** What a question exercises. It is derived when the site is built, so saved work never holds it. */
import { wordingOf } from '../../core/methods/wordings.ts';
import { questionTraits } from '../../core/questions/traits.ts';
import type { Model } from '../../core/solver/chain.ts';
import type { Question, Study } from '../../core/study/study.ts';

/** Each skill with the lesson that teaches it: what one does, then the method that one does it by. */
export const TASKS = {
  trace: 'minimal-chain',
  equations: 'worst-case',
  values: 'worst-case',
  unknown: 'sharing-tolerance',
  allocation: 'sharing-tolerance',
} as const;
export const METHODS = {
  'worst-case': 'worst-case',
  quadratic: 'quadratic-method',
  probabilistic: 'probabilistic-models',
  'semi-quadratic': 'semi-quadratic-models',
  inertial: 'batch-inertia',
  domains: 'deviation-domains',
} as const;
export const SKILLS = { ...TASKS, ...METHODS };

export type Skill = keyof typeof SKILLS;

function statisticalMethod(models: Model[]): Skill {
  if (models.some(({ kind }) => kind === 'semi-quadratic')) return 'semi-quadratic';
  return models.every(({ kind }) => kind === 'quadratic') ? 'quadratic' : 'probabilistic';
}

function methodOf(question: Question, study: Study): Skill | undefined {
  const { requirement, batch, block } = question;
  if (block || requirement?.stack) return 'domains';
  if (batch) {
    const measured = study.requirements.get(batch.of)?.links ?? [study.dimensions.get(batch.of)!];
    const isInertial = batch.maxInertia || ('aspect' in question && question.aspect === 'inertia');
    return isInertial ? 'inertial' : statisticalMethod(measured.map(({ model }) => model));
  }
  if (!requirement || questionTraits(question).isOfAnyMethod) return undefined;
  const { skill } = wordingOf(requirement.method);
  return skill === 'models' ? statisticalMethod(requirement.links.map(({ model }) => model)) : skill;
}

/** The skills of each question of an exercise. */
export function skillsOf(study: Study): [question: string, skills: Skill[]][] {
  return study.questions.map((question) => [
    question.id,
    [questionTraits(question).task, methodOf(question, study)].filter((skill) => skill !== undefined),
  ]);
}
