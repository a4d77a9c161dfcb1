import { expect, test } from 'vitest';
import { browserStore } from '../../src/player/browser-store.ts';
import { NO_WORK } from '../../src/player/saved-work.ts';
import { readProgressFile, writeProgressFile } from '../../src/practice/progress/progress-file.ts';
import { loadRecord, storeRecord } from '../../src/practice/progress/stored-record.ts';
import { at, attempt, memoryStorage, progress, record } from './fixtures.ts';

// As release 1 wrote them. Every later release must open these texts.
const WORK =
  '{"version":1,"variants":[{"seed":"12","questions":{"max":{"draft":"0,7","submitted":"0,7","attempts":1,"hints":0,"helped":false}}}],"best":1,"solved":["12"],"history":[{"at":"2026-12-20T10:00:00.000Z","seed":"12","question":"max","status":"correct","codes":[],"helped":false}]}';
const FILE = `{"kind":"maillon-progress","version":1,"lessons":{"scatter":"2026-12-20T09:00:00.000Z"},"exercises":{"x":${WORK}}}`;
const STORED = {
  'maillon.lesson.scatter': '{"version":1,"at":"2026-12-20T09:00:00.000Z"}',
  'maillon.exercise.x': WORK,
};
const HELD = record({ x: JSON.parse(WORK) }, { scatter: '2026-12-20T09:00:00.000Z' });

const read = (text: string) => readProgressFile(new Blob([text]));
const typed = (draft: string) => ({ ...NO_WORK, draft });

test('the file and the storage of version 1 open whole', async () => {
  expect(await read(FILE)).toEqual({ record: HELD });
  expect(loadRecord(memoryStorage({ ...STORED, other: 'x' }).storage)).toEqual({ record: HELD, notices: [] });
});

test('what is exported imports the same', async () => {
  expect(await read(writeProgressFile(HELD).text)).toEqual({ record: HELD });
});

test.each([
  ['an empty file', '', 'foreign'],
  ['a table', 'a;b\n1;2', 'foreign'],
  ['null', 'null', 'foreign'],
  ['an exercise', '{"format":1}', 'foreign'],
  ['half a file', FILE.slice(0, 150), 'damaged'],
  ['a mark of 7', FILE.replace('"best":1', '"best":7'), 'damaged'],
  ['a date that is none', FILE.replace('2026-12-20T10', 'noon'), 'damaged'],
  ['a file without its exercises', FILE.replace('"exercises"', '"e"'), 'damaged'],
  ['a later file', FILE.replace('"version":1', '"version":2'), 'newer'],
  ['later work in this file', FILE.replace('{"version":1', '{"version":2'), 'newer'],
  ['one byte over 1 MB', FILE.padEnd(1_000_001), 'tooLarge'],
])('%s is refused', async (_, text, refusal) => {
  expect(await read(text)).toEqual({ refusal });
});

test('an import adds its work, keeps every answer already here, and changes nothing the second time', () => {
  const own = progress([attempt(2)], {
    best: 0.5,
    variants: [{ seed: '1', questions: { p: typed('mine'), q: NO_WORK } }],
  });
  const other = progress([attempt(1), attempt(2)], {
    best: 1,
    solved: ['2'],
    variants: [
      { seed: '2', questions: { p: typed('two') } },
      { seed: '1', questions: { p: typed('theirs'), q: typed('new') } },
    ],
  });
  const { storage } = memoryStorage();
  storeRecord(record({ x: own, y: own }, { a: at(0) }), storage);
  const merged = progress([attempt(1), attempt(2)], {
    best: 1,
    solved: ['2'],
    variants: [{ seed: '1', questions: { p: typed('mine'), q: typed('new') } }, other.variants[0]!],
  });
  for (const turn of ['first', 'second']) {
    expect(storeRecord(record({ x: other }, { a: at(9), b: at(9) }), storage)).toBe(0);
    expect(loadRecord(storage).record, turn).toEqual(record({ x: merged, y: own }, { a: at(0), b: at(9) }));
  }
});

test('an import leaves the work of a newer release alone, and counts what a full storage refused', () => {
  const { storage, items } = memoryStorage({ 'maillon.exercise.x': '{"version":2}' }, 1);
  expect(storeRecord(record({ x: progress([]), y: progress([]), z: progress([]) }), storage)).toBe(2);
  expect([items.get('maillon.exercise.x'), items.has('maillon.exercise.y')]).toEqual(['{"version":2}', true]);
});

test('a full storage is still read, with a notice', () => {
  expect(loadRecord(memoryStorage(STORED, 0).storage)).toEqual({ record: HELD, notices: ['unsaved'] });
});

test('a tab that was open before an import does not undo it', () => {
  const { storage } = memoryStorage();
  const tab = browserStore('x', storage);
  tab.load();
  storeRecord(HELD, storage);
  tab.save(progress([attempt(0)], { variants: [{ seed: '3', questions: { p: typed('late') } }] }));
  const { best, variants, history } = tab.load().progress!;
  expect([best, variants.map(({ seed }) => seed), history.length]).toEqual([1, ['3', '12'], 2]);
});

test('a record over 1 MB is exported with its marks and latest attempts, and can be imported', async () => {
  const long = progress(
    Array.from({ length: 200 }, (_, minute) => attempt(minute)),
    { best: 1 },
  );
  const { text, isWhole } = writeProgressFile(
    record(Object.fromEntries(Array.from({ length: 60 }, (_, id) => [id, long]))),
  );
  const back = await read(text);
  const kept = 'record' in back ? [...back.record.exercises.values()] : [];
  expect([isWhole, kept.map(({ best, history }) => [best, history.at(-1)!.at])]).toEqual([
    false,
    Array(60).fill([1, at(199)]),
  ]);
});
