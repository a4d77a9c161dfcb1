import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { startClassroom } from '../classroom/support/in-process.ts';
import { classWith, EQUATION, RULES } from '../classroom/support/school.ts';

const { teacher } = await startClassroom();
const linesOf = (text: string): string[] => text.trim().split('\r\n');

/** A class with two assignments, "Test" out of 20 and another out of 7.5, each of three equal questions. */
async function school() {
  const { classId, exerciseId, item, path, one, two } = await classWith(teacher);
  const form = { ...RULES, title: 'Quiz 1/2: fits', scale: 7.5, items: [{ origin: `own:${exerciseId}`, points: 3 }] };
  const { id } = await teacher.ok('POST', `/teach/classes/${classId}/assignments`, form);
  const quiz = (await teacher.ok('GET', `/teach/assignments/${id}`)).items[0].id;
  const exported = (from = `/teach/classes/${classId}`) => teacher.send('GET', `${from}/export?format=moodle-email`);
  return { item, quiz, path, one, two, exported };
}

test('a student without a mark is left out, one with a zero is not, and the heading gives the scale', async () => {
  const { two, item, path, exported } = await school();
  await two.answer(item, 'width', '123');
  const expected = ['Email address,Test /20', 'deux@example.org,0'];
  expect(linesOf((await exported(path)).text)).toEqual(expected);
  // For the whole class, the assignment that nobody has answered is left out too.
  expect(linesOf((await exported()).text)).toEqual(expected);
});

test('students who have every mark share one file', async () => {
  const { one, item, quiz, exported } = await school();
  for (const id of [item, quiz]) await one.answer(id, 'equation', EQUATION);
  const [headings, marks] = linesOf((await exported()).text).map((line) => line.split(','));
  expect(Object.fromEntries(headings!.map((heading, index) => [heading, marks![index]]))).toEqual({
    'Email address': 'un@example.org',
    'Test /20': '6.67',
    'Quiz 1/2: fits /7.5': '2.5',
  });
});

test('marks that would leave a blank cell come as one file an assignment', async () => {
  const { one, two, item, quiz, exported } = await school();
  await one.answer(item, 'equation', EQUATION);
  await two.answer(quiz, 'equation', EQUATION);
  const { bytes, headers } = await exported();
  expect(headers.get('content-disposition')).toContain('marks.zip');
  const files = Object.entries(unzipSync(bytes)).map(([name, text]) => [name.slice(2), linesOf(strFromU8(text))]);
  expect(Object.fromEntries(files)).toEqual({
    'Test.csv': ['Email address,Test /20', 'un@example.org,6.67'],
    'Quiz 1-2- fits.csv': ['Email address,Quiz 1/2: fits /7.5', 'deux@example.org,2.5'],
  });
});

test('without any mark the export is refused, with the reason', async () => {
  const { exported } = await school();
  expect((await exported()).body.error.code).toBe('no-marks');
});
