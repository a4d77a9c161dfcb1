import { expect, test } from 'vitest';
import { canonicalSeed, drawIndex } from '../../../src/core/study/seed.ts';
import { FORK, studyOf } from '../../support/studies.ts';

const variables = { w: { from: 20, to: 30, step: '0,5' }, t: [0.05, 0.1, 0.2], long: '2w + t' };
const drawn = (seed, more = {}) => {
  const study = studyOf({ variables: { ...more, ...variables } }, seed);
  return Object.keys(variables).map((name) => study.variables.get(name).valueOf());
};

// Computed apart, in Python, from the definitions of FNV-1a and of MurmurHash3's finaliser. These never change.
test.each([
  ['0', 'w', 631492],
  ['1', 'w', 767176],
  ['1', 't', 171758],
  ['élève-12', 'gap', 782871],
])('the seed %s draws for %s the index %i of a million', (seed, name, index) => {
  expect(drawIndex(seed, name, 1_000_000)).toBe(index);
});

test('a whole number is one seed however it is written, and no seed is seed 0', () => {
  expect([7, '007', ' 7,0 ', '7.00', undefined, '', 'A-7', '70'].map(canonicalSeed)).toEqual([
    '7',
    '7',
    '7',
    '7',
    '0',
    '0',
    'A-7',
    '70',
  ]);
});

test('adding a variable leaves the others as they were', () => {
  for (const seed of [1, 2, 3]) expect(drawn(seed, { first: [1, 2, 3] })).toEqual(drawn(seed));
});

test('seeds reach both ends of a range, and an expression follows its variables', () => {
  const all = Array.from({ length: 150 }, (_, seed) => drawn(seed));
  expect(new Set(all.map(([w]) => w))).toEqual(new Set(Array.from({ length: 21 }, (_, step) => 20 + step / 2)));
  for (const [w, t, long] of all) expect(long).toBeCloseTo(2 * w + t, 12);
});

test('a sign before a negative variable joins it, rather than reading as ±', () => {
  const { size } = studyOf({ variables: { d: -0.1 }, dimensions: { a: '20 +$d/-0,3' } }).dimensions.get('a');
  expect([size.upper.valueOf(), size.lower.valueOf()]).toEqual([-0.1, -0.3]);
});

test('two requirements share a renamed link, but only between the same faces', () => {
  const second = (to) => ({
    ...FORK,
    dimensions: { ...FORK.dimensions, h1: 50, h3: 4 },
    requirements: { ...FORK.requirements, h: { from: '3.rim', to, links: { 2: 'g2', 1: 'g1' } } },
  });
  expect(
    studyOf(second('1.right'))
      .requirements.get('h')
      .links.map(({ name }) => name),
  ).toEqual(['h3', 'g2', 'g1']);
  expect(() => studyOf(second('1.outer'))).toThrow(/link-conflict/);
});
