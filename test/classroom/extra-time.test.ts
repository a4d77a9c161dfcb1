import { describe, expect, test } from 'vitest';
import { START, startClassroom } from './support/in-process.ts';
import { classWith, EQUATION, EXERCISE, maxFor, RULES } from './support/school.ts';
import type { Pupil } from './support/school.ts';

const { clock, db, teacher } = await startClassroom();
const at = (minutes: number): number => START + minutes * 60_000;

/** By default, an exam from noon to one o'clock. */
async function exam(rules: object = {}) {
  const school = await classWith(teacher, { due: '2027-03-27T13:00', ...rules });
  const { item, path } = school;
  const rows = async () => (await teacher.ok('GET', `${path}/gradebook`)).rows;
  return {
    ...school,
    rows,
    give: async ({ id }: Pupil, form: object) =>
      (await teacher.send('PUT', `${path}/students/${id}/extra-time`, form)).body,
    move: (due: string) => teacher.ok('PUT', path, { ...RULES, due, items: [{ id: item, points: 6 }] }),
    sheet: ({ client }: Pupil) => client.ok('GET', `/class/items/${item}`),
    script: ({ id }: Pupil) => teacher.ok('GET', `/teach/items/${item}/students/${id}`),
    couldRead: async () => (await rows()).map(({ couldReadKey }) => couldReadKey),
  };
}

// Paris is at UTC+2 from 28 March to 31 October 2027, and otherwise at UTC+1.
describe('across a change of the clocks', () => {
  test.each([
    ['2027-10-28T18:00', { days: 7 }, '2027-11-04T17:00Z'],
    ['2027-10-28T18:00', { days: 7, minutes: 30 }, '2027-11-04T17:30Z'],
    ['2027-10-28T18:00', { until: '2027-11-04T18:00' }, '2027-11-04T17:00Z'],
    ['2027-10-28T18:00', { until: '2027-10-31T02:30' }, '2027-10-31T01:30Z'],
    ['2027-10-30T02:30', { days: 1 }, '2027-10-31T01:30Z'],
    ['2027-10-31T01:30', { minutes: 120 }, '2027-10-31T01:30Z'],
    ['2027-03-27T18:00', { days: 7 }, '2027-04-03T16:00Z'],
  ])('due at %s, %j ends at %s', async (due, form, end) => {
    const { one, give, sheet } = await exam({ due });
    expect([(await give(one, form)).dueAt, (await sheet(one)).access.dueAt]).toEqual([
      Date.parse(end),
      Date.parse(end),
    ]);
  });

  test('when the class’s deadline moves, days stay days and a date stays that date, unless the class passes it', async () => {
    const { one, two, three, give, move, rows } = await exam({ due: '2027-10-20T18:00' });
    await give(one, { days: 7 });
    await give(two, { until: '2027-10-29T18:00' });
    await give(three, { until: '2027-10-21T18:00' });
    await move('2027-10-28T18:00');
    expect(await rows()).toMatchObject([
      { extraMinutes: 169 * 60, extra: { days: 7, minutes: 0 } },
      { extraMinutes: 24 * 60, extra: { until: '2027-10-29T18:00' } },
      { extraMinutes: 0 },
    ]);
  });
});

test('extra time that makes no sense is refused with its cause', async () => {
  const { one, give, rows } = await exam();
  const forms = [
    {},
    { until: '2027-03-27T12:59' },
    { until: '2027-03-28T02:30' },
    { until: '2027-04-01T12:00', minutes: 5 },
    { until: '2029-01-01T12:00' },
    { days: 1.5 },
  ];
  const codes = [];
  for (const form of forms) codes.push((await give(one, form)).error.code);
  expect(codes).toEqual([
    'bad-field',
    'before-deadline',
    'skipped-time',
    'date-and-duration',
    'over-a-year',
    'bad-field',
  ]);
  expect((await rows())[0].extraMinutes).toBe(0);
});

describe('the gradebook says who could read the key', () => {
  test('from the deadline on, even once extra time has hidden it again, and until they have other numbers', async () => {
    const { one, two, give, couldRead } = await exam();
    await give(one, { minutes: 5 });
    clock.now = at(65);
    expect(await couldRead()).toEqual([false, false, false]);
    clock.now = at(70);
    expect(await couldRead()).toEqual([true, true, true]);
    await give(one, { minutes: 60, newVariant: true });
    clock.now = at(75);
    await give(two, { minutes: 60 });
    expect(await couldRead()).toEqual([false, true, true]);
    clock.now = at(121);
    expect(await couldRead()).toEqual([true, true, true]);
  });

  test('after a release that is withdrawn, or a deadline that is moved', async () => {
    const [released, moved] = [await exam(), await exam()];
    for (const isReleased of [true, false])
      await teacher.ok('PUT', `${released.path}/release`, { released: isReleased });
    expect([(await released.couldRead())[0], (await moved.couldRead())[0]]).toEqual([true, false]);
    clock.now = at(70);
    await moved.move('2027-03-27T18:00');
    expect((await moved.couldRead())[0]).toBe(true);
  });

  test.each([
    ['on-release', 'never', false],
    ['on-release', 'after-due', true],
    ['verdict', 'never', true],
  ])('with feedback %s and solutions %s: %s', async (feedback, solutions, expected) => {
    const { couldRead } = await exam({ feedback, solutions });
    clock.now = at(70);
    expect((await couldRead())[0]).toBe(expected);
  });
});

describe('a new variant', () => {
  /** A student who had two answers right, a draft and 5 points from the teacher, and starts again. */
  async function redrawn() {
    const school = await exam({ attempts: 1 });
    const { one, two, item, give } = school;
    const size = await one.sizeOn(item);
    await one.answer(item, 'max', maxFor(size));
    await one.answer(item, 'equation', EQUATION);
    await two.answer(item, 'width', '0,4');
    await one.client.ok('PUT', `/class/items/${item}/draft`, { question: 'width', text: '0,' });
    await teacher.ok('PUT', `/teach/items/${item}/students/${one.id}/override`, { points: 5, comment: 'Seen' });
    const before = await school.script(one);
    clock.now = at(70);
    expect(await give(one, { minutes: 60, newVariant: true })).toEqual({
      dueAt: at(120),
      isOver: false,
      redrawn: [item],
    });
    return { ...school, size, before };
  }

  test('is a blank paper on other numbers, where the old key is wrong, and a regrade knows it', async () => {
    const { one, item, size, sheet, marks } = await redrawn();
    const { questions, drafts, override } = await sheet(one);
    expect([questions.max, drafts, override]).toEqual([{ answer: '', attempts: 0 }, {}, undefined]);
    expect(await marks()).toEqual([null, 6.67, null]);
    expect(await one.sizeOn(item)).not.toBe(size);
    await one.answer(item, 'max', maxFor(await one.sizeOn(item)));
    const report = await teacher.ok('POST', `/teach/items/${item}/regrade`, { source: EXERCISE, dryRun: false });
    expect([report.changes, report.otherNumbers, await marks()]).toEqual([[], 0, [6.67, 6.67, null]]);
  });

  test('leaves the earlier work in the script, and the teacher can go back to it, and forth again', async () => {
    const { one, two, item, before, script, marks } = await redrawn();
    expect(await script(two)).toMatchObject({ variant: 0, earlier: [], history: [{ text: '0,4' }] });
    const { seed, paper, history, drafts } = before;
    const work = { seed, paper, history, drafts, computed: 4, override: 5, comment: 'Seen' };
    await one.answer(item, 'max', maxFor(await one.sizeOn(item)));
    const { earlier, variant, isOpen } = await script(one);
    expect([isOpen, (await script(two)).isOpen]).toEqual([true, false]);
    expect(earlier).toEqual([{ ...work, variant: 0, setAsideAt: at(70) }]);

    const restore = (to: number) =>
      teacher.refusal('PUT', `/teach/items/${item}/students/${one.id}/variant`, { variant: to });
    expect([await restore(999), await restore(0)]).toEqual(['not-found', undefined]);
    expect(await script(one)).toMatchObject({ ...work, earlier: [{ variant, computed: 2 }] });
    await restore(variant);
    expect((await marks())[0]).toBe(6.67);
    const audit = await db.selectFrom('audit').select('action').where('studentId', '=', one.id).execute();
    expect(audit.filter(({ action }) => action === 'work.variant')).toHaveLength(2);
  });

  test('takes nothing that was typed for the earlier numbers, but keeps such an answer', async () => {
    const { one, item, sheet, script } = await redrawn();
    const typed = { question: 'width', text: '0,4', variant: 0 };
    const send = (more: object) =>
      one.client.refusal('POST', `/class/items/${item}/answers`, { ...typed, requestId: 'r', ...more });
    expect(await one.client.refusal('PUT', `/class/items/${item}/draft`, typed)).toBe('other-variant');
    expect([await send({}), await send({ waited: 5, variant: 999 }), await send({ waited: 5 })]).toEqual([
      'other-variant',
      'not-found',
      undefined,
    ]);
    expect(await sheet(one)).toMatchObject({ late: [], questions: { width: { answer: '' } } });
    expect((await script(one)).late).toMatchObject([{ text: '0,4', variant: 0, status: 'replaced' }]);
    await one.client.ok('PUT', `/class/items/${item}/draft`, { ...typed, variant: (await sheet(one)).variant });
  });

  test('is refused, with the extra time, when the paper would stay closed', async () => {
    const { one, path, give, rows } = await exam();
    clock.now = at(70);
    expect((await give(one, { minutes: 10, newVariant: true })).error.code).toBe('stays-closed');
    await teacher.ok('PUT', `${path}/release`, { released: true });
    expect((await give(one, { minutes: 60, newVariant: true })).error.code).toBe('stays-closed');
    expect((await rows())[0].extraMinutes).toBe(0);
    expect((await give(one, { minutes: 9 })).isOver).toBe(true);
  });

  test('never repeats numbers, and leaves an exercise that has no others as it is', async () => {
    const sources = [
      EXERCISE.replace('to: 990', 'to: 10.5'),
      EXERCISE.replace(/variables:\n.*\n/, '').replace('$a', '10'),
    ];
    const items = [];
    for (const [name, source] of sources.entries())
      items.push({
        origin: `own:${(await teacher.ok('POST', '/teach/exercises', { name: `${name}`, source })).id}`,
        points: 3,
      });
    const {
      one,
      item,
      give,
      rows,
      items: [, fixed],
    } = await exam({ items });
    await one.answer(fixed.id, 'width', '0,4');
    const size = await one.sizeOn(item);
    expect((await give(one, { minutes: 5, newVariant: true })).redrawn).toEqual([item]);
    expect([size, await one.sizeOn(item)].sort()).toEqual([10, 10.5]);
    expect((await give(one, { minutes: 9, newVariant: true })).error.code).toBe('no-other-variant');
    expect((await rows())[0]).toMatchObject({ earned: [null, 1], extraMinutes: 5 });
  });
});

test('a student’s paper carries the teacher’s points, as the list does, but only once marks show', async () => {
  const { one, two, item, sheet } = await exam({ feedback: 'after-due' });
  for (const { answer } of [one, two]) await answer(item, 'width', '0,4');
  await teacher.ok('PUT', `/teach/items/${item}/students/${one.id}/override`, { points: 0, comment: '' });
  expect((await sheet(one)).override).toBeUndefined();
  clock.now = at(61);
  expect([(await sheet(one)).override, (await sheet(two)).override]).toEqual([[0, 6], undefined]);
});
