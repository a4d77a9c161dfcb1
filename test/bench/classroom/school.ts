import type { Db, ItemRow } from '../../../src/classroom/api/database/tables.ts';
import type { Client } from '../../classroom/support/client.ts';
import { RULES } from '../../classroom/support/school.ts';

export interface BenchClass {
  assignmentId: string;
  /** That of the assignment's routes. */
  path: string;
  students: { id: string; code: string }[];
  items: ItemRow[];
}

/** A class with one assignment, whose exercises are taken at even steps through the bank. */
export async function classOf(teacher: Client, db: Db, size: number, exercises: number): Promise<BenchClass> {
  const { id } = await teacher.ok('POST', '/teach/classes', { name: 'Bench', timeZone: 'UTC' });
  const names = Array.from({ length: size }, (_, n) => `Student ${n}`);
  await teacher.ok('POST', `/teach/classes/${id}/roster`, ['Name', ...names].join('\n'));
  const all: { origin: string }[] = await teacher.ok('GET', '/teach/exercises');
  const bank = all.filter(({ origin }) => origin.startsWith('bank:'));
  const set = Array.from({ length: exercises }, (_, n) => ({
    origin: bank[Math.floor((n * bank.length) / exercises)]!.origin,
    points: 1 + (n % 5),
  }));
  const form = { ...RULES, feedback: 'explained', items: set };
  const { id: assignmentId } = await teacher.ok('POST', `/teach/classes/${id}/assignments`, form);
  return {
    assignmentId,
    path: `/teach/assignments/${assignmentId}`,
    students: (await teacher.ok('GET', `/teach/classes/${id}`)).students,
    items: await db
      .selectFrom('item')
      .selectAll()
      .where('assignmentId', '=', assignmentId)
      .orderBy('position')
      .execute(),
  };
}
