import { describe, expect, test } from 'vitest';
import { networkOf } from '../../src/classroom/api/accounts/guess-limits.ts';
import { Client } from './support/client.ts';
import { startClassroom } from './support/in-process.ts';
import { classWith, PASSWORD, teacherFrom } from './support/school.ts';

// As behind an HTTPS proxy, so that each test can come from an address of its own.
const { origin, clock, db, teacher, newToken } = await startClassroom('https://maillon.example.org');
const MINUTE = 60_000;
const SIGNS = '23456789ABCDEFGHJKMNPQRSTUVWXYZ';

const post = async (address: string, path: string, body: object, client = new Client(origin)): Promise<number> =>
  (await client.send('POST', path, body, { 'x-forwarded-for': address })).status;
const enter = (address: string, code: string): Promise<number> => post(address, '/student/sign-in', { code });
const times = <T>(count: number, run: (n: number) => Promise<T>): Promise<T[]> =>
  Promise.all(Array.from({ length: count }, (_, n) => run(n)));
const countOf = (statuses: number[], status: number): number => statuses.filter((other) => other === status).length;
/** The code with one sign replaced by the one that comes `step` after it. */
const mistype = (code: string, at: number, step = 1): string =>
  code.slice(0, at) + SIGNS[(SIGNS.indexOf(code[at]!) + step) % SIGNS.length] + code.slice(at + 1);

/** Brings the counts that `fail` starts up to `count`, which spares the test thousands of requests. */
async function afterFailures(count: number, fail: () => Promise<number>): Promise<void> {
  await db.deleteFrom('throttle').execute();
  expect(await fail()).toBe(401);
  await db.updateTable('throttle').set({ count }).execute();
}

const { classId, one, two } = await classWith(teacher);
await teacher.ok('PUT', `/teach/classes/${classId}/joining`, { open: true });
const { joinCode } = await teacher.ok('GET', `/teach/classes/${classId}`);

describe(
  'a room of 200 behind one address, all at once and with three typing errors each',
  { timeout: 180_000 },
  () => {
    const codes: string[] = [];

    test('joins with the class code', async () => {
      const seen = await times(200, async (n) => {
        const statuses = [];
        for (const at of [7, 6, n % 8]) statuses.push(await enter('room', mistype(joinCode, at)));
        statuses.push(await enter('room', joinCode));
        const person = { code: joinCode, firstName: 'Student', lastName: `N${n}` };
        const { body, status } = await new Client(origin).send('POST', '/student/join', person, {
          'x-forwarded-for': 'room',
        });
        codes.push(body.code);
        return [...statuses, status].join();
      });
      expect(new Set(seen)).toEqual(new Set(['401,401,401,200,200']));
    });

    test('then signs in with personal codes, and its teacher with a password', async () => {
      await teacherFrom(origin, await newToken(), 'room@example.org');
      const seen = await times(200, async (n) => {
        const statuses = [];
        for (const at of [9, 8, n % 10]) statuses.push(await enter('room', mistype(codes[n]!, at)));
        return [...statuses, await enter('room', codes[n]!)].join();
      });
      expect(new Set(seen)).toEqual(new Set(['401,401,401,200']));
      expect(await post('room', '/teacher/sign-in', { email: 'room@example.org', password: PASSWORD })).toBe(200);
    });
  },
);

describe('codes', () => {
  test('that are right count against nobody', async () => {
    await db.deleteFrom('throttle').execute();
    expect(new Set(await times(60, (n) => enter('a', n % 2 ? joinCode : one.code)))).toEqual(new Set([200]));
    expect(await db.selectFrom('throttle').selectAll().execute()).toEqual([]);
  });

  test('are all refused for the rest of ten minutes once an address has 2000 wrong ones of that kind', async () => {
    await afterFailures(1999, () => enter('b', mistype(joinCode, 0)));
    clock.now += 10 * MINUTE - 1;
    expect([await enter('b', joinCode), await enter('b', mistype(joinCode, 1))]).toEqual([200, 401]);
    expect([await enter('b', joinCode), await enter('b', one.code), await enter('c', joinCode)]).toEqual([
      429, 200, 200,
    ]);
    clock.now += 1;
    expect([await enter('b', mistype(joinCode, 0)), await enter('b', joinCode)]).toEqual([401, 200]);
    expect(await db.selectFrom('throttle').select('count').execute()).toEqual([{ count: 1 }]);
  });

  test('sent a hundred at once pass the limit by nine at most', async () => {
    await afterFailures(1990, () => enter('d', 'AAAAAAAAAA'));
    const statuses = await times(100, (n) => enter('d', `${SIGNS[n % 25]}${SIGNS[Math.floor(n / 25)]}222`.repeat(2)));
    expect(countOf(statuses, 401)).toBeGreaterThanOrEqual(10);
    expect(countOf(statuses, 429)).toBeGreaterThanOrEqual(81);
    expect(await enter('d', one.code)).toBe(429);
  });

  test.each([0, 9])('of which all but sign %i is known get ten tries, and hold up nobody else', async (at) => {
    const address = `glimpse ${at}`;
    for (let step = 1; step <= 10; step++) expect(await enter(address, mistype(two.code, at, step))).toBe(401);
    expect([await enter(address, two.code), await enter(address, one.code)]).toEqual([429, 200]);
  });
});

describe('a teacher', async () => {
  const email = 'guarded@example.org';
  const ownBrowser = await teacherFrom(origin, await newToken(), email);
  const signIn = (address: string, password: string, client?: Client) =>
    post(address, '/teacher/sign-in', { email, password }, client);

  test('may send the right password any number of times at once', async () => {
    expect(new Set(await times(12, () => signIn('e', PASSWORD)))).toEqual(new Set([200]));
  });

  test('is not locked out of their own browser by guesses from the room, and that browser has ten tries', async () => {
    await afterFailures(10, () => signIn('f', 'a guess'));
    const forged = ownBrowser.at(origin);
    for (const [name, value] of forged.cookies) forged.cookies.set(name, value.replace('.', 'x.'));
    expect(await times(3, (n) => signIn('f', PASSWORD, [undefined, teacher.at(origin), forged][n]))).toEqual([
      429, 429, 429,
    ]);
    expect(await signIn('f', PASSWORD, ownBrowser)).toBe(200);

    await afterFailures(10, () => signIn('f', 'a guess', ownBrowser));
    expect([await signIn('g', PASSWORD, ownBrowser), await signIn('f', PASSWORD)]).toEqual([429, 200]);
  });

  test('waits once the address has a hundred wrong passwords, at whichever accounts', async () => {
    const guessAt = (other: string) => post('h', '/teacher/sign-in', { email: other, password: 'a guess' });
    await afterFailures(99, () => guessAt('first@example.org'));
    expect([await guessAt('second@example.org'), await signIn('h', PASSWORD)]).toEqual([401, 429]);
  });
});

test.each([
  ['192.0.2.7', '192.0.2.7'],
  ['::ffff:192.0.2.7', '192.0.2.7'],
  ['2001:db8:1:2:3:4:5:6', '2001:db8:1:2'],
  ['2001:0DB8:1:2::9', '2001:db8:1:2'],
  ['2001:db8::5:6:7:8:9', '2001:db8:0:5'],
  ['fe80::1%eth0', 'fe80:0:0:0'],
  ['::1', '0:0:0:0'],
])('guesses from %s are counted as from %s', (address, network) => expect(networkOf(address)).toBe(network));
