/** Questions on what is not a length of a chain: a batch, a tilted face, the capability of a resultant. */
import { traitsOf } from '../methods/spreads.ts';
import { fold, normalise } from '../notation/normalise.ts';
import type { Aspect } from '../notation/symbols.ts';
import { budgetOf } from '../solver/solve.ts';
import { StudyError } from './study-error.ts';
import type { Path } from './study-error.ts';
import type { Measured, Study, StudyBatch, StudyBlock } from './study.ts';

type Scope = Pick<Study, 'requirements' | 'batches' | 'blocks' | 'dimensions'>;

const WORDS = new Map<string, Aspect>([
  ...(['mean', 'sigma', 'offset', 'inertia', 'cp', 'cpk', 'cpi', 'outside', 'parallelism', 'rx', 'ry'] as const).map(
    (word) => [word, word] as const,
  ),
  ['σ', 'sigma'],
  ['δ', 'offset'],
]);

/** What can be asked of each subject, given what the file says of it. */
function aspectsOf({ batch, block, requirement }: Measured): Aspect[] {
  if (block) return block.tilt ? ['parallelism', 'rx', 'ry'] : [];
  if (batch) {
    const limited: Aspect[] = [
      ...(batch.maxInertia ? (['cp', 'cpi'] as const) : []),
      ...(batch.tolerance ? (['cp', 'cpk'] as const) : []),
    ];
    // Without scatter these indices are infinite, which cannot be typed.
    const finite = limited.filter((aspect) => batch.variance.gt(0) || (aspect === 'cpi' && !batch.offset.equals(0)));
    return [...new Set<Aspect>(['mean', 'sigma', 'offset', 'inertia', ...finite])];
  }
  if (
    traitsOf(requirement.method).scatter !== 'sigma' ||
    !(requirement.min ?? requirement.max) ||
    requirement.links.every(({ size }) => size.upper.equals(size.lower))
  )
    return [];
  return budgetOf(requirement) ? ['cp', 'cpk', 'outside'] : ['cpk', 'outside'];
}

/** The measure that `of` names, as `Cpi L1` or `L1 mean` do; undefined when it names a length of a chain. */
export function measureOf(of: string, scope: Scope, path: Path): (Measured & { aspect: Aspect }) | undefined {
  const words = normalise(of)
    .split(/[\s()]+/)
    .filter(Boolean);
  const [first = '', second = ''] = words;
  const [name, word] = WORDS.has(fold(first)) && !WORDS.has(fold(second)) ? [second, first] : [first, second];
  const aspect = words.length === 2 ? WORDS.get(fold(word)) : undefined;
  const [batch, block, requirement] = [scope.batches.get(name), scope.blocks.get(name), scope.requirements.get(name)];
  const isIndex = aspect === 'cp' || aspect === 'cpk' || aspect === 'outside';
  const subject: Measured | undefined = batch
    ? { batch }
    : block && aspect
      ? { block }
      : requirement && isIndex
        ? { requirement }
        : undefined;
  if (!subject) return undefined;
  const allowed = aspectsOf(subject);
  if (!aspect || !allowed.includes(aspect))
    throw new StudyError('no-such-measure', path, { text: of, names: allowed.length > 0 ? allowed : ['—'] });
  return { ...subject, aspect };
}

/** The batch of a verdict, which must have limits to be judged against. */
export function judgedBatch(of: string, { batches, dimensions }: Scope, path: Path): StudyBatch {
  const batch = batches.get(of);
  const isSemiQuadratic = batch?.tolerance && dimensions.get(batch.of)?.model.kind === 'semi-quadratic';
  if (!batch || !(batch.maxInertia || isSemiQuadratic)) throw new StudyError('needs-batch', path, { text: of });
  return batch;
}

/** The block of a verdict, which must be both measured and toleranced. */
export function judgedBlock(of: string, { blocks }: Scope, path: Path): StudyBlock {
  const block = blocks.get(of);
  if (!block?.tilt || !block.tolerance) throw new StudyError('needs-block', path, { text: of });
  return block;
}
