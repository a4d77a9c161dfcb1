import { audited } from '../audit.ts';
import { MINUTE } from '../context.ts';
import type { TeacherContext } from '../context.ts';
import { drawNewVariants } from '../gradebook/new-variant.ts';
import { Refusal } from '../refusal.ts';
import { closingOf } from './access.ts';
import type { Assignment } from './assignments.ts';
import { minutesOf } from './extra-time.ts';
import type { Grant } from './extra-time.ts';
import { instantOf } from './local-time.ts';
import { noteShownKey } from './shown-key.ts';

/** The longest extra time: a year of 366 days, plus an hour for a change to or from summer time. */
const MOST_MINUTES = (366 * 24 + 1) * 60;

/** Either `until`, a time on the class's clocks, or days and minutes after the class's deadline. */
export interface ExtraTimeForm {
  days?: number;
  minutes?: number;
  until?: string | null;
  newVariant?: boolean;
}

export interface ExtraTimeResult {
  /** The student's deadline. */
  dueAt: number | null;
  /** Whether the student's deadline has already passed. */
  isOver: boolean;
  /** The ids of the items on which the student now has other numbers. */
  redrawn: string[];
}

function readGrant({ days, minutes, until }: ExtraTimeForm, { dueAt, timeZone }: Assignment): Grant {
  if (!until) {
    if (days === undefined && minutes === undefined) throw new Refusal('bad-field', { field: 'minutes' });
    return { days: days ?? 0, minutes: minutes ?? 0 };
  }
  if (days || minutes) throw new Refusal('date-and-duration');
  const untilAt = instantOf(until, timeZone, 'later');
  if (dueAt === null || untilAt < dueAt) throw new Refusal('before-deadline');
  return { untilAt };
}

/** Moves one student's deadline; zero minutes put it back. With `newVariant` the student starts again on other numbers. */
export async function setExtraTime(
  context: TeacherContext,
  assignment: Assignment,
  studentId: string,
  form: ExtraTimeForm,
): Promise<ExtraTimeResult> {
  const { id: assignmentId, classId, dueAt } = assignment;
  const grant = readGrant(form, assignment);
  const minutes = minutesOf(grant, assignment);
  if (minutes > MOST_MINUTES) throw new Refusal('over-a-year');
  if (form.newVariant && closingOf(assignment, minutes) <= context.now) throw new Refusal('stays-closed');

  const row = { minutes, asked: JSON.stringify(grant) };
  const detail = { assignmentId, minutes, grant, redrawn: [] as string[] };
  await audited(context, { action: 'assignment.extra-time', classId, studentId, detail }, async (db) => {
    await noteShownKey({ ...context, db }, assignmentId);
    await db
      .insertInto('extra_time')
      .values({ assignmentId, studentId, ...row })
      .onConflict((conflict) => conflict.columns(['assignmentId', 'studentId']).doUpdateSet(row))
      .execute();
    if (form.newVariant) detail.redrawn = await drawNewVariants({ ...context, db }, assignmentId, studentId);
  });
  const ownDueAt = dueAt === null ? null : dueAt + minutes * MINUTE;
  return { dueAt: ownDueAt, isOver: context.now > (ownDueAt ?? Infinity), redrawn: detail.redrawn };
}
