import { expect, test } from 'vitest';
import { bankFiles } from '../../src/files/load-study.ts';
import { SPINDLE, studyOf } from '../support/studies.ts';
import { exercise } from './bank.ts';
import { bestMix } from './blind-tricks.ts';

test('the best mix of blind tricks earns 15 % of the bank at most', { timeout: 180_000 }, () => {
  const { score, tricks } = bestMix([...bankFiles().keys()].flatMap((id) => [0, 1].map(exercise(id))));
  expect(score, JSON.stringify([...tricks], null, 1)).toBeLessThanOrEqual(0.15);
});

test('the tricks do find a paper that gives its marks away', () => {
  // The shares are impossible, and B4 is 7 ±0.3, so that "0.5" is within 0.2 of its IT.
  const paper = studyOf({
    ...SPINDLE,
    requirements: { J: { ...SPINDLE.requirements.J, max: 0.3 } },
    questions: {
      share: { ask: 'allocation', of: 'J', free: ['B2'] },
      width: { ask: 'value', of: 'IT B4', within: 0.2 },
    },
  });
  expect(bestMix([paper]).score).toBe(1);
});
