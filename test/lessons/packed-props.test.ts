import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pack, unpack } from '../../src/lessons/calculators/props/packed.ts';
import { shownStudy } from '../../src/lessons/calculators/props/shown-study.ts';
import { loadStudy } from '../../src/files/load-study.ts';

test.each(readdirSync('content/studies'))('%s reaches a calculator with its exact numbers and its maps', (name) => {
  const shown = shownStudy(loadStudy(`content/studies/${name}`).variant());
  expect(unpack(pack(shown))).toEqual(shown);
});
