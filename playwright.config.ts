import { defineConfig } from '@playwright/test';
import { chromiumPath, QUIET_FLAGS } from './test/browser/support/chromium.ts';

const port = process.env.MAILLON_TEST_PORT ?? '4399';
const baseURL = `http://127.0.0.1:${port}`;

export default defineConfig({
  testDir: 'test/browser',
  outputDir: `test-results/${port}`,
  timeout: 60_000,
  // A busy machine can take longer than the usual five seconds to load an island.
  expect: { timeout: 20_000 },
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  use: { baseURL, launchOptions: { executablePath: chromiumPath(), args: QUIET_FLAGS } },
  webServer: {
    command: process.env.MAILLON_SKIP_BUILD ? 'npm start -- --no-build' : 'npm start',
    // Playwright empties its output folder at each run, so the tests never meet a real classroom's data.
    env: { PORT: port, MAILLON_DATA: `test-results/${port}/data`, DATABASE_URL: '', MAILLON_URL: '', MAILLON_HOST: '' },
    url: baseURL,
    timeout: 600_000,
  },
});
