import { deflateRawSync } from 'node:zlib';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { learnerSeed } from '../../src/export/scorm/learner-seed.ts';
import { findApi, timespan } from '../../src/export/scorm/lms.ts';
import { packageFiles } from '../../src/export/scorm/package-files.tsx';
import { decodeWork, encodeWork } from '../../src/export/scorm/suspend-data.ts';
import { VARIANTS_CHECKED } from '../../src/core/grading/check/check-exercise.ts';
import { NO_WORK } from '../../src/player/saved-work.ts';
import { answered, exerciseOf, noise, SLOT } from './fixtures.ts';

const workOf = (...sets) => ({
  seed: '7',
  current: 'e0',
  exercises: sets.map((questions, index) => ({ id: `e${index}`, isHandedIn: index === 1, questions })),
});

describe('suspend_data', () => {
  const stored = (work) => {
    const { text, lost } = encodeWork(work);
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(4096);
    return { lost, work: decodeWork(text).work };
  };

  test('version 1 opens', () => {
    const json = '["7","e0",[["e0",0,"max",[["max","1,3 µm",3,2,"√2"],["min","0"]]]]]';
    const [exercise] = decodeWork(`1:${deflateRawSync(json).toString('base64')}`).work.exercises;
    expect(exercise).toEqual({
      id: 'e0',
      isHandedIn: false,
      current: 'max',
      questions: { max: answered('1,3 µm', '√2'), min: { ...answered('0'), attempts: 1, hints: 0 } },
    });
  });

  test('twenty exercises of six answers come back whole', () => {
    const set = (n) =>
      Object.fromEntries([0, 1, 2, 3, 4, 5].map((q) => [`q${q}`, answered(`Ja maxi = ${n},${q * n}`)]));
    const work = workOf(...Array.from({ length: 20 }, (_, n) => set(n)));
    expect(stored(work)).toEqual({ lost: 0, work });
  });

  test('long drafts are dropped before any marked answer or count', () => {
    const [a, b] = [noise('a', 1500), noise('b', 1500)];
    const work = workOf({ a: answered(a, noise('c', 2000)) }, { b: answered(b) });
    expect(stored(work)).toEqual({ lost: 0, work: workOf({ a: answered(a) }, { b: answered(b) }) });
  });

  test('counts are dropped before any marked answer', () => {
    const opened = Array.from({ length: 300 }, (_, n) => [noise(`id${n}`, 12), { ...NO_WORK, hints: 1 }]);
    const { lost, work } = stored(workOf({ ...Object.fromEntries(opened), a: answered(noise('a', 2000)) }));
    expect([lost, Object.keys(work.exercises[0].questions)]).toEqual([0, ['a']]);
  });

  test('when marked answers cannot fit, the longest go and are counted', () => {
    const long = (name, length) => answered(noise(name, length));
    const { lost, work } = stored(workOf({ a: long('a', 1900), b: long('b', 2000) }, { c: long('c', 1800) }));
    expect([lost, ...work.exercises.flatMap(({ questions }) => Object.keys(questions))]).toEqual([1, 'a', 'c']);
    expect(work.exercises[1].isHandedIn).toBe(true);
  });

  test('any work fits, and each marked answer is either back as typed or counted as lost', async () => {
    const text = fc.string({ unit: 'binary', minLength: 1, maxLength: 300, size: 'max' });
    const set = fc.dictionary(
      fc.stringMatching(/^[a-z]{1,8}$/),
      fc.tuple(text, text).map((both) => answered(...both)),
      { maxKeys: 4 },
    );
    const marked = ({ exercises }) =>
      exercises.flatMap(({ id, questions }) => Object.entries(questions).map(([q, own]) => id + q + own.submitted));
    await fc.assert(
      fc.property(fc.array(set, { minLength: 1, maxLength: 6 }), (sets) => {
        const { lost, work } = stored(workOf(...sets));
        expect(marked(workOf(...sets))).toEqual(expect.arrayContaining(marked(work)));
        expect(marked(work).length + lost).toBe(marked(workOf(...sets)).length);
      }),
      { seed: 1, numRuns: 40 },
    );
  });
});

test('learners are spread over the variants that check proves, and no others', () => {
  const seeds = new Set(Array.from({ length: 3000 }, (_, n) => Number(learnerSeed(`student-${n}`))));
  expect([seeds.size, Math.max(...seeds)]).toEqual([VARIANTS_CHECKED, VARIANTS_CHECKED - 1]);
});

test('the API is found past a frame of another origin, in the window that opened the top one', () => {
  const API = { LMSInitialize() {} };
  const topOf = (frame) => Object.assign(frame, { parent: frame });
  const top = topOf({ opener: { parent: topOf({ API }) } });
  Object.defineProperty(top, 'API', {
    get() {
      throw new Error('SecurityError');
    },
  });
  expect(findApi({ parent: top })).toBe(API);
  expect(findApi(topOf({}))).toBeUndefined();
});

test('an hour, two minutes and three seconds is a SCORM timespan', () => {
  expect(timespan(3_723_000)).toBe('0001:02:03');
});

test('a package is refused when its right answers could not be resumed', () => {
  const set = (n) =>
    Array.from({ length: 10 }, (_, q) => [`q${noise(`${n} ${q}`, 20).replace(/\W/g, '')}`, SLOT.questions.max]);
  const many = Array.from({ length: 30 }, (_, n) => exerciseOf(`e${n}`, { questions: Object.fromEntries(set(n)) }));
  expect(() => packageFiles(many, 'en', {})).toThrow('Split them');
});
