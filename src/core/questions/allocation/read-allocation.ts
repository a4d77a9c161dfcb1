/** A tolerance for each free link: `A1 = 0,2 ; IT A2 = 0,1 ; A3 = ±0,05 ; A4 = 20 +0,1/0`, or "impossible". */
import { traitsOf } from '../../methods/spreads.ts';
import { readShares, shareOf } from '../../notation/answer/read-shares.ts';
import type { TypedShare } from '../../notation/answer/read-shares.ts';
import { Unreadable } from '../../notation/reading.ts';
import type { Quantity } from '../../notation/symbols.ts';
import type { Exact } from '../../solver/exact.ts';
import type { AllocationQuestion, Study } from '../../study/study.ts';
import { namingOf, sharesScope } from '../../grading/answer-scope.ts';
import type { Naming } from '../../grading/answer-scope.ts';
import { readOrImpossible } from '../../grading/impossible.ts';
import type { IMPOSSIBLE } from '../../grading/impossible.ts';

export type { TypedShare };
export type TypedShares = ReadonlyMap<string, TypedShare>;
export type AllocationAnswer = typeof IMPOSSIBLE | TypedShares;

/** The width, or the inertia, that the field of one link gives. `asked` names the condition. */
export const readShare = (typed: string, link: string, asked: Quantity, naming: Naming): Exact =>
  readShares(`${link} = ${typed}`, sharesScope(asked, [link], naming)).get(link)!.value;

/** The shares that the student gives. A link that is not free may be repeated as it is, but not changed. */
export function readAllocation(
  typed: string,
  { requirement, free }: AllocationQuestion,
  study: Study,
): AllocationAnswer {
  const aspect = traitsOf(requirement.method).allots;
  const scope = sharesScope({ name: requirement.name, aspect }, free, namingOf(study));
  return readOrImpossible(typed, (text) => {
    const shares = readShares(text, scope);
    for (const [name, { value }] of shares) {
      if (free.includes(name)) continue;
      const given = study.dimensions.get(name)?.size;
      if (!study.requirements.has(name) && !(given && shareOf(given).equals(value)))
        throw new Unreadable('not-free', { name, names: free });
      shares.delete(name);
    }
    return shares;
  });
}
