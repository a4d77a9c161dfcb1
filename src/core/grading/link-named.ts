import { bareSize, QUADRATIC } from '../solver/chain.ts';
import type { Link } from '../solver/chain.ts';
import { ZERO } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import type { Study } from '../study/study.ts';

/** A link of a student's own chain. It may be one that the exercise gives no size for. */
export function linkNamed(name: string, coefficient: Exact, { dimensions }: Study): Link {
  return {
    name,
    size: bareSize(ZERO),
    model: QUADRATIC,
    ...dimensions.get(name),
    coefficient,
  };
}
