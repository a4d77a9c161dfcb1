/** Whether students could read the key of a paper, which matters when it is opened again. */
import type { Context } from '../context.ts';
import type { AssignmentRow } from '../database/tables.ts';
import { accessTo, showsKey } from './access.ts';
import type { Rules } from './access.ts';
import { LONGEST_EXTRA_TIME } from './extra-time.ts';

/** The last instant at which the key was on show; null if it never was. `longest` is the longest extra time. */
export function keyLastShown(
  assignment: Rules & Pick<AssignmentRow, 'keyShownAt'>,
  longest: number,
  now: number,
): number | null {
  return showsKey(accessTo(assignment, { own: longest, longest }, now)) ? now : assignment.keyShownAt;
}

/**
 * Records that students can read the key now, if they can. Call it before any change to the rules of an assignment,
 * because the change may hide a key that they have already read.
 */
export async function noteShownKey({ db, now }: Pick<Context, 'db' | 'now'>, id: string): Promise<void> {
  const row = await db
    .selectFrom('assignment')
    .selectAll()
    .select(LONGEST_EXTRA_TIME)
    .where('id', '=', id)
    .executeTakeFirst();
  if (row && keyLastShown(row, row.longest, now) === now)
    await db.updateTable('assignment').set({ keyShownAt: now }).where('id', '=', id).execute();
}
