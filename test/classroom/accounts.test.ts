import { describe, expect, test } from 'vitest';
import { Client } from './support/client.ts';
import { startClassroom } from './support/in-process.ts';
import { classWith, PASSWORD, teacherFrom } from './support/school.ts';

// As behind an HTTPS proxy, so that each test can come from an address of its own.
const { origin, clock, teacher, newToken } = await startClassroom('https://maillon.example.org');
const MINUTE = 60_000;
const signIn = (who: string, body: object, address: string) =>
  new Client(origin).send('POST', `/${who}/sign-in`, body, {
    'x-forwarded-for': `whatever-was-claimed-${Math.random()}, ${address}`,
  });
const accept = (token: string, email: string, password = PASSWORD) =>
  new Client(origin).refusal('POST', '/invitation/accept', { token, name: 'N', email, password });

describe('a link', () => {
  test('creates one teacher, even when five people open it at once', async () => {
    const { token } = await teacher.ok('POST', '/teach/invitations');
    const refusals = await Promise.all([1, 2, 3, 4, 5].map((n) => accept(token, `n${n}@example.org`)));
    expect(refusals.sort()).toEqual([...Array(4).fill('link-used'), undefined]);
  });

  test('is not used up by a short password or a taken address', async () => {
    await teacherFrom(origin, await newToken(), 'taken@example.org');
    const token = await newToken();
    expect(await accept(token, 'free@example.org', 'short')).toBe('bad-field');
    expect(await accept(token, 'Taken@Example.org')).toBe('email-taken');
    expect(await accept(token, 'free@example.org')).toBeUndefined();
  });

  test('expires after seven days', async () => {
    const token = await newToken();
    clock.now += 7 * 24 * 60 * MINUTE;
    expect(await accept(token, 'late@example.org')).toBe('link-used');
  });

  test('from an earlier start stops working once a teacher has been created', async () => {
    const [earlier, later] = [await newToken(), await newToken()];
    await teacherFrom(origin, later);
    expect(await accept(earlier, 'second@example.org')).toBe('link-used');
  });
});

describe('a teacher', () => {
  test('who changes password needs the old one, and ends the other sessions', async () => {
    const email = 'change@example.org';
    const first = await teacherFrom(origin, await newToken(), email);
    expect(await first.refusal('POST', '/teach/password', { password: 'not the password' })).toBe('wrong-password');
    const { token } = await first.ok('POST', '/teach/password', { password: PASSWORD });
    await new Client(origin).ok('POST', '/invitation/accept', { token, password: 'another password' });
    expect(await first.refusal('GET', '/teach/classes')).toBe('signed-out');
    expect((await signIn('teacher', { email, password: PASSWORD }, 'a')).status).toBe(401);
    expect((await signIn('teacher', { email: ' Change@example.org', password: 'another password' }, 'a')).status).toBe(
      200,
    );
  });

  test('gets ten tries at a password in ten minutes, however many are sent at once', async () => {
    const email = 'guessed@example.org';
    await teacherFrom(origin, await newToken(), email);
    const replies = await Promise.all(
      Array.from({ length: 14 }, (_, n) => signIn('teacher', { email, password: `guess ${n}` }, 'b')),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([...Array(10).fill(401), ...Array(4).fill(429)]);
    expect((await signIn('teacher', { email, password: PASSWORD }, 'b')).status).toBe(429);
    expect((await signIn('teacher', { email, password: PASSWORD }, 'elsewhere')).status).toBe(200);
    clock.now += 10 * MINUTE;
    expect((await signIn('teacher', { email, password: PASSWORD }, 'b')).status).toBe(200);
  });
});

test('both cookies are HttpOnly, Secure and SameSite=Strict, and signing out ends the session on the server', async () => {
  const email = 'cookie@example.org';
  const { one } = await classWith(await teacherFrom(origin, await newToken(), email));
  for (const [who, body, page] of [
    ['teacher', { email, password: PASSWORD }, '/teach/classes'],
    ['student', { code: one.code }, '/class/assignments'],
  ] as const) {
    const client = new Client(origin);
    const [cookie] = (await client.send('POST', `/${who}/sign-in`, body)).headers.getSetCookie();
    expect(cookie!.split('; ')).toEqual(expect.arrayContaining(['HttpOnly', 'Secure', 'SameSite=Strict']));
    const copied = client.at(origin);
    await copied.ok('GET', page);
    await client.ok('POST', `/${who}/sign-out`);
    expect(await copied.refusal('GET', page)).toBe('signed-out');
  }
});

describe('a personal code', async () => {
  const { one, two, three, item } = await classWith(teacher);

  test('is read in any case, with spaces or a dash', async () => {
    const typed = ` ${one.code.slice(0, 5).toLowerCase()} – ${one.code.slice(5)}\u00a0`;
    expect((await signIn('student', { code: typed }, 'c')).status).toBe(200);
  });

  test('cannot be found by trying: after ten near misses even the right one waits', async () => {
    const near = two.code.slice(0, -1) + (two.code.endsWith('2') ? '3' : '2');
    for (let tries = 0; tries < 10; tries++) expect((await signIn('student', { code: near }, 'd')).status).toBe(401);
    const reply = await signIn('student', { code: two.code }, 'd');
    expect([reply.status, reply.headers.get('retry-after')]).toEqual([429, '600']);
  });

  test('that is reissued stops working, with its sessions, and the work stays', async () => {
    await three.answer(item, 'width', '0,4');
    const { code } = await teacher.ok('POST', `/teach/students/${three.id}/code`);
    expect(await three.client.refusal('GET', '/class/assignments')).toBe('signed-out');
    expect(await three.client.refusal('POST', '/student/sign-in', { code: three.code })).toBe('unknown-code');
    await three.client.ok('POST', '/student/sign-in', { code });
    expect((await three.client.ok('GET', `/class/items/${item}`)).questions.width.answer).toBe('0,4');
  });

  test("does not take answers from another student's tab", async () => {
    const body = { question: 'width', text: '1', requestId: 'r' };
    expect(await one.client.refusal('POST', `/class/items/${item}/answers?student=${two.id}`, body)).toBe('signed-out');
  });
});

test('a class code enrols each name once, and only while enrolment is open', async () => {
  const { classId } = await classWith(teacher);
  const path = `/teach/classes/${classId}`;
  expect((await teacher.ok('GET', path)).joinCode).toBeNull();
  await teacher.ok('PUT', `${path}/joining`, { open: true });
  const { joinCode: code } = await teacher.ok('GET', path);
  const newcomer = new Client(origin);
  expect(await newcomer.ok('POST', '/student/sign-in', { code })).toEqual({ joins: 'Class' });
  expect(await newcomer.refusal('POST', '/student/join', { code, firstName: 'deux', lastName: 'BETA' })).toBe(
    'already-joined',
  );

  const joined = await newcomer.ok('POST', '/student/join', { code, firstName: 'Quatre', lastName: 'Delta' });
  expect((await newcomer.ok('GET', '/class/assignments')).assignments).toHaveLength(1);
  await teacher.ok('PUT', `${path}/joining`, { open: false });
  expect(
    await new Client(origin).refusal('POST', '/student/join', { code, firstName: 'Cinq', lastName: 'Epsilon' }),
  ).toBe('unknown-code');
  await new Client(origin).ok('POST', '/student/sign-in', joined);
});
