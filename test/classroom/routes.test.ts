import { beforeAll, describe, expect, test } from 'vitest';
import { Client } from './support/client.ts';
import { startClassroom } from './support/in-process.ts';
import { classWith, EXERCISE, PASSWORD, ROSTER, RULES, teacherFrom } from './support/school.ts';

const { app, origin, db, teacher, newToken } = await startClassroom();
const mine = await classWith(teacher);
const colleague = await teacherFrom(origin, await newToken());
const theirs = await classWith(colleague);

const person = { firstName: 'A', lastName: 'B' };
const classForm = { name: 'Renamed', timeZone: 'UTC' };
const assignment = { ...RULES, items: [{ origin: `own:${mine.exerciseId}`, points: 1 }] };

const OPEN = [
  'GET /healthz',
  'GET /api/session',
  ...[
    'invitation/read',
    'invitation/accept',
    'teacher/sign-in',
    'teacher/sign-out',
    'student/sign-in',
    'student/join',
    'student/sign-out',
  ].map((path) => `POST /api/${path}`),
];

/** Every other route, with a body that its owner could send, in an order in which they all succeed. */
const GUARDED: [route: string, body?: object | string][] = [
  ['POST /class/presence'],
  ['GET /class/assignments'],
  ['GET /class/items/:item'],
  ['PUT /class/items/:item/draft', { question: 'max', text: '1' }],
  ['POST /class/items/:item/answers', { question: 'max', text: '1', requestId: 'r' }],
  ['POST /teach/invitations'],
  ['POST /teach/password', { password: PASSWORD }],
  ['GET /teach/tasks'],
  ['GET /teach/exercises'],
  ['POST /teach/exercises', { name: 'x', source: EXERCISE }],
  ['GET /teach/exercises/:exercise'],
  ['GET /teach/classes'],
  ['POST /teach/classes', classForm],
  ['GET /teach/classes/:class'],
  ['PUT /teach/classes/:class', classForm],
  ['PUT /teach/classes/:class/joining', { open: true }],
  ['POST /teach/classes/:class/roster', ROSTER],
  ['POST /teach/classes/:class/students', person],
  ['POST /teach/classes/:class/assignments', assignment],
  ['GET /teach/classes/:class/export'],
  ['PUT /teach/students/:student', person],
  ['GET /teach/assignments/:assignment'],
  ['PUT /teach/assignments/:assignment', { ...RULES, items: [{ id: mine.item, points: 2 }] }],
  ['PUT /teach/assignments/:assignment/release', { released: true }],
  ['POST /teach/assignments/:assignment/preview'],
  ['PUT /teach/assignments/:assignment/students/:student/extra-time', { minutes: 5 }],
  ['GET /teach/assignments/:assignment/gradebook'],
  ['GET /teach/assignments/:assignment/export'],
  ['GET /teach/items/:item'],
  ['GET /teach/items/:item/mistakes'],
  ['POST /teach/items/:item/regrade', { source: EXERCISE, dryRun: false }],
  ['GET /teach/items/:item/students/:student'],
  ['PUT /teach/items/:item/students/:student/late/:late', { accepted: true }],
  ['POST /teach/assignments/:assignment/accept-late'],
  ['PUT /teach/items/:item/students/:student/variant', { variant: 0 }],
  ['PUT /teach/items/:item/students/:student/override', { points: 1, comment: '' }],
  ['POST /teach/students/:student/code'],
  ['DELETE /teach/exercises/:exercise'],
  ['DELETE /teach/students/:student'],
  ['DELETE /teach/assignments/:assignment'],
  ['DELETE /teach/classes/:class'],
];

describe('guards', () => {
  test.each([
    [{ 'sec-fetch-site': 'cross-site' }],
    [{ 'sec-fetch-site': 'same-site' }],
    [{ origin: 'https://elsewhere.example' }],
    [{ origin: 'null' }],
    [{ 'content-type': 'text/plain' }],
    [{ 'content-type': 'application/x-www-form-urlencoded' }],
  ])('a request with %j is refused as cross-site, with no CORS header', async (headers) => {
    const reply = await teacher.send('POST', '/teach/classes', classForm, headers);
    expect([reply.status, reply.body.error.code, reply.headers.get('access-control-allow-origin')]).toEqual([
      403,
      'cross-site',
      null,
    ]);
  });

  test('a request from our own origin passes, and is not cached', async () => {
    const reply = await teacher.send('POST', '/teach/classes', classForm, { origin });
    expect([reply.status, reply.headers.get('cache-control')]).toEqual([200, 'no-store']);
  });

  test.each(['same-origin', 'none'])('a request whose site is %s passes', async (site) => {
    expect((await teacher.send('GET', '/teach/classes', undefined, { 'sec-fetch-site': site })).status).toBe(200);
  });

  test('a form is capped at 32 kB and a file at 1 MB', async () => {
    expect(await new Client(origin).refusal('POST', '/student/sign-in', { code: 'A'.repeat(32_000) })).toBe(
      'too-large',
    );
    expect(await teacher.refusal('POST', `/teach/classes/${mine.classId}/roster`, 'A'.repeat(1_000_001))).toBe(
      'too-large',
    );
  });

  test('a body that does not state its length is capped too', async () => {
    const send = async (code: string) => {
      const body = new Blob([JSON.stringify({ code })]).stream();
      const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body, duplex: 'half' };
      return (await fetch(`${origin}/api/student/sign-in`, init)).status;
    };
    expect([await send(mine.two.code), await send('A'.repeat(32_000))]).toEqual([200, 413]);
  });

  test.each([
    ['{', 'The body of the request is not a JSON object.'],
    ['[]', 'The body of the request is not a JSON object.'],
    ['{"name":" ","timeZone":"UTC"}', 'A name is needed, of at most 200 characters.'],
    ['{"name":"A","timeZone":"Mars/Olympus"}', 'There is no such time zone.'],
  ])('the body %s is refused with its cause', async (body, message) => {
    const reply = await teacher.send('POST', '/teach/classes', body);
    expect([reply.status, reply.body.error.message]).toEqual([400, message]);
  });

  test('a zero byte, or a question named like a property of every object, breaks nothing', async () => {
    expect(await teacher.refusal('GET', '/teach/classes/a%00b')).toBe('not-found');
    expect((await mine.two.answer(mine.item, 'max', '1\0')).body.unread.status).toBe('unreadable');
    for (const question of ['__proto__', 'constructor'])
      expect(await mine.two.client.refusal('PUT', `/class/items/${mine.item}/draft`, { question, text: '1' })).toBe(
        'not-found',
      );
  });

  test("a teacher cannot bring another's exercise, item or student into a class of their own", async () => {
    const path = `/teach/classes/${theirs.classId}/assignments`;
    expect(await colleague.refusal('POST', path, assignment)).toBe('not-found');
    expect(await colleague.refusal('POST', path, { ...RULES, items: [{ id: mine.item, points: 1 }] })).toBe(
      'not-found',
    );
    expect(await colleague.refusal('GET', `/teach/items/${theirs.item}/students/${mine.one.id}`)).toBe('not-found');
    expect(await colleague.refusal('PUT', `${theirs.path}/students/${mine.one.id}/extra-time`, { minutes: 1 })).toBe(
      'not-found',
    );
    const lists = JSON.stringify([
      await colleague.ok('GET', '/teach/classes'),
      await colleague.ok('GET', '/teach/exercises'),
      await theirs.one.client.ok('GET', '/class/assignments'),
    ]);
    for (const id of [mine.classId, mine.exerciseId, mine.assignmentId]) expect(lists).not.toContain(id);
  });
});

describe('as a stranger, a student, another class’s student, another teacher and the owner', () => {
  const ids: Record<string, string> = {
    class: mine.classId,
    student: mine.one.id,
    assignment: mine.assignmentId,
    item: mine.item,
    exercise: mine.exerciseId,
  };
  beforeAll(async () => {
    const body = { question: 'width', text: '0,4', requestId: 'late', waited: 1000 };
    await teacher.ok('PUT', `${mine.path}/release`, { released: true });
    await mine.one.client.ok('POST', `/class/items/${mine.item}/answers`, body);
    await teacher.ok('PUT', `${mine.path}/release`, { released: false });
    ids.late = (await teacher.ok('GET', `/teach/items/${mine.item}/students/${mine.one.id}`)).late[0].id;
  });

  test('every route is in this test', () => {
    const routes = app.routes.filter(({ method }) => method !== 'ALL').map(({ method, path }) => `${method} ${path}`);
    expect(routes.sort()).toEqual([...OPEN, ...GUARDED.map(([route]) => route.replace(' ', ' /api'))].sort());
  });

  test.each(GUARDED)('%s', async (route, body = undefined) => {
    const [method, pattern] = route.split(' ') as [string, string];
    const path = `${pattern.replace(/:(\w+)/g, (_, name) => ids[name]!)}?format=csv`;
    const statuses = [];
    for (const client of [new Client(origin), mine.two.client, theirs.one.client, colleague, teacher])
      statuses.push((await client.at(origin).send(method, path, body)).status);
    const other = pattern.includes(':') ? 404 : 200;
    expect(statuses).toEqual(pattern.startsWith('/class') ? [401, 200, other, 401, 401] : [401, 401, 401, other, 200]);
  });
});

test('/healthz answers 200, then 503 once the database is gone', async () => {
  expect((await fetch(`${origin}/healthz`)).status).toBe(200);
  await db.schema.dropTable('setting').execute();
  expect((await fetch(`${origin}/healthz`)).status).toBe(503);
});
