/**
 * `npm run bench:classroom`: a real server on loopback, on SQLite or, under scripts/with-postgres.sh, on PostgreSQL.
 * Submissions leave on a fixed schedule and are timed from when they were due, so a slow server cannot slow the load.
 */
import { execFileSync } from 'node:child_process';
import { cpus, loadavg } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { openDatabase } from '../../src/classroom/database/open.ts';
import type { Db } from '../../src/classroom/database/tables.ts';
import { variantOf } from '../../src/classroom/work/variant.ts';
import { knownMistakes } from '../../src/grading/check/known-mistakes.ts';
import { kindOf } from '../../src/grading/kinds.ts';
import type { Client } from '../classroom/support/client.ts';
import { serve } from '../classroom/support/process.ts';
import { pupilWith, RULES, teacherFrom } from '../classroom/support/school.ts';
import { temporaryStorage } from '../classroom/support/storage.ts';

const [STUDENTS, EXERCISES, RATE, SECONDS] = [500, 20, 200, 30];

const quantile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]!;
const ms = (value: number): string => `${value.toFixed(1)} ms`;
const load = (): string => `load average ${loadavg()[0]!.toFixed(1)}`;
const megabytesOf = (pid: number): number => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) * 1024e-6;

const processorSecondsOf = (pid: number): number =>
  String(execFileSync('ps', ['-o', 'time=', '-p', String(pid)]))
    .split(':')
    .reduce((total, part) => 60 * total + Number(part), 0);

function check(isMet: boolean, line: string): void {
  console.log(`${isMet ? 'ok    ' : 'MISSED'} ${line}`);
  if (!isMet) process.exitCode = 1;
}

async function classOf(teacher: Client, db: Db, size: number) {
  const { id } = await teacher.ok('POST', '/teach/classes', { name: 'Bench', timeZone: 'UTC' });
  await teacher.ok(
    'POST',
    `/teach/classes/${id}/roster`,
    ['Name', ...Array.from({ length: size }, (_, n) => `Student ${n}`)].join('\n'),
  );
  const bank: { origin: string }[] = await teacher.ok('GET', '/teach/exercises');
  const set = Array.from({ length: EXERCISES }, (_, n) => ({
    origin: bank[n % bank.length]!.origin,
    points: 1 + (n % 5),
  }));
  const assignment = await teacher.ok('POST', `/teach/classes/${id}/assignments`, {
    ...RULES,
    feedback: 'explained',
    items: set,
  });
  return {
    path: `/teach/assignments/${assignment.id}`,
    students: (await teacher.ok('GET', `/teach/classes/${id}`)).students as { id: string; code: string }[],
    items: await db
      .selectFrom('item')
      .selectAll()
      .where('assignmentId', '=', assignment.id)
      .orderBy('position')
      .execute(),
  };
}

async function submissions(teacher: Client, db: Db, pid: number): Promise<void> {
  const { students, items } = await classOf(teacher, db, STUDENTS);
  const pupils = [];
  for (const student of students) pupils.push(await pupilWith(teacher.origin, student));

  // As in a real sitting, each student has the first paper on screen before answering.
  for (const [rank, { client }] of pupils.entries())
    await client.ok('GET', `/class/items/${items[rank % items.length]!.id}`);

  // Each student works down the questions from an exercise of their own; one answer in three is a known mistake.
  const scripts = pupils.map((pupil, rank) => {
    const answers = [];
    for (let step = rank; answers.length < (RATE * SECONDS) / STUDENTS; step++) {
      const item = items[step % items.length]!;
      const study = variantOf(item, pupil.id, 0);
      for (const question of study.questions) {
        const kind = kindOf(question);
        const mistake: string | undefined =
          answers.length % 3 === 0 ? knownMistakes(question, study)[0]?.answer : undefined;
        const text = mistake ?? kind.key(question, study, 'fr');
        answers.push(() => pupil.answer(item.id, question.id, text));
      }
    }
    return answers;
  });

  const spent = processorSecondsOf(pid);
  const [latencies, pending, start] = [[] as number[], [], performance.now()];
  let [acknowledged, peak] = [0, 0];
  for (let n = 0; n < RATE * SECONDS; n++) {
    const due = start + (1000 * n) / RATE;
    const wait = due - performance.now();
    if (wait > 0) await sleep(wait);
    if (n % (2 * RATE) === 0) peak = Math.max(peak, megabytesOf(pid));
    const sent = scripts[n % STUDENTS]![Math.floor(n / STUDENTS)]!().catch(() => undefined);
    pending.push(
      sent.then((reply) => {
        latencies.push(performance.now() - due);
        if (reply?.status === 200 && !reply.body.unread) acknowledged++;
      }),
    );
  }
  await Promise.all(pending);
  peak = Math.max(peak, megabytesOf(pid));
  const stored = (await db.selectFrom('answer').select('rank').execute()).length;
  const [median, p95, p99] = [0.5, 0.95, 0.99].map((share) => quantile(latencies, share)) as [number, number, number];
  console.log(`${STUDENTS} students, ${RATE} submissions a second for ${SECONDS} s (${load()})`);
  check(p95 < 100, `p95 ${ms(p95)} (median ${ms(median)}, p99 ${ms(p99)})`);
  check(
    stored === pending.length && acknowledged === stored,
    `${pending.length} sent, ${acknowledged} acknowledged, ${stored} stored`,
  );
  check(peak < 400, `server's resident memory at most ${peak.toFixed(0)} MB, sampled every 2 s`);
  console.log(
    `       ${ms((1000 * (processorSecondsOf(pid) - spent)) / stored)} of the server's processor time a stored answer`,
  );
}

/** The median time of five requests. The gradebook reads stored scores, so these are written straight to the table. */
async function gradebook(teacher: Client, db: Db, size: number): Promise<number> {
  const { path, students, items } = await classOf(teacher, db, size);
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

const storage = await temporaryStorage();
const server = await serve(storage);
const { db, engine } = await openDatabase(storage);
try {
  console.log(
    `${engine}, ${cpus().length} × ${cpus()[0]!.model}, Node ${process.versions.node}, ${load()} at the start`,
  );
  const teacher = await teacherFrom(server.origin, server.token!);
  await submissions(teacher, db, server.child.pid!);
  const [small, large] = [await gradebook(teacher, db, STUDENTS), await gradebook(teacher, db, 10 * STUDENTS)];
  console.log(`Gradebook of ${EXERCISES} exercises (${load()})`);
  check(small < 1000, `${STUDENTS} students: ${ms(small)}`);
  console.log(`       ${10 * STUDENTS} students: ${ms(large)}, ${(large / small).toFixed(1)} times as long`);
} finally {
  await db.destroy();
  await server.stop();
  await storage.remove();
}
