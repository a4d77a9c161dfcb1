import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { afterAll, expect, test, vi } from 'vitest';
import { openDatabase } from '../../src/classroom/api/database/open.ts';
import { maillon, serve } from './support/process.ts';
import type { Running } from './support/process.ts';
import { classWith, teacherFrom } from './support/school.ts';
import { CLUSTER, temporaryStorage } from './support/storage.ts';

vi.setConfig({ testTimeout: 120_000 });
const [storage, restored] = [await temporaryStorage(), await temporaryStorage()];
// Both start on the empty database, so they also race to migrate it.
const [first, second] = await Promise.all([serve(storage), serve(storage)]);
const running: Running[] = [first, second];
const teacher = await teacherFrom(first.origin, first.token!, 'teacher@example.org');

afterAll(async () => {
  await Promise.all(running.map((server) => server.stop('SIGKILL')));
  await Promise.all([storage.remove(), restored.remove()]);
});

test('two processes share sessions, and parallel answers to both cannot exceed the attempts', async () => {
  const { one, item } = await classWith(teacher);
  const clients = [one.client, one.client.at(second.origin)];
  const replies = await Promise.all(
    Array.from({ length: 24 }, (_, n) =>
      clients[n % 2]!.send('POST', `/class/items/${item}/answers`, {
        question: 'max',
        text: `${n}`,
        requestId: `${n}`,
      }),
    ),
  );
  expect(replies.map(({ status }) => status).sort()).toEqual([...Array(3).fill(200), ...Array(21).fill(409)]);
  expect((await teacher.at(second.origin).ok('GET', `/teach/items/${item}/students/${one.id}`)).history).toHaveLength(
    3,
  );
});

test('a backup taken while the server runs restores the marks and the sessions, and is never overwritten', async () => {
  const { one, item, path, marks } = await classWith(teacher);
  await one.answer(item, 'width', '0.4');
  const file = join(storage.data, 'backup');
  expect(maillon(storage, 'backup', file)).toMatchObject({ status: 0 });
  await one.answer(item, 'width', '0.5');
  const copy = readFileSync(file);
  expect(maillon(storage, 'backup', file)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('never overwritten'),
  });
  expect(readFileSync(file).equals(copy)).toBe(true);

  if (CLUSTER) expect(spawnSync('pg_restore', ['--no-owner', '--dbname', restored.databaseUrl!, file]).status).toBe(0);
  else copyFileSync(file, join(restored.data, 'maillon.sqlite'));
  const server = await serve(restored);
  running.push(server);
  expect(server.token).toBeUndefined();
  const { rows } = await teacher.at(server.origin).ok('GET', `${path}/gradebook`);
  expect([rows[0].mark, (await marks())[0]]).toEqual([6.67, 0]);
  expect(await server.stop()).toBe(0);
});

test('a database from a newer release is refused', async () => {
  const { db } = await openDatabase(restored);
  await sql`insert into kysely_migration values ('999-future', '2999-01-01')`.execute(db);
  await db.destroy();
  await expect(openDatabase(restored)).rejects.toThrow('newer release of Maillon');
});

test('every acknowledged answer survives kill -9 in the middle of a stream of them', async () => {
  const { one, two, three, item } = await classWith(teacher, { attempts: null });
  await second.stop();
  const acknowledged: string[] = [];
  await Promise.allSettled(
    [one, two, three].map(async ({ id, answer }) => {
      for (let n = 0; n < 100; n++) {
        if ((await answer(item, 'max', `${n}`)).status === 200) acknowledged.push(`${id} ${n}`);
        if (acknowledged.length === 60) void first.stop('SIGKILL');
      }
    }),
  );
  expect(acknowledged.length).toBeGreaterThanOrEqual(60);
  expect(acknowledged.length).toBeLessThan(300);

  const server = await serve(storage);
  running.push(server);
  teacher.origin = server.origin;
  const kept = [];
  for (const { id } of [one, two, three])
    for (const { text } of (await teacher.ok('GET', `/teach/items/${item}/students/${id}`)).history)
      kept.push(`${id} ${text}`);
  expect(kept).toEqual(expect.arrayContaining(acknowledged));
});

test('reset-password prints a link that sets a new password, and names an unknown address', async () => {
  expect(maillon(storage, 'reset-password', 'nobody@example.org')).toMatchObject({
    status: 1,
    stderr: 'No teacher has the address nobody@example.org.\n',
  });
  const [, token] = /invitation\/([\w-]+)/.exec(maillon(storage, 'reset-password', 'Teacher@example.org').stdout)!;
  const form = { email: 'teacher@example.org', password: 'a brand new password' };
  expect(await teacher.refusal('POST', '/teacher/sign-in', form)).toBe('wrong-password');
  await teacher.ok('POST', '/invitation/accept', { token, password: form.password });
  await teacher.ok('POST', '/teacher/sign-in', form);
});
