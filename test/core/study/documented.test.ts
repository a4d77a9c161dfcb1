import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkExercise } from '../../../src/core/grading/check/check-exercise.ts';
import { parseStudy } from '../../../src/core/study/parse-study.ts';

const examples = [...readFileSync('docs/exercise-format.md', 'utf8').matchAll(/```yaml\n(.*?)```/gs)].map(
  ([, text]) => text,
);

test.each(examples)('example %# of the format is a sound exercise', (text) => {
  expect(checkExercise(parseStudy(text).variant, 20).problems).toEqual([]);
});
