import { fork } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import Fraction from 'fraction.js';
import { describe, expect, test, vi } from 'vitest';
import { ownItem } from '../../src/classroom/api/assignments/items.ts';
import type { TeacherContext } from '../../src/classroom/api/context.ts';
import { regrade } from '../../src/classroom/api/gradebook/regrade.ts';
import { packError, unpackError } from '../../src/classroom/api/workers/messages.ts';
import { WORKER_LIMITS, workerPool } from '../../src/classroom/api/workers/pool.ts';
import type { WorkerPool } from '../../src/classroom/api/workers/pool.ts';
import type { InWorker } from '../../src/classroom/api/workers/tasks.ts';
import { StudyError } from '../../src/core/study/study-error.ts';
import { START, startClassroom } from './support/in-process.ts';
import { longExercise } from './support/long-exercise.ts';
import { classWith, EXERCISE, pupilWith, ROSTER, teacherFrom } from './support/school.ts';
import { CLUSTER } from './support/storage.ts';

vi.mock('node:child_process', { spy: true });
const { db, origin, storage, teacher, newToken } = await startClassroom();

/** Its check takes minutes. */
const ENDLESS = longExercise(80);
const LIST = new TextEncoder().encode(ROSTER);
const runnerOf = (pool: WorkerPool, teacherId = 'teacher'): InWorker =>
  pool.runnerFor({ teacherId, lang: 'en', now: START });
const started = (): ChildProcess[] => vi.mocked(fork).mock.results.map(({ value }) => value);
const SOON = { timeout: 50_000 };

test('while a long exercise is checked students are served and its teacher sees the count; a worker that dies costs only that', async () => {
  const { one, item, marks } = await classWith(teacher);
  const colleague = await teacherFrom(origin, await newToken());
  const worker = vi.mocked(fork).mock.results.at(-1)!.value as ChildProcess;
  const upload = teacher.send('POST', '/teach/exercises', { name: 'long', source: ENDLESS });
  await expect
    .poll(() => teacher.ok('GET', '/teach/tasks'), SOON)
    .toEqual([{ task: 'check', isWaiting: false, done: expect.any(Number), total: 20 }]);
  expect(await colleague.ok('GET', '/teach/tasks')).toEqual([]);
  expect((await one.answer(item, 'width', '0.4')).status).toBe(200);
  expect((await marks())[0]).toBe(6.67);

  // This is what the system does to the largest process when memory runs out.
  worker.kill('SIGKILL');
  expect((await upload).body.error).toEqual({ code: 'too-much-memory', message: expect.stringContaining('500 MB') });
  expect(await teacher.ok('GET', '/teach/tasks')).toEqual([]);
  expect(await teacher.ok('POST', '/teach/exercises', { name: 'long', source: EXERCISE })).toMatchObject({
    replaced: false,
  });
});

describe.skipIf(CLUSTER)('the pool', () => {
  const hasty = { ...WORKER_LIMITS, seconds: { ...WORKER_LIMITS.seconds, check: 1 } };

  test('stops a task at its limit of time, and runs the next one in a new worker', async () => {
    const inWorker = runnerOf(workerPool(storage, hasty));
    const [endless, next] = [inWorker('check', ENDLESS), inWorker('roster', LIST)];
    await expect.poll(() => started().length).toBe(1);
    const stopped = once(started()[0]!, 'exit');
    await expect(endless).rejects.toMatchObject({ code: 'check-too-long', values: { limit: 1 } });
    await stopped;
    expect((await next).people.map(({ lastName }) => lastName)).toEqual(['Alpha', 'Bêta', 'Gamma']);
  });

  test('stops a task at its limit of memory', async () => {
    const inWorker = runnerOf(workerPool(storage, { ...WORKER_LIMITS, megabytes: 60 }));
    await expect(inWorker('check', ENDLESS)).rejects.toMatchObject({ code: 'too-much-memory', values: { limit: 60 } });
  });

  test('gives a teacher one of its two workers, and takes ten tasks of theirs at most', async () => {
    const pool = workerPool(storage);
    const asked = [...Array(11).fill('first'), 'second', 'third'];
    const results = Promise.allSettled(asked.map((id) => runnerOf(pool, id)('roster', LIST)));
    const waits = (id: string) => pool.progressOf(id).map(({ isWaiting }) => isWaiting);
    expect(['first', 'second', 'third'].map(waits)).toEqual([[false, ...Array(9).fill(true)], [false], [true]]);
    expect(
      (await results).map((result) => ('reason' in result ? result.reason.code : result.value.people.length)),
    ).toEqual([...Array(10).fill(3), 'busy', 3, 3]);
    expect(started()).toHaveLength(2);
  });

  test('brings an error back with its class, its line and its exact numbers', () => {
    const error = Object.assign(new StudyError('min-above-max', ['a', 1], { min: new Fraction(-1, 3), names: ['A'] }), {
      line: 4,
    });
    const back = unpackError(structuredClone(packError(error))) as StudyError;
    expect(back).toBeInstanceOf(StudyError);
    expect(back).toMatchObject({ code: 'min-above-max', path: ['a', 1], line: 4, values: { names: ['A'] } });
    expect((back.values.min as Fraction).toFraction()).toBe('-1/3');
  });
});

test.each([
  [3, 1],
  [24, 2],
])('answers that %i students give during a regrade are marked on the new file', async (count, rounds) => {
  const { classId, item, marks } = await classWith(teacher);
  for (let n = 3; n < count; n++) await teacher.ok('POST', `/teach/classes/${classId}/students`, { lastName: `N${n}` });
  const { students, teacherId } = await teacher.ok('GET', `/teach/classes/${classId}`);
  const pupils = await Promise.all(students.map((student: never) => pupilWith(origin, student)));
  // On the old file 0.7 and 0.6 are wrong in the same way, so only the count of answers shows that the first student's work has changed.
  await pupils[0].answer(item, 'width', '0.7');

  const run = runnerOf(workerPool(storage)) as (...args: unknown[]) => Promise<unknown>;
  let regrades = 0;
  async function inWorker(...args: unknown[]): Promise<unknown> {
    const result = await run(...args);
    if (args[0] === 'regrade' && ++regrades === 1) for (const { answer } of pupils) await answer(item, 'width', '0.6');
    return result;
  }
  const engine = CLUSTER ? 'postgres' : 'sqlite';
  const context = { db, engine, teacherId, lang: 'en', now: START, inWorker } as TeacherContext;
  // IT Ja becomes 0.4 + 0.2 = 0.6, which earns one question in three: 20/3.
  const report = await regrade(context, await ownItem(context, item), EXERCISE.replace('±0.1', '±0.2'), false);
  expect([report.regraded, report.changes.length, regrades]).toEqual([count, count, rounds]);
  expect(await marks()).toEqual(Array(count).fill(6.67));
});
