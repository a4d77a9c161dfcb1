import { defineConfig } from 'vitest/config';

/** These tests start servers or replace modules, so each of their files gets a fresh process. */
const ISOLATED = ['test/{classroom,package,node/server}/**/*.test.{ts,tsx}', 'test/released/classroom.test.ts'];

export default defineConfig({
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  test: {
    testTimeout: 60_000,
    // Vitest would otherwise leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
      // The other files share their modules, which are then loaded once. A test must undo any change to a global.
      {
        extends: true,
        test: { name: 'shared', include: ['test/**/*.test.{ts,tsx}'], exclude: ISOLATED, isolate: false },
      },
    ],
  },
});
