import type { FormAt } from '../../solver/allocation/build-form.ts';
import type { Variables } from '../../solver/allocation/variables.ts';
import type { Link, Model } from '../../solver/chain.ts';
import type { Method } from '../method.ts';
import type { ComparedMethod } from '../wordings.ts';

/** A row of the comparison of methods. */
export interface ComparedRow {
  id: ComparedMethod;
  /** The rows are shown from the lowest rank, which is the most cautious. */
  rank: number;
  method: Method;
  /** The model that every link is given; by default the quadratic one. */
  model?: Model;
}

/** What allocation needs of a method. */
export interface Constraining<M extends Method> {
  /**
   * The width as a function of the free links. It must agree with the method's `spread`, which decides if they differ.
   */
  form(links: Link[], method: M, variables: Variables): FormAt;
  /**
   * Whether the width may be the smaller of two forms. Such a width is not convex, so the least-cost search uses one
   * form at a time.
   */
  takesLesserForm: boolean;
  /** The method's rows in the comparison of methods. `own` is the requirement's method when it is of this kind. */
  compared(own: M | undefined): ComparedRow[];
}
