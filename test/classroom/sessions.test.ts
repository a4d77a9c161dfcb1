import { describe, expect, test } from 'vitest';
import { readSettings } from '../../src/node/server/settings.ts';
import { START, startClassroom } from './support/in-process.ts';
import { classWith, pupilWith } from './support/school.ts';
import type { Pupil } from './support/school.ts';

const { origin, clock, db, teacher } = await startClassroom(undefined, {});
const MINUTE = 60_000;
const WEEK = 7 * 24 * 60;

/** Whether a student is signed in so many minutes after noon. Asking this way is not a use of the session. */
async function isInAt({ client }: Pupil, minutes: number): Promise<boolean> {
  clock.now = START + minutes * MINUTE;
  return Boolean((await client.ok('GET', '/session')).student);
}
async function useAt({ client }: Pupil, minutes: number): Promise<string | undefined> {
  clock.now = START + minutes * MINUTE;
  return client.refusal('POST', '/class/presence');
}

describe('a student’s session', () => {
  test('ends for good after thirty minutes without use, and the draft is there at the next sign-in', async () => {
    const { one, item } = await classWith(teacher);
    await one.client.ok('PUT', `/class/items/${item}/draft`, { question: 'width', text: '0,' });
    expect([await isInAt(one, 29.99), await isInAt(one, 30), await isInAt(one, 0)]).toEqual([true, false, false]);
    expect((await one.answer(item, 'width', '0,4')).status).toBe(401);
    expect((await (await pupilWith(origin, one)).client.ok('GET', `/class/items/${item}`)).drafts).toEqual({
      width: '0,',
    });
  });

  test('lasts while it is used, which keeps no other session alive', async () => {
    const { one } = await classWith(teacher);
    const elsewhere = await pupilWith(origin, one);
    for (const minutes of [25, 50, 75]) expect(await useAt(one, minutes)).toBeUndefined();
    expect([await isInAt(elsewhere, 75), await isInAt(one, 104), await isInAt(one, 105)]).toEqual([false, true, false]);
  });

  test('is written to no more than once in three minutes', async () => {
    const { one, two } = await classWith(teacher);
    await useAt(one, 2.9);
    await useAt(two, 3);
    expect([await isInAt(one, 30), await isInAt(two, 32)]).toEqual([false, true]);
  });

  test('ends after seven days however much it is used, and is cleared away at the next sign-in', async () => {
    const { one, two } = await classWith(teacher);
    const sessions = db.selectFrom('student_session').select('studentId');
    await db
      .updateTable('student_session')
      .set({ seenAt: START + (WEEK - 2) * MINUTE })
      .execute();
    expect([await useAt(one, WEEK - 1), await useAt(one, WEEK)]).toEqual([undefined, 'signed-out']);
    await pupilWith(origin, two);
    expect(await sessions.execute()).toEqual([{ studentId: two.id }]);
  });

  test('from before the idle limit starts to count when it is next seen', async () => {
    const { one } = await classWith(teacher);
    await db.updateTable('student_session').set({ seenAt: null }).execute();
    expect([await isInAt(one, 100), await isInAt(one, 129), await isInAt(one, 130)]).toEqual([true, true, false]);
  });
});

describe('during an exam', () => {
  test('a student may think for four hours and then answer; the limit runs again from the end', async () => {
    const { one, two, three, item, path } = await classWith(teacher, {
      opens: '2027-03-27T12:20',
      due: '2027-03-27T16:20',
    });
    await teacher.ok('PUT', `${path}/students/${three.id}/extra-time`, { minutes: 80 });
    clock.now = START + 260 * MINUTE;
    expect((await one.answer(item, 'width', '0,4')).status).toBe(200);
    expect([await isInAt(two, 289), await isInAt(two, 290)]).toEqual([true, false]);
    expect([await isInAt(three, 369), await isInAt(three, 370)]).toEqual([true, false]);
  });

  test('extra time of a day does not keep a session for a day', async () => {
    const { one, two, path } = await classWith(teacher, { due: '2027-03-27T13:00' });
    await teacher.ok('PUT', `${path}/students/${one.id}/extra-time`, { days: 1 });
    expect([await isInAt(one, 45), await isInAt(two, 45)]).toEqual([false, true]);
  });

  test('that the teacher ends early, the limit runs from the release', async () => {
    const { one, path } = await classWith(teacher, { due: '2027-03-27T18:00' });
    clock.now = START + 60 * MINUTE;
    await teacher.ok('PUT', `${path}/release`, { released: true });
    expect([await isInAt(one, 89), await isInAt(one, 90)]).toEqual([true, false]);
  });

  test.each([
    ['six hours', { due: '2027-03-27T18:00' }, true],
    ['longer, as homework is', { due: '2027-03-27T18:01' }, false],
    ['an hour, once the session has lapsed', { opens: '2027-03-27T12:30', due: '2027-03-27T13:30' }, false],
  ])('whether an assignment counts as one when it is open for %s', async (_, rules, isKept) => {
    const { one } = await classWith(teacher, rules);
    expect(await isInAt(one, 45)).toBe(isKept);
  });
});

test('the idle limit is a setting, of ten minutes to a week', () => {
  const read = (text: string) => readSettings({}, { MAILLON_IDLE_MINUTES: text }).idleMinutes;
  expect(['', '10', ' 10080 '].map(read)).toEqual([undefined, 10, 10_080]);
  for (const text of ['9', '10081', '1h', '12.5'])
    expect(() => read(text)).toThrow(/MAILLON_IDLE_MINUTES.*10 to 10080/);
});
