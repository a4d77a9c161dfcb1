/**
 * `npm run bench:classroom`: a real server of its own on loopback, on SQLite or, under scripts/with-postgres.sh, on
 * PostgreSQL. With `-- --quick` the exam has a tenth of the students, at the same rates.
 */
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { openDatabase } from '../../../src/classroom/api/database/open.ts';
import { serve } from '../../classroom/support/process.ts';
import { teacherFrom } from '../../classroom/support/school.ts';
import { temporaryStorage } from '../../classroom/support/storage.ts';
import { holdExam } from './exam.ts';
import type { ExamSize } from './exam.ts';
import { timeGradebooks } from './gradebook.ts';
import { load } from './report.ts';

const WHOLE: ExamSize = {
  students: 2000,
  signInSeconds: 60,
  workSeconds: 60,
  answersEach: 3,
  rushSeconds: 5,
  upload: 20,
};
const QUICK: ExamSize = {
  students: 200,
  signInSeconds: 6,
  workSeconds: 10,
  answersEach: 5,
  rushSeconds: 0.75,
  upload: 8,
};
const LONGEST_MINUTES = 10;

const { quick } = parseArgs({ options: { quick: { type: 'boolean' } } }).values;
const storage = await temporaryStorage();
const server = await serve(storage);
const { db, engine } = await openDatabase(storage);
// Without its server, whatever is left of the benchmark fails at once.
setTimeout(() => {
  console.error(`Stopped after ${LONGEST_MINUTES} minutes.`);
  void server.stop('SIGKILL');
}, LONGEST_MINUTES * 60_000).unref();
try {
  console.log(
    `${engine}, ${cpus().length} × ${cpus()[0]!.model}, Node ${process.versions.node}, ${load()} at the start`,
  );
  const teacher = await teacherFrom(server.origin, server.token!);
  await holdExam(teacher, db, server.child.pid!, quick ? QUICK : WHOLE);
  if (!quick) await timeGradebooks(teacher, db);
} finally {
  await db.destroy();
  await server.stop();
  await storage.remove();
}
