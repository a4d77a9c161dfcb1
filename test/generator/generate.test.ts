import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { sharedSpans } from '../../src/ui/drawing/gaps.ts';
import { boxesMeet } from '../../src/ui/drawing/geometry.ts';
import { targetOf } from '../../src/ui/drawing/handle-layout.ts';
import { handlesOn, planSheet } from '../../src/ui/drawing/sheet.ts';
import { askedDraw, drawOf, LENGTHS, queryOf, variantOf } from '../../src/generator/draw.ts';
import { generateExercise } from '../../src/generator/generate.ts';
import { allocationKey } from '../../src/core/questions/allocation/allocation-key.ts';
import { checkExercise } from '../../src/core/grading/check/check-exercise.ts';
import { senseProblems } from '../../src/core/grading/check/check-sense.ts';
import { gradeAnswer } from '../../src/core/grading/grade.ts';
import { solve } from '../../src/core/solver/solve.ts';
import { buildStudy } from '../../src/core/study/build-study.ts';
import { studySchema } from '../../src/core/study/schema/study.ts';
import { overlaps } from './overlaps.ts';

// Threads engage, and keys are drawn over their uncut shaft.
const MEANT = ['Housing in Screws', 'Nut in Shaft', 'Nut in Pin', 'Keys in Shaft'];
const SLOW = 120_000;

const seedsOf = (length: number, count: number): number[] => Array.from({ length: count }, (_, i) => length + 9 * i);

describe.each(LENGTHS)('with %i links', (length) => {
  // 9 lengths of 112 seeds make 1,008.
  test(
    'every seed has one minimal chain, parts outside it, no overlap, and a draft that can be mended',
    () => {
      for (const seed of seedsOf(length, 112)) {
        const file = generateExercise(seed, length);
        // Building refuses a gap that has no chain, or two.
        const study = buildStudy(file);
        const requirement = study.requirements.get('Ja')!;
        const free = requirement.links.filter(({ fixed }) => !fixed).map(({ name }) => name);
        const budget = requirement.max!.sub(requirement.min!);
        const last = study.questions.at(-1)!;
        expect({
          seed,
          links: requirement.links.length,
          hasDecoys: study.dimensions.size > length,
          overlaps: overlaps(file.mechanism!).filter((pair) => !MEANT.includes(pair)),
          problems: [...senseProblems(study)],
          isDraftTooWide: solve(requirement).tolerance.gt(budget),
          canAllocate: allocationKey({ requirement, free, budget }, study) !== undefined,
          impossible: gradeAnswer(last, 'impossible', study).status,
        }).toEqual({
          seed,
          links: length,
          hasDecoys: true,
          overlaps: [],
          problems: [],
          isDraftTooWide: true,
          canAllocate: true,
          impossible: 'wrong',
        });
      }
    },
    SLOW,
  );

  test(
    'a sample is plain JSON that passes the schema and the check',
    () => {
      for (const seed of seedsOf(length, 4)) {
        const file = generateExercise(seed, length);
        expect(studySchema.parse(JSON.parse(JSON.stringify(file)))).toEqual(file);
        expect(checkExercise(() => buildStudy(file)).problems).toEqual([]);
      }
    },
    SLOW,
  );

  test(
    'contacts meet, the gap lies between facing surfaces, and no two handles collide',
    () => {
      for (const seed of seedsOf(length, 4)) {
        const { mechanism, requirements } = generateExercise(seed, length);
        const sheet = planSheet(mechanism!, 0);
        const { faces } = sheet.rest;
        for (const pair of [...mechanism!.contacts, [requirements.Ja!.from!, requirements.Ja!.to!]]) {
          const [a, b] = pair.map((id) => faces.get(id)!);
          expect([a!.side, sharedSpans(a!, b!).length > 0], `${seed}: ${pair}`).toEqual([-b!.side, true]);
        }
        const targets = [...handlesOn(sheet, 'horizontal')].map(([id, across]) => targetOf(faces.get(id)!, across));
        const hit = targets.filter((a, rank) => targets.slice(rank + 1).some((b) => boxesMeet(a, b, -0.01)));
        expect(hit, `seed ${seed}`).toEqual([]);
      }
    },
    SLOW,
  );
});

test('the overlap test sees a bearing that is too large for its bore', () => {
  const { mechanism } = Array.from({ length: 9 }, (_, seed) => generateExercise(seed, 9)).find(({ mechanism }) =>
    JSON.stringify(mechanism).includes('"bearing"'),
  )!;
  const [shape] = Object.values(mechanism!.parts).find(({ outline }) => outline![0]!.bearing)!.outline!;
  shape!.bearing = shape!.bearing!.replace(/[\d.]+$/, (radius) => String(+radius + 0.6));
  expect(overlaps(mechanism!)).toContain('Bearing in Housing');
});

test(
  'fifty seeds give at least 45 different traces, from both sides, for five kinds of gap or more',
  () => {
    const files = Array.from({ length: 50 }, (_, seed) => generateExercise(seed, 5));
    const count = (of: (file: (typeof files)[0]) => unknown): number =>
      new Set(files.map((file) => JSON.stringify(of(file)))).size;
    expect(count((file) => buildStudy(file).requirements.get('Ja')!.route!.steps)).toBeGreaterThanOrEqual(45);
    expect(count(({ statement }) => /pushed to the (\w+)/.exec(JSON.stringify(statement))![1])).toBe(2);
    expect(count(({ title }) => title)).toBeGreaterThanOrEqual(5);
  },
  SLOW,
);

// Links and saved answers name a mechanism by its seed. Words and outlines may be improved; this digest must not change.
test(
  'a seed gives the faces, sizes, limits and questions that it gave in the first release',
  () => {
    const files = LENGTHS.flatMap((length) => seedsOf(length, 12).map((seed) => generateExercise(seed, length)));
    const cosmetic = ['title', 'statement', 'name', 'faceNames', 'label', 'prompt', 'outline', 'balloon', 'material'];
    const text = JSON.stringify(files, (key, value) => (cosmetic.includes(key) ? undefined : value));
    expect(createHash('sha256').update(text).digest('hex').slice(0, 16)).toBe('9299ddae8dd49e76');
  },
  SLOW,
);

test.each([1, 11, 2.5, NaN])('a chain of %s links is refused', (length) => {
  expect(() => generateExercise(1, length)).toThrow('from 2 to 10 links');
});

test.each([
  ['', { links: 7, seed: 'last' }, false],
  ['?links=5&seed=007', { links: 5, seed: '7' }, false],
  ['?seed=a%26b', { links: 3, seed: 'a&b' }, false],
  ['?links=11&seed=3', { links: 3, seed: '3' }, true],
  ['?links=many', { links: 3, seed: '2' }, true],
])('the address "%s" opens %j', (query, draw, isLengthRefused) => {
  expect(askedDraw(query, { links: 7, seed: 'last' })).toEqual({ draw, isLengthRefused });
  expect([askedDraw(queryOf(draw)).draw, drawOf(variantOf(draw))]).toEqual([draw, draw]);
});
