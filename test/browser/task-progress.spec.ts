import { expect, test } from '@playwright/test';
import { outDir } from '../../src/node/server/settings.ts';
import { longExercise } from '../classroom/support/long-exercise.ts';
import { serve } from '../classroom/support/process.ts';
import { teacherFrom } from '../classroom/support/school.ts';
import { temporaryStorage } from '../classroom/support/storage.ts';

test('a teacher sees how far the check of a long exercise has come', async ({ page, context }) => {
  test.slow();
  const storage = await temporaryStorage();
  const server = await serve(storage, outDir());
  try {
    const { cookies } = await teacherFrom(server.origin, server.token!);
    await context.addCookies([...cookies].map(([name, value]) => ({ name, value, url: server.origin })));
    await page.goto(`${server.origin}/en/teach/#/exercises`);
    const file = { name: 'long.yaml', mimeType: 'text/yaml', buffer: Buffer.from(longExercise(40)) };
    await page.locator('.portal input[type=file]').first().setInputFiles(file);
    await expect(page.getByText(/^variant \d+ of 20$/)).toBeVisible({ timeout: 50_000 });
    await expect(page.getByRole('progressbar', { name: 'Checking the exercise…' })).toHaveAttribute('max', '20');
  } finally {
    await server.stop('SIGKILL');
    await storage.remove();
  }
});
