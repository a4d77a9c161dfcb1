import type { Requirement } from '../../../core/solver/chain.ts';

/** The requirement as somebody would solve it who overlooked the batches and parts that its links share. */
export function takenAsIndependent<R extends Requirement>(requirement: R): R {
  return { ...requirement, links: requirement.links.map((link) => ({ ...link, batch: undefined, part: undefined })) };
}
