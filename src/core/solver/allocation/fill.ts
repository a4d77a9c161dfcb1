/**
 * Weighted filling. Every width rises with one level, in proportion to its weight and never below its floor; when a
 * requirement runs out of margin its links are frozen, and the others go on.
 */
import type { Constraint } from './constraint.ts';
import { widthAt } from './form.ts';
import { largestLevel } from './largest-level.ts';

export interface Filled {
  widths: Float64Array;
  /** The constraint that stopped each variable; none for one that nothing stops. */
  limits: (Constraint | undefined)[];
}

/** Fills constraints that the floors are known to meet. */
export function fill(constraints: readonly Constraint[], floors: Float64Array, weights: Float64Array): Filled {
  const widths = floors.slice();
  const limits: Filled['limits'] = Array.from(floors, () => undefined);
  const open = ({ members }: Constraint): number[] => members.filter((member) => !limits[member]);
  const raise = (members: readonly number[], level: number): void => {
    for (const member of members) widths[member] = Math.max(floors[member]!, level * weights[member]!);
  };

  const levelOf = (constraint: Constraint): number => {
    const rising = constraint.active.filter((member) => !limits[member]);
    if (rising.length === 0) return Infinity;
    const [members, budget] = [open(constraint), constraint.budget.valueOf()];
    const excess = (level: number): number => {
      raise(members, level);
      return widthAt(constraint.formAt(widths), widths) / budget - 1;
    };
    return largestLevel(excess, budget / rising.reduce((total, member) => total + weights[member]!, 0));
  };

  const users = Array.from(floors, (): Constraint[] => []);
  for (const constraint of constraints) for (const member of constraint.members) users[member]!.push(constraint);
  const levels = new Map(constraints.map((constraint) => [constraint, levelOf(constraint)]));

  for (let reached = 0; ;) {
    let [first, lowest]: [Constraint | undefined, number] = [undefined, Infinity];
    for (const [constraint, level] of levels) if (level < lowest) [first, lowest] = [constraint, level];
    if (!first) return { widths: widths.map((width, index) => (limits[index] ? width : floors[index]!)), limits };

    levels.delete(first);
    reached = Math.max(reached, lowest);
    raise(open(first), reached);
    const frozen = open(first).filter((member) => widths[member]! > 0);
    for (const member of frozen) limits[member] = first;
    for (const other of new Set(frozen.flatMap((member) => users[member]!))) {
      if (levels.has(other)) levels.set(other, levelOf(other));
    }
  }
}
