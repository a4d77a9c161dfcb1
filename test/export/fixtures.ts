import { createHash } from 'node:crypto';
import { stringify } from 'yaml';
import { NO_WORK } from '../../src/player/saved-work.ts';
import { parseStudy } from '../../src/core/study/parse-study.ts';

/** J = b − a, so J max = (width + 1 + 0.1) − (width − 0.2) = 1.3, and the mean of a is the width. */
export const SLOT = {
  format: 1,
  title: 'Slot',
  statement: 'The tongue is $width wide.',
  variables: { width: { from: 100, to: 999, step: 1 }, slot: 'width + 1' },
  dimensions: { a: '$width ±0.2', b: '$slot ±0.1' },
  requirements: { J: { chain: 'b - a', min: 0.5 } },
  questions: { max: { ask: 'value', of: 'J max' }, least: { ask: 'value', of: 'a min', points: 2 } },
};

export const exerciseOf = (id: string, changes: object = {}) => ({
  id,
  file: parseStudy(stringify({ ...SLOT, ...changes })).file,
});

/** Text that hardly compresses. */
export const noise = (name: string, length: number) =>
  createHash('shake256', { outputLength: length }).update(name).digest('base64').slice(0, length);

export const answered = (submitted: string, draft = submitted) => ({
  ...NO_WORK,
  submitted,
  draft,
  attempts: 3,
  hints: 2,
});
