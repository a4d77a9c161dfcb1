import { describe, expect, test } from 'vitest';
import { learnerSeed } from '../../src/export/scorm/learner-seed.ts';
import { BANK_MECHANISMS, bankFiles, loadStudy } from '../../src/files/load-study.ts';
import { askedDraw } from '../../src/generator/draw.ts';
import { generateExercise } from '../../src/generator/generate.ts';
import { grade, solve } from '../../src/node/library/index.ts';
import { parseStudy } from '../../src/core/study/parse-study.ts';
import { bytesOf, digestOf, drawnIn, jsonOf, SEEDS, taskIn } from './samples.ts';

/** The last digits of a square root may depend on the order of the operations. */
const rounded = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (_, inner) => (typeof inner === 'number' ? Number(inner.toPrecision(10)) : inner)));

test.each(Object.entries(jsonOf('studies.json')))(
  'the released file %s draws the same numbers, solves alike, and its right answers earn full marks',
  (name, { drawn, solved, keys }) => {
    const text = bytesOf(`studies/${name}`).toString();
    expect(drawnIn(parseStudy(text, BANK_MECHANISMS).variant(7))).toBe(drawn);
    if (solved) expect(rounded(solve(text, { seed: 7 }))).toMatchObject(rounded(solved));
    for (const answers of keys) expect(grade(text, answers, { seed: 7 }).score, JSON.stringify(answers)).toBe(1);
  },
);

describe('as in the release,', () => {
  const { bank, addresses, lengths, learners } = jsonOf('variants.json');
  const task = ({ seed, links }) => taskIn(generateExercise(seed, links));

  test.each(Object.entries(bank))('each seed of %s draws its numbers', (id, digest) => {
    const { variant } = loadStudy(bankFiles().get(id)!);
    expect(digestOf(SEEDS.map((seed) => drawnIn(variant(seed))))).toBe(digest);
  });

  test.each(Object.entries(addresses))('the practice address "%s" gives its exercise', (query, expected) => {
    expect(task(askedDraw(query).draw)).toBe(expected);
  });

  test.each(Object.entries(lengths))('each seed gives its chain of %s links', (links, digest) => {
    expect(digestOf(SEEDS.slice(-25).map((seed) => task({ seed, links: Number(links) })))).toBe(digest);
  });

  test.each(Object.entries(learners))('the SCORM learner "%s" has variant %s', (learner, seed) => {
    expect(learnerSeed(learner)).toBe(seed);
  });
});
