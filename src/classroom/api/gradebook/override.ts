import type { OwnItem } from '../assignments/items.ts';
import { audited } from '../audit.ts';
import type { TeacherContext } from '../context.ts';
import { Refusal } from '../refusal.ts';
import { lockWork, workUpdate } from '../work/work.ts';

/** Puts the teacher's points in place of the computed ones, or with null takes them away; the comment is for the student. */
export async function setOverride(
  context: TeacherContext,
  item: OwnItem,
  studentId: string,
  { points, comment }: { points: number | null; comment: string },
): Promise<void> {
  if (points !== null && points > item.points) throw new Refusal('too-many-points', { limit: item.points });
  const key = { itemId: item.id, studentId };
  const detail = { itemId: item.id, points, comment };
  await audited(context, { action: 'work.override', classId: item.classId, studentId, detail }, async (db) => {
    await lockWork(db, key);
    await workUpdate(db, key, { override: points, comment }).execute();
  });
}
