/** What a student may do and see at a given moment. Every rule on time and secrecy is here. */
import { MINUTE } from '../context.ts';
import type { AssignmentRow } from '../database/tables.ts';

export type Phase = 'upcoming' | 'open' | 'closed';

export interface Access {
  phase: Phase;
  /** The deadline, with the student's extra time included. */
  dueAt: number | null;
  /** `verdict` is the status and score; `explained` adds the diagnoses; `full` adds what shows true values. */
  feedback: 'none' | 'verdict' | 'explained' | 'full';
  solutions: boolean;
}

/** Extra time in minutes: the student's own, and the longest that anybody in the class has. */
export interface ExtraTime {
  own: number;
  longest: number;
}

export type Rules = Pick<AssignmentRow, 'opensAt' | 'dueAt' | 'releasedAt' | 'feedback' | 'solutions'>;

/**
 * What a student may do and see now. An answer given exactly at the deadline still counts. Releasing the marks closes
 * the assignment. What is shown after the deadline waits for the end of the longest extra time, so that nobody sees the
 * solution while a classmate can still answer.
 */
export function accessTo(
  { opensAt, dueAt, releasedAt, feedback, solutions }: Rules,
  extra: ExtraTime,
  now: number,
): Access {
  const isReleased = releasedAt !== null;
  const isOver = (minutes: number): boolean => isReleased || (dueAt !== null && now > dueAt + minutes * MINUTE);
  const isTime = (when: Rules['feedback' | 'solutions']): boolean =>
    when === 'on-release' ? isReleased : when !== 'never' && isOver(extra.longest);
  const meanwhile = feedback === 'explained' || feedback === 'verdict' ? feedback : 'none';
  return {
    phase: now < opensAt ? 'upcoming' : isOver(extra.own) ? 'closed' : 'open',
    dueAt: dueAt === null ? null : dueAt + extra.own * MINUTE,
    feedback: isTime(feedback) ? 'full' : meanwhile,
    solutions: isTime(solutions),
  };
}

/** The last instant at which an answer counts, with so many minutes of extra time; Infinity while none is set. */
export const closingOf = ({ dueAt, releasedAt }: Pick<Rules, 'dueAt' | 'releasedAt'>, minutes: number): number =>
  Math.min((dueAt ?? Infinity) + minutes * MINUTE, releasedAt ?? Infinity);

/** Whether a student can read true values: in the solutions, or in the feedback on their own answers. */
export const showsKey = ({ phase, feedback, solutions }: Access): boolean =>
  phase !== 'upcoming' && (solutions || feedback === 'full');
