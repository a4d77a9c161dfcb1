import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { faultOf, ROWS } from '../scripts/lint-imports.mjs';

const modules = readdirSync('src', { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\.(tsx?|astro)$/.test(path));

const importsOf = (path) =>
  [...readFileSync(`src/${path}`, 'utf8').matchAll(/(?:from |import\(?\s?)'([.~][^']*\.(?:tsx?|astro))'/g)].map(
    ([, specifier]) => (specifier[0] === '~' ? specifier.slice(2) : posix.join(posix.dirname(path), specifier)),
  );

test('every folder of src has a row, and there are sixteen at most', () => {
  const folders = readdirSync('src', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => name).sort()).toEqual(ROWS.flat().sort());
  expect(folders.length).toBeLessThanOrEqual(16);
});

test('no module imports itself through others, even for a type', () => {
  const cleared = new Set();
  const cycles = [];
  function visit(path, trail) {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(' → '));
    else if (!cleared.has(path)) {
      for (const next of importsOf(path)) visit(next, [...trail, path]);
      cleared.add(path);
    }
  }
  for (const path of modules) visit(path, []);
  expect(cycles).toEqual([]);
});

test.each([
  ['classroom/api/app.ts', 'paper/paper.ts', true],
  ['paper/paper.ts', 'ui/storage.ts', false],
  ['workbench/Workbench.tsx', 'classroom/shared/api.ts', false],
  ['core/solver/solve.ts', 'core/methods/inertial/spread.ts', true],
  ['core/solver/solve.ts', 'core/methods/gradings.ts', false],
  ['core/study/study.ts', 'core/grading/grade.ts', false],
  ['elsewhere/a.ts', 'core/solver/solve.ts', false],
])('the lint rule lets %s import %s: %s', (from, to, isAllowed) => {
  expect(faultOf(from, to) === undefined).toBe(isAllowed);
});

test('the files that the architecture page names exist', () => {
  const named = [...readFileSync('docs/architecture.md', 'utf8').matchAll(/`([\w-]+\/[\w./-]+\.(?:tsx?|mjs))`/g)].map(
    ([, path]) => path,
  );
  expect(named.length).toBeGreaterThan(15);
  expect(named.filter((path) => !existsSync(`src/${path}`) && !existsSync(path))).toEqual([]);
});
