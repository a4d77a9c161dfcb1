import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import readWorkbook from 'read-excel-file/universal';
import { describe, expect, test } from 'vitest';
import { variantOf } from '../../src/classroom/api/work/variant.ts';
import { gradeExercise } from '../../src/core/grading/grade.ts';
import { MISTAKE_NAMES } from '../../src/i18n/teach-mistakes.ts';
import { parseStudy } from '../../src/core/study/parse-study.ts';
import { startClassroom } from './support/in-process.ts';
import { classWith, EQUATION, EXERCISE, maxFor, RULES } from './support/school.ts';
import { CLUSTER } from './support/storage.ts';

const { db, teacher, storage } = await startClassroom();

/** The first student has all three questions right; the second one, with a value 0.01 off; the third has done nothing. */
async function marked(rules: object = {}) {
  const school = await classWith(teacher, rules);
  const { one, two, item } = school;
  await one.answer(item, 'equation', EQUATION);
  await one.answer(item, 'max', maxFor(await one.sizeOn(item)));
  for (const text of ['-400', '0,2', '400 µm']) await one.answer(item, 'width', text);
  await two.answer(item, 'max', maxFor(await two.sizeOn(item), 0.01));
  for (const text of ['0.2', '0.4']) await two.answer(item, 'width', text);
  return school;
}

test.each([
  [20, [20, 6.67, null]],
  [100, [100, 33.33, null]],
  [7.5, [7.5, 2.5, null]],
])('out of %d, three thirds, one third and nothing give %j', async (scale, expected) => {
  expect(await (await marked({ scale })).marks()).toEqual(expected);
});

test('exercises weigh by their points, and an answered one cannot be dropped by accident', async () => {
  const { item, path, marks, exerciseId } = await marked();
  const added = { origin: `own:${exerciseId}`, points: 2 };
  expect(await teacher.refusal('PUT', path, { ...RULES, title: 'Changed', items: [added] })).toBe('item-answered');
  expect((await teacher.ok('GET', path)).title).toBe('Test');
  await teacher.ok('PUT', path, { ...RULES, items: [added, { id: item, points: 6 }] });
  // 6 and 2 points out of 8.
  expect(await marks()).toEqual([15, 5, null]);
});

test('an override replaces the computed points until it is taken away, and leaves an audit row each time', async () => {
  const { two, item, marks } = await marked();
  const path = `/teach/items/${item}/students/${two.id}/override`;
  expect(await teacher.refusal('PUT', path, { points: 6.5, comment: '' })).toBe('too-many-points');
  await teacher.ok('PUT', path, { points: 4.5, comment: 'Right method' });
  expect((await marks())[1]).toBe(15);
  await teacher.ok('PUT', path, { points: null, comment: '' });
  expect((await marks())[1]).toBe(6.67);
  expect(await db.selectFrom('audit').select('action').where('studentId', '=', two.id).execute()).toEqual(
    Array(2).fill({ action: 'work.override' }),
  );
});

test('a script holds every answer as it was typed', async () => {
  const { one, item } = await marked();
  const { history } = await teacher.ok('GET', `/teach/items/${item}/students/${one.id}`);
  expect(history.slice(2)).toMatchObject([
    { text: '-400', status: 'wrong' },
    { text: '0,2' },
    { text: '400 µm', status: 'correct' },
  ]);
});

test('the chart counts students who made a mistake, even if they mended it', async () => {
  const width = (await teacher.ok('GET', `/teach/items/${(await marked()).item}/mistakes`))[2];
  expect(width).toMatchObject({ answered: 2, correct: 2 });
  expect(width.mistakes[0]).toEqual({ code: 'half-tolerance', students: 2 });
});

test('every diagnosis has a name for the chart', () => {
  const findings = readFileSync('src/core/grading/findings.ts', 'utf8').matchAll(/\| '([\w-]+)/g);
  expect([...findings].map(([, code]) => code!).filter((code) => !MISTAKE_NAMES[code])).toEqual(['blank']);
});

test('a stored salt and student give the same seed in every release', () => {
  const file = JSON.stringify(parseStudy(EXERCISE).file);
  // printf 'student 0' | openssl dgst -sha256 -hmac salt
  expect(variantOf({ file, salt: 'salt' }, 'student', 0).seed).toBe('s14ab3830b5c81e50601cfc1d');
  // printf 'student/1 0' | openssl dgst -sha256 -hmac salt
  expect(variantOf({ file, salt: 'salt' }, 'student', 1).seed).toBe('s284011b8c7c4f81d94b35d8c');
});

test('an exercise as the first release stored it still opens', () => {
  const file =
    '{"format":1,"dimensions":{"A1":{"size":"20 ±0.1"}},"requirements":{"Ja":{"chain":"A1"}},"questions":{"q":{"ask":"value","of":"Ja max"}}}';
  const study = variantOf({ file, salt: 'salt' }, 'student', 0);
  expect(gradeExercise(study, new Map([['q', '20,1']])).score.valueOf()).toBe(1);
});

describe('a regrade', () => {
  const source = EXERCISE.replace('within: 0.001', 'within: 0.02');

  test('changes nothing as a dry run, then exactly what it announced', async () => {
    const { two, item, marks } = await marked();
    const size = await two.sizeOn(item);
    const report = await teacher.ok('POST', `/teach/items/${item}/regrade`, { source, dryRun: true });
    expect(report).toMatchObject({ regraded: 2, otherNumbers: 0, changes: [{ id: two.id, before: 2, after: 4 }] });
    expect(await marks()).toEqual([20, 6.67, null]);
    expect(await teacher.ok('POST', `/teach/items/${item}/regrade`, { source, dryRun: false })).toEqual(report);
    expect([await marks(), await two.sizeOn(item)]).toEqual([[20, 13.33, null], size]);
  });

  test('warns when students would have had other sizes, or lose a question', async () => {
    const changed = EXERCISE.replace('1000 +0.2/0', '1000 +0.3/0').replace('  width:', '  spread:');
    const report = await teacher.ok('POST', `/teach/items/${(await marked()).item}/regrade`, {
      source: changed,
      dryRun: true,
    });
    expect(report).toMatchObject({ otherNumbers: 2, droppedQuestions: ['width'] });
  });

  test('keeps an override, and takes in an answer that arrives meanwhile', async () => {
    const { two, three, item, marks } = await marked();
    await teacher.ok('PUT', `/teach/items/${item}/students/${two.id}/override`, { points: 3, comment: '' });
    const late = maxFor(await three.sizeOn(item), 0.01);
    await Promise.all([
      three.answer(item, 'max', late),
      teacher.ok('POST', `/teach/items/${item}/regrade`, { source, dryRun: false }),
    ]);
    expect(await marks()).toEqual([20, 10, 6.67]);
  });
});

describe('an export', async () => {
  const { path, classId, three } = await marked();
  await teacher.ok('PUT', `/teach/students/${three.id}`, { firstName: 'Trois', lastName: '=Gamma' });
  const lines = async (address: string) => (await teacher.send('GET', address)).text.trim().split('\r\n');

  test('for French Excel has a byte-order mark, semicolons and decimal commas, and runs no name', async () => {
    expect([...(await teacher.send('GET', `${path}/export?format=csv&lang=fr`)).bytes.slice(0, 3)]).toEqual([
      0xef, 0xbb, 0xbf,
    ]);
    expect(await lines(`${path}/export?format=csv&lang=fr`)).toEqual([
      'Nom;Prénom;Adresse de courriel;Numéro d’identification;1. Jeu de la cale /6;Test /20',
      "'=Gamma;Trois;;;;",
      'Alpha;Un;un@example.org;007;6;20',
      'Bêta;Deux;deux@example.org;008;2;6,67',
    ]);
  });

  test('for Moodle has one identifier and decimal points, from the French page too', async () => {
    expect(await lines(`${path}/export?format=moodle-email&lang=fr`)).toEqual([
      'Adresse de courriel,Test /20',
      'un@example.org,20',
      'deux@example.org,6.67',
    ]);
    expect(await lines(`/teach/classes/${classId}/export?format=moodle-id`)).toEqual([
      'ID number,Test /20',
      '007,20',
      '008,6.67',
    ]);
  });

  test('as a workbook keeps marks as numbers, and answers and ID numbers as text', async () => {
    const [marks, answers] = await readWorkbook(
      (await teacher.send('GET', `${path}/export?format=xlsx`)).bytes.buffer as ArrayBuffer,
    );
    expect(marks!.data[3]).toEqual(['Bêta', 'Deux', 'deux@example.org', '008', 2, 6.67]);
    expect(answers!.data[3]).toEqual(['Alpha', 'Un', 'Play of the shim', 'width', '-400', '2027-03-27 12:00:00']);
  });
});

test('deleting a student, then a class, leaves nothing of them in any table or in the SQLite files', async () => {
  const { one, two, classId, item } = await classWith(teacher);
  async function everything(): Promise<string> {
    const tables = (await db.introspection.getTables()).map(({ name }) =>
      db
        .selectFrom(name as 'class')
        .selectAll()
        .execute(),
    );
    const files = CLUSTER
      ? []
      : ['', '-wal'].map((end) => readFileSync(join(storage.data, `maillon.sqlite${end}`), 'latin1'));
    return JSON.stringify(await Promise.all(tables)) + files.join();
  }
  const traces: string[][] = [];
  for (const [index, { id, answer, code }] of [one, two].entries()) {
    const [lastName, text, comment] = [`Unforgettable${index}`, `123456.789${index}`, `Remarkable${index}`];
    await teacher.ok('PUT', `/teach/students/${id}`, { lastName });
    await answer(item, 'max', text);
    await teacher.ok('PUT', `/teach/items/${item}/students/${id}/override`, { points: 1, comment });
    traces.push([lastName, text, comment, code]);
  }
  const left = (stored: string) => traces.map((texts) => texts.filter((text) => stored.includes(text)).length);
  await teacher.ok('DELETE', `/teach/students/${one.id}`);
  expect(left(await everything())).toEqual([0, 4]);
  await teacher.ok('DELETE', `/teach/classes/${classId}`);
  expect(left(await everything())).toEqual([0, 0]);
});
