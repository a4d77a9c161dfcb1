import { statfs } from 'node:fs/promises';
import { sql } from 'kysely';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Client } from './support/client.ts';
import { startClassroom } from './support/in-process.ts';
import { classWith, teacherFrom } from './support/school.ts';
import { CLUSTER } from './support/storage.ts';

vi.mock('node:fs/promises', { spy: true });
const { origin, db, clock, teacher, newToken } = await startClassroom();
const { one, two, item, marks } = await classWith(teacher, { attempts: null });

const run = (statement: string) => sql.raw(statement).execute(db);
const health = async () => {
  const response = await fetch(`${origin}/healthz`);
  return [response.status, (await response.json()).status];
};

/** Makes every write fail, and gives the way to undo that. */
async function refuseWrites(): Promise<() => Promise<unknown>> {
  if (!CLUSTER) return run('pragma query_only = on').then(() => () => run('pragma query_only = off'));
  await run(`create function full_disk() returns trigger language plpgsql as
    $$ begin raise 'could not extend file' using errcode = 'disk_full'; end $$`);
  for (const table of ['setting', 'teacher_session', 'student_session', 'answer'])
    await run(`create trigger full_disk before insert or delete on ${table} execute function full_disk()`);
  return () => run('drop function full_disk cascade');
}

let tests = 0;
beforeEach(() => {
  // What the health check remembers of one test has lapsed by the next.
  clock.now += 60_000 * ++tests;
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  return () => log.mockRestore();
});

test('while nothing can be written, /healthz fails, no sign-out is said to have worked, and marks can be read', async () => {
  const colleague = await teacherFrom(origin, await newToken());
  const stolen = [colleague.at(origin), two.client.at(origin)] as const;
  const signOuts = async () => [
    (await colleague.send('POST', '/teacher/sign-out')).status,
    (await two.client.send('POST', '/student/sign-out')).status,
  ];
  const undo = await refuseWrites();
  try {
    expect((await health())[0]).toBe(503);
    expect(await signOuts()).toEqual([500, 500]);
    expect((await one.answer(item, 'width', '0.4')).body.error.code).toBe('server-fault');
    expect(await marks()).toEqual([null, null, null]);
  } finally {
    await undo();
  }

  clock.now += 30_000;
  expect(await health()).toEqual([200, 'ok']);
  expect(await signOuts()).toEqual([200, 200]);
  for (const client of stolen) expect(await client.ok('GET', '/session')).toEqual({ isSetUp: true });
  expect((await new Client(origin).send('POST', '/teacher/sign-out')).status).toBe(200);
});

describe.skipIf(CLUSTER)('on SQLite', () => {
  test('an answer that finds no room is refused with the cause, and /healthz fails although its own row fits', async () => {
    await run('pragma max_page_count = 1');
    onTestFinished(async () => void (await run('pragma max_page_count = 1000000')));
    let reply;
    for (let n = 0; n < 100 && reply?.status !== 500; n++)
      reply = await one.answer(item, 'max', `${n}`, 'r'.repeat(200));
    expect(reply!.body.error).toEqual({ code: 'server-fault', message: expect.stringContaining('disk is full') });
    expect(await health()).toEqual([503, 'disk-full']);

    await run('pragma max_page_count = 1000000');
    expect((await one.answer(item, 'width', '0.4')).status).toBe(200);
    clock.now += 30_000;
    expect(await health()).toEqual([200, 'ok']);
  });

  test('/healthz fails under 10 MB of free space', async () => {
    const disk = { ...(await statfs('.')), bsize: 1000 };
    vi.mocked(statfs)
      .mockResolvedValueOnce({ ...disk, bavail: 9999 })
      .mockResolvedValueOnce({ ...disk, bavail: 10_000 });
    expect([await health(), await health()]).toEqual([
      [503, 'disk-full'],
      [200, 'ok'],
    ]);
  });
});
