import { randomUUID } from 'node:crypto';
import readWorkbook from 'read-excel-file/universal';
import { describe, expect, test } from 'vitest';
import { START, startClassroom } from './support/in-process.ts';
import { classWith, EQUATION, EXERCISE } from './support/school.ts';
import type { Pupil } from './support/school.ts';

const { clock, db, teacher } = await startClassroom();
const at = (minutes: number): number => START + minutes * 60_000;

/** An exam from noon to one o'clock, of three questions at 2 points each. */
async function exam(rules: object = {}) {
  const school = await classWith(teacher, { due: '2027-03-27T13:00', ...rules });
  const { item, path } = school;
  const scriptPath = ({ id }: Pupil): string => `/teach/items/${item}/students/${id}`;
  const script = (pupil: Pupil) => teacher.ok('GET', scriptPath(pupil));
  return {
    ...school,
    script,
    /** An answer submitted at one minute of the exam, which arrives at another. */
    deliver(
      pupil: Pupil,
      question: string,
      text: string,
      [submitted, arrived]: number[],
      requestId: string = randomUUID(),
    ) {
      clock.now = at(arrived!);
      const waited = at(arrived!) - at(submitted!);
      return pupil.client.send('POST', `/class/items/${item}/answers`, { question, text, requestId, waited });
    },
    decide: async (pupil: Pupil, rank: number, accepted: boolean) =>
      teacher.refusal('PUT', `${scriptPath(pupil)}/late/${(await script(pupil)).late[rank].id}`, { accepted }),
    statuses: async (pupil: Pupil) => (await script(pupil)).late.map(({ status }) => status),
    waiting: async () => (await teacher.ok('GET', `${path}/gradebook`)).rows.map(({ late }) => late[0]),
  };
}

describe('an answer submitted before the deadline and delivered after it', () => {
  test('is kept once with both times, earns nothing, and tells the student nothing of its worth', async () => {
    const { one, two, item, deliver, script, marks, waiting } = await exam();
    const kept = { question: 'width', text: '0,4', submittedAt: at(58), at: at(65), status: 'waiting' };
    const { body } = await deliver(one, 'width', '0,4', [58, 65], 'press');
    await deliver(one, 'width', '0,4', [58, 66], 'press');
    await deliver(one, 'width', ' 0,4 ', [59, 66]);
    expect(body.late).toEqual([kept]);
    expect([body.questions.width.answer, body.questions.width.feedback]).toEqual(['', undefined]);
    expect((await one.client.ok('GET', `/class/items/${item}`)).late).toEqual([kept]);
    expect((await script(one)).late).toMatchObject([
      { ...kept, wasInTime: true, keyWasShown: true, ifAccepted: { status: 'correct', computed: 2 } },
    ]);
    expect([await marks(), await waiting()]).toEqual([
      [null, null, null],
      [1, 0, 0],
    ]);
    const onAgenda = async ({ client }: Pupil) =>
      (await client.ok('GET', '/class/assignments')).assignments[0].items[0].late;
    expect([await onAgenda(one), await onAgenda(two)]).toEqual([1, 0]);
    expect((await two.client.ok('GET', `/class/items/${item}`)).late).toEqual([]);
  });

  test('counts once the teacher accepts it, for good, and each decision is audited', async () => {
    const { one, deliver, decide, script, marks, waiting, statuses } = await exam();
    await deliver(one, 'width', '1', [30, 30]);
    await deliver(one, 'width', '0,4', [58, 65], 'press');
    expect(await decide(one, 0, false)).toBeUndefined();
    expect([await statuses(one), (await waiting())[0], (await marks())[0]]).toEqual([['declined'], 0, 0]);
    expect((await one.client.ok('GET', '/class/assignments')).assignments[0].items[0].late).toBe(0);
    expect(await Promise.all([decide(one, 0, true), decide(one, 0, true)])).toEqual([undefined, undefined]);
    expect([await statuses(one), (await marks())[0]]).toEqual([['accepted'], 6.67]);
    expect(await decide(one, 0, false)).toBe('late-accepted');
    expect((await deliver(one, 'width', '0,4', [58, 70], 'press')).body.questions.width.answer).toBe('0,4');
    expect((await script(one)).history).toMatchObject([
      { text: '1' },
      { submittedAt: at(58), at: at(65), status: 'correct' },
    ]);

    const audit = await db
      .selectFrom('audit')
      .selectAll()
      .where('studentId', '=', one.id)
      .where('action', '=', 'work.late')
      .execute();
    const details = audit.map(({ detail }) => JSON.parse(detail));
    for (const accepted of [false, true])
      expect(details).toContainEqual(
        expect.objectContaining({ accepted, question: 'width', submittedAt: at(58), at: at(65) }),
      );
  });

  test('is in time up to the student’s own deadline, or to the release', async () => {
    const { one, two, three, path, deliver, script } = await exam({ feedback: 'on-release', solutions: 'never' });
    await teacher.ok('PUT', `${path}/students/${two.id}/extra-time`, { minutes: 10 });
    await deliver(one, 'width', '1', [60, 90]);
    await deliver(one, 'max', '1', [61, 90]);
    await deliver(two, 'width', '1', [70, 90]);
    clock.now = at(40);
    await teacher.ok('PUT', `${path}/release`, { released: true });
    await deliver(three, 'width', '1', [41, 42]);
    const facts = async (pupil: Pupil) => (await script(pupil)).late.map((late) => [late.wasInTime, late.keyWasShown]);
    expect(await facts(three)).toEqual([[false, true]]);
    await teacher.ok('PUT', `${path}/release`, { released: false });
    expect([...(await facts(one)), ...(await facts(two))]).toEqual([
      [true, false],
      [false, false],
      [true, false],
    ]);
  });

  test('gives no more attempts than the rules do', async () => {
    const { one, two, deliver, decide } = await exam({ attempts: 1 });
    await deliver(one, 'width', '1', [30, 30]);
    expect((await deliver(one, 'width', '0,4', [58, 65])).body.error.code).toBe('closed');
    await deliver(two, 'width', '1', [57, 65]);
    await deliver(two, 'width', '0,4', [58, 65]);
    expect([await decide(two, 0, true), await decide(two, 1, true)]).toEqual([undefined, 'late-no-attempt']);
  });

  test('that cannot be marked is kept for the teacher to read, and replaces nothing', async () => {
    const { one, item, deliver, decide, marks } = await exam();
    await deliver(one, 'width', '0,4', [30, 30]);
    expect((await deliver(one, 'width', ' ', [57, 65])).body.error.code).toBe('closed');
    await deliver(one, 'width', '1.250,5', [58, 65]);
    expect([await decide(one, 0, true), (await marks())[0]]).toEqual(['late-unreadable', 6.67]);
    await deliver(one, 'max', '5', [59, 65]);
    await teacher.ok('POST', `/teach/items/${item}/regrade`, {
      source: EXERCISE.replace(/ {2}max:.*\n/, ''),
      dryRun: false,
    });
    expect(await decide(one, 1, true)).toBe('late-unreadable');
  });

  test('takes the place of the draft that began it, and of no other', async () => {
    const { one, item, deliver, script } = await exam();
    for (const question of ['width', 'max']) {
      clock.now = at(50);
      await one.client.ok('PUT', `/class/items/${item}/draft`, { question, text: '0,' });
      await deliver(one, question, question === 'width' ? '0,4' : '12', [58, 65]);
    }
    expect((await script(one)).drafts).toEqual({ max: '0,' });
  });

  test('is one of twenty at most, for a question', async () => {
    const { one, deliver } = await exam();
    const statuses = [];
    for (let n = 0; n <= 20; n++) statuses.push((await deliver(one, 'width', `${n}`, [58, 65])).status);
    expect([...statuses, (await deliver(one, 'max', '0', [58, 65])).status]).toEqual([
      ...Array(20).fill(200),
      409,
      200,
    ]);
  });

  test('cannot be decided through another student’s script', async () => {
    const { one, two, item, deliver, script } = await exam();
    await deliver(one, 'width', '0,4', [58, 65]);
    const path = `/teach/items/${item}/students/${two.id}/late/${(await script(one)).late[0].id}`;
    expect(await teacher.refusal('PUT', path, { accepted: true })).toBe('not-found');
  });
});

describe('the order of answers', () => {
  test('holds when one that was left on another computer arrives after a newer one', async () => {
    const { one, deliver, decide, statuses, waiting } = await exam();
    await deliver(one, 'width', '0,4', [30, 30]);
    expect((await deliver(one, 'width', '1', [10, 40])).body.questions.width).toMatchObject({
      answer: '0,4',
      attempts: 1,
    });
    expect([await statuses(one), (await waiting())[0], await decide(one, 0, true)]).toEqual([
      ['replaced'],
      0,
      'late-replaced',
    ]);
  });

  test('holds for two that waited together, though the first spent longer on its way', async () => {
    const { one, two, deliver, script } = await exam();
    await deliver(one, 'width', '1', [10.2, 40]);
    expect((await deliver(one, 'width', '0,4', [10.1, 40])).body.questions.width.answer).toBe('0,4');
    await deliver(two, 'width', '1', [10.2, 70]);
    await deliver(two, 'width', '0,4', [10.1, 70]);
    expect((await script(two)).late.map(({ text }) => text)).toEqual(['1', '0,4']);
  });
});

test('after a room has lost its network, what was submitted in time is accepted at once, oldest first', async () => {
  const { one, two, three, path, deliver, decide, marks, waiting } = await exam();
  await deliver(one, 'width', '1', [50, 65]);
  await deliver(one, 'width', '0,4', [55, 65]);
  await deliver(one, 'equation', EQUATION, [60, 65]);
  await deliver(two, 'width', '0,4', [62, 65]);
  await deliver(two, 'max', '1.250,5', [50, 65]);
  await deliver(three, 'width', '0,4', [50, 65]);
  await decide(three, 0, false);
  expect(await teacher.ok('POST', `${path}/accept-late`)).toEqual({ accepted: 3, left: 2 });
  expect([await marks(), await waiting()]).toEqual([
    [13.33, null, null],
    [0, 2, 0],
  ]);
});

test('the workbook lists late answers with both times, and those of an earlier variant', async () => {
  const { one, two, path, deliver, decide } = await exam();
  await deliver(one, 'width', '0,4', [58, 65]);
  await deliver(one, 'max', '5', [59, 65]);
  await deliver(two, 'width', '0,2', [30, 30]);
  await decide(one, 0, true);
  await teacher.ok('PUT', `${path}/students/${two.id}/extra-time`, { minutes: 30, newVariant: true });
  const { bytes } = await teacher.send('GET', `${path}/export?format=xlsx`);
  const [, { data }] = await readWorkbook(new Blob([bytes as BlobPart]));
  expect(data.slice(1).map((row) => [row[0], ...row.slice(4)])).toEqual([
    ['Alpha', '0,4', '2027-03-27 13:05:00', '2027-03-27 12:58:00', 'Late (accepted)'],
    ['Alpha', '5', '2027-03-27 13:05:00', '2027-03-27 12:59:00', 'Late (waiting)'],
    ['Bêta', '0,2', '2027-03-27 12:30:00', null, 'A variant that was set aside'],
  ]);
});

test.each(['its deadline', 'its release'])(
  'after %s a paper takes no draft, and still shows the last one',
  async (end) => {
    const { one, item, path, script } = await exam();
    const save = (text: string) => one.client.refusal('PUT', `/class/items/${item}/draft`, { question: 'width', text });
    clock.now = at(60);
    expect([await save('0'), await save('0,')]).toEqual([undefined, undefined]);
    if (end === 'its deadline') clock.now += 1;
    else await teacher.ok('PUT', `${path}/release`, { released: true });
    expect(await save('0,4')).toBe('closed');
    expect((await one.client.ok('GET', `/class/items/${item}`)).drafts).toEqual({ width: '0,' });
    expect((await script(one)).drafts).toEqual({ width: '0,' });
  },
);
