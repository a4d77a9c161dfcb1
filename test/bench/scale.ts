// `npm run bench:scale`: the processor time of solving, allocating and grading, at a usual size and at ten times it.
import assert from 'node:assert/strict';
import { allocate, grade, solve } from '../../src/node/library/index.ts';
import { allocate as allocateDesign } from '../../src/core/solver/allocation/allocate.ts';
import { drawnDesign } from '../core/solver/allocation/designs.ts';
import { compare, timed } from './measure.ts';

const listOf = <Item>(length: number, item: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => item(index));

/** Dimensions of 10 ±0.01, and chains that each add up some of them and are given twice the room that they need. */
function studyText(dimensions: number, requirements: number, links: number, questions: string[] = []): string {
  const chain = (first: number): string => listOf(links, (link) => `d${(first + link) % dimensions}`).join(' + ');
  const limits = `min: ${(9.98 * links).toFixed(2)}, max: ${(10.02 * links).toFixed(2)}`;
  return [
    'format: 1',
    'dimensions:',
    ...listOf(dimensions, (index) => `  d${index}: 10 ±0.01`),
    'requirements:',
    ...listOf(requirements, (index) => `  R${index}: { chain: ${chain(4 * index)}, ${limits} }`),
    ...questions,
  ].join('\n');
}

function solving(text: string): () => void {
  return () => assert.ok(Object.values(solve(text).requirements).every(({ met }) => met));
}

function allocating(text: string): () => void {
  return () => assert.equal(allocate(text).tolerances!.d0, 0.04);
}

/** A right equation, one with a wrong limit of a link, and a right value. */
function grading(links: number, students: number): () => void {
  const text = studyText(links, 1, links, [
    'questions:',
    '  upper: { ask: equation, of: R0 max }',
    '  lower: { ask: equation, of: R0 min }',
    '  value: { ask: value, of: R0 max }',
  ]);
  const sum = (side: string): string => listOf(links, (link) => `d${link} ${side}`).join(' + ');
  const answers = {
    upper: `R0 max = ${sum('max')}`,
    lower: `R0 min = ${sum('min').replace('min', 'max')}`,
    value: (10.01 * links).toFixed(2),
  };
  return () => {
    for (const { questions } of listOf(students, (seed) => grade(text, answers, { seed })))
      assert.deepEqual(
        Object.values(questions).map(({ status }) => status),
        ['correct', 'partial', 'correct'],
      );
  };
}

function searching(times: number, by: 'weight' | 'cost', methods?: object[], count = 1): () => void {
  const designs = Array.from({ length: count }, (_, index) => drawnDesign(index + 1, 200 * times, 50 * times, methods));
  return () => designs.forEach((design) => assert.notEqual(allocateDesign(design, { by }).kind, 'impossible'));
}

const SYSTEMATIC = [{ method: 'inertial', offsets: 'systematic', k: 1, m: 3 }];
const JOBS: [name: string, atSize: (times: number) => () => void][] = [
  ['solve, 20 dimensions × 5 requirements', (times) => solving(studyText(20 * times, 5 * times, 8))],
  ['solve, one chain of 8 links', (times) => solving(studyText(8 * times, 1, 8 * times))],
  ['allocate, 20 dimensions × 5 requirements', (times) => allocating(studyText(20 * times, 5 * times, 8))],
  ['grade, 30 students', (times) => grading(8, 30 * times)],
  ['grade, one chain of 4 links', (times) => grading(4 * times, 1)],
  ['search by weight, 200 × 50, methods mixed', (times) => searching(times, 'weight')],
  ['search by cost, 200 × 50, methods mixed', (times) => searching(times, 'cost')],
  // One small design can have half the links of another.
  ['search by cost, ten designs of 20 × 5, all systematic', (times) => searching(times / 10, 'cost', SYSTEMATIC, 10)],
];

for (const [name, atSize] of JOBS) {
  const [usual, large] = [atSize(1), atSize(10)];
  const { ours, theirs, ratio } = compare(
    () => timed(usual)[1],
    () => timed(large)[1],
  );
  console.log(`${name}: ${ours.toFixed(1)} ms; ten times larger, ${theirs.toFixed(1)} ms (× ${ratio.toFixed(1)})`);
}
