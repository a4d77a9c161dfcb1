/** The database that write-classroom.ts left, migrated and served by today's code. */
import { writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { classroomApp } from '../../src/classroom/api/app.ts';
import { openDatabase } from '../../src/classroom/api/database/open.ts';
import { handler } from '../../src/node/server/handler.ts';
import { listen } from '../../src/node/server/listen.ts';
import type { Storage } from '../../src/classroom/api/database/storage.ts';
import { Client } from '../classroom/support/client.ts';
import { pupilWith, teacherFrom } from '../classroom/support/school.ts';
import { CLUSTER, temporaryStorage } from '../classroom/support/storage.ts';
import { bytesOf, EQUATION, jsonOf, PASSWORD, SHIM } from './samples.ts';

const story = jsonOf(`classroom-${CLUSTER ? 'postgres' : 'sqlite'}.json`);
const { classId, exam, homework, students } = story;
const minute = (count: number): number => story.start + count * 60_000;

/** Runs SQL without Maillon, and so without migrating. */
async function query({ data, databaseUrl }: Storage, statement: string): Promise<Record<string, unknown>[]> {
  if (!databaseUrl) {
    const database = new Sqlite(join(data, 'maillon.sqlite'));
    const rows = database.prepare(statement).all();
    database.close();
    return rows;
  }
  const client = new pg.Client(databaseUrl);
  await client.connect();
  return (await client.query(statement).finally(() => client.end())).rows;
}

async function releasedStorage(): Promise<Storage> {
  const storage = await temporaryStorage();
  onTestFinished(() => storage.remove());
  if (CLUSTER) await query(storage, gunzipSync(bytesOf('classroom.sql.gz')).toString());
  else writeFileSync(join(storage.data, 'maillon.sqlite'), gunzipSync(bytesOf('classroom.sqlite.gz')));
  return storage;
}

/** The server after an upgrade, ten minutes into an exam of sixty. */
async function upgraded() {
  const storage = await releasedStorage();
  vi.useFakeTimers({ toFake: ['Date'], now: minute(10) });
  const database = await openDatabase(storage);
  const app = await classroomApp(database, { clock: () => Date.now() });
  const server = await listen(
    0,
    handler(app, (_, response) => response.end()),
  );
  onTestFinished(async () => {
    vi.useRealTimers();
    server.close();
    await database.db.destroy();
  });
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const teacher = new Client(origin);
  await teacher.ok('POST', '/teacher/sign-in', { email: 'prof@example.org', password: PASSWORD });
  return {
    origin,
    teacher,
    pupil: (rank: number) => pupilWith(origin, students[rank]),
    rowsOf: async ({ id }) => (await teacher.ok('GET', `/teach/assignments/${id}/gradebook`)).rows,
    script: ({ item }, rank: number) => teacher.ok('GET', `/teach/items/${item}/students/${students[rank].id}`),
  };
}

test('migrating keeps every value of every row', async () => {
  const storage = await releasedStorage();
  const listing = CLUSTER
    ? "select tablename as name from pg_tables where schemaname = 'public'"
    : "select name from sqlite_schema where type = 'table'";
  const tables = (await query(storage, listing)).map(({ name }) => String(name));
  const rowsIn = (table: string) => query(storage, `select * from "${table}"`);
  const before = await Promise.all(tables.map(rowsIn));
  // Better Auth writes to this table only when it sends mail, which Maillon never has it do.
  expect(tables.filter((_, index) => before[index]!.length === 0)).toEqual(['teacher_verification']);

  await (await openDatabase(storage)).db.destroy();
  for (const [index, table] of tables.entries()) {
    const after = await rowsIn(table);
    expect(after, table).toEqual(expect.arrayContaining(before[index]!.map((row) => expect.objectContaining(row))));
    if (table !== 'kysely_migration') expect(after, table).toHaveLength(before[index]!.length);
  }
});

test('open sessions, an unused invitation and the class code still let people in', async () => {
  const { origin } = await upgraded();
  const sessionOf = (cookies) => Object.assign(new Client(origin), { cookies: new Map(cookies) }).ok('GET', '/session');
  expect((await sessionOf(story.cookies.teacher)).teacher).toMatchObject({
    name: 'Enseignante',
    email: 'prof@example.org',
  });
  expect((await sessionOf(story.cookies.student)).student).toMatchObject({ id: students[0].id, lastName: 'Alpha' });
  expect(await (await teacherFrom(origin, story.invitation)).ok('GET', '/teach/classes')).toEqual([]);
  expect(await new Client(origin).ok('POST', '/student/sign-in', { code: story.joinCode })).toMatchObject({
    joins: '1re année',
  });
  const wrong = { email: 'prof@example.org', password: `${PASSWORD}!` };
  expect(await new Client(origin).refusal('POST', '/teacher/sign-in', wrong)).toBe('wrong-password');
});

test('the teacher finds the class, its assignments and their exercises', async () => {
  const { teacher } = await upgraded();
  const read = (path: string) => teacher.ok('GET', `/teach/${path}`);
  expect(await read(`classes/${classId}`)).toMatchObject({
    name: '1re année',
    timeZone: 'Indian/Reunion',
    students: [
      { ...students[0], lastName: 'Alpha', firstName: 'Un', email: 'un@example.org', idNumber: '007' },
      { ...students[1], lastName: 'Bêta', firstName: 'Deux', email: 'deux@example.org', idNumber: '008' },
      { ...students[2], lastName: 'Gamma', firstName: 'Trois', email: '', idNumber: '' },
    ],
  });
  expect(await read(`assignments/${exam.id}`)).toMatchObject({
    ...{ title: 'Contrôle', opensAt: minute(0), dueAt: minute(60), releasedAt: null, attempts: 3, scale: 20 },
    ...{
      feedback: 'verdict',
      solutions: 'after-due',
      items: [{ id: exam.item, title: 'Play of the shim', points: 6 }],
    },
  });
  expect(await read(`assignments/${homework.id}`)).toMatchObject({
    ...{ title: 'Devoir', dueAt: null, releasedAt: minute(7), attempts: null, scale: 7.5 },
    ...{ feedback: 'on-release', solutions: 'on-release', items: [{ title: 'The gate roller', points: 7 }] },
  });
  expect((await read(`exercises/${story.exerciseId}`)).source).toBe(SHIM);
  expect((await read(`items/${exam.item}`)).source).toBe(SHIM.replace('within: 0.001', 'within: 0.02'));
});

test('the gradebook has the marks, the override and the extra time', async () => {
  const { rowsOf } = await upgraded();
  expect(await rowsOf(exam)).toMatchObject([
    { earned: [6], mark: 20, overridden: [], extraMinutes: 0 },
    { earned: [2], mark: 6.67, overridden: [], extraMinutes: 20 },
    { earned: [1.5], mark: 5, overridden: [0], extraMinutes: 0 },
  ]);
  // The chain is worth 2 of the 7 points, on a scale of 7.5.
  expect((await rowsOf(homework)).map(({ mark }) => mark)).toEqual([2.14, null, null]);
});

test('scripts have their variant, every answer with its time, the draft and the comment', async () => {
  const { script } = await upgraded();
  const scripts = await Promise.all([script(exam, 0), script(exam, 1), script(homework, 0)]);
  expect(scripts.map(({ paper }) => paper.dimensions.map(({ size }) => size))).toEqual(story.sizes);
  expect(scripts[0].history).toMatchObject([
    { question: 'equation', text: EQUATION, at: minute(1), status: 'correct' },
    { question: 'max', text: story.max, at: minute(2), status: 'correct' },
    { question: 'width', text: '7', at: minute(3), status: 'wrong' },
    { question: 'width', text: '8', at: minute(4), status: 'wrong' },
    { question: 'width', text: '400 µm', at: minute(5), status: 'correct' },
  ]);
  expect(scripts[1]).toMatchObject({ history: [{ text: '0,4', at: minute(6) }], drafts: { equation: 'Ja maxi = A2' } });
  expect(scripts[2].history).toMatchObject([{ question: 'chain', at: minute(7), status: 'correct' }]);
  expect(await script(exam, 2)).toMatchObject({ history: [], override: 1.5, comment: 'Copie rendue sur papier.' });
});

test('students sign in with their codes and carry on, within the attempts and the time that they had left', async () => {
  const { pupil, rowsOf, script } = await upgraded();
  const one = await pupil(0);
  expect((await one.answer(exam.item, 'width', '9')).body.error.code).toBe('no-attempt-left');
  // A request that was sent again across the upgrade is not counted twice.
  expect((await one.answer(exam.item, 'equation', EQUATION, 'first-request')).status).toBe(200);
  expect((await script(exam, 0)).history).toHaveLength(5);

  vi.setSystemTime(minute(70));
  const sheetOf = async (rank: number) => (await pupil(rank)).client.ok('GET', `/class/items/${exam.item}`);
  expect((await sheetOf(0)).access).toMatchObject({ phase: 'closed', dueAt: minute(60) });
  expect(await sheetOf(1)).toMatchObject({
    access: { phase: 'open', dueAt: minute(80) },
    drafts: { equation: 'Ja maxi = A2' },
  });
  await (await pupil(1)).answer(exam.item, 'equation', EQUATION);
  expect((await rowsOf(exam)).map(({ mark }) => mark)).toEqual([20, 13.33, 5]);
});
