import type { Db } from '../../../src/classroom/api/database/tables.ts';
import type { Client } from '../../classroom/support/client.ts';
import { check, load, ms, note, quantile } from './report.ts';
import { classOf } from './school.ts';

const [STUDENTS, EXERCISES] = [500, 20];

/** The median time of five requests. The gradebook reads stored scores, so these are written straight to the table. */
async function timeOf(teacher: Client, db: Db, size: number): Promise<number> {
  const { path, students, items } = await classOf(teacher, db, size, EXERCISES);
  for (const [column, { id: itemId }] of items.entries()) {
    const rows = students.map(({ id }, n) => ({
      itemId,
      studentId: id,
      score: `${(n + column) % 25}/24`,
      marks: '{}',
      comment: '',
    }));
    await db.insertInto('work').values(rows).execute();
  }
  const times = [];
  for (let run = 0; run < 5; run++) {
    const start = performance.now();
    const { rows } = await teacher.ok('GET', `${path}/gradebook`);
    times.push(performance.now() - start);
    if (rows.length !== size || rows.at(-1).earned.includes(null)) throw new Error('The gradebook is incomplete.');
  }
  return quantile(times, 0.5);
}

/** Times a full gradebook, and one ten times as long. */
export async function timeGradebooks(teacher: Client, db: Db): Promise<void> {
  const [small, large] = [await timeOf(teacher, db, STUDENTS), await timeOf(teacher, db, 10 * STUDENTS)];
  console.log(`Gradebook of ${EXERCISES} exercises (${load()})`);
  check(small < 1000, `${STUDENTS} students: ${ms(small)}`);
  note(`${10 * STUDENTS} students: ${ms(large)}, ${(large / small).toFixed(1)} times as long`);
}
