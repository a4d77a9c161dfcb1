/** The transfer of a drawing dimension C = first − second onto two manufacturing dimensions. */
import { toleranceOf, type Link, type Requirement } from '../../../core/solver/chain.ts';
import { smaller, ZERO, type Exact } from '../../../core/solver/exact.ts';
import { withShares } from '../../../core/solver/share.ts';
import { budgetOf } from '../../../core/solver/solve.ts';
import { unknownLink } from '../../../core/solver/unknown-link.ts';

export interface Transfer {
  state: 'possible' | 'fine' | 'impossible';
  first: Link;
  /** The limits of the second dimension, when any tolerance is left for it. */
  second?: { min: Exact; max: Exact };
  /** The narrower of the two tolerances. */
  least: Exact;
  /** The area of the manufacturing limits over that of the drawing's: t₁·t₂ / (drawn t₁ · IT of C). */
  kept: Exact;
}

/** The positive link of a condition, then its negative one. */
export const linksOf = ({ links }: Requirement): [Link, Link] =>
  links.toSorted((a, b) => b.coefficient.compare(a.coefficient)) as [Link, Link];

/** What is left for the second dimension when the first is held to `held`, about its mid size. */
export function transferOf(condition: Requirement, held: Exact): Transfer {
  const [drawn, sought] = linksOf(condition);
  const tightened = withShares(condition, new Map([[drawn.name, held]]));
  const [first] = linksOf(tightened);
  const links = tightened.links.map((link) => ({ ...link, minTolerance: undefined }));
  const { min, max } = unknownLink({ ...tightened, links }, sought.name) ?? {};
  if (!min || !max) return { state: 'impossible', first, least: ZERO, kept: ZERO };
  const least = smaller(held, max.sub(min));
  const kept = held.mul(max.sub(min)).div(toleranceOf(drawn.size).mul(budgetOf(condition)!));
  return { state: sought.minTolerance?.gt(least) ? 'fine' : 'possible', first, second: { min, max }, least, kept };
}
