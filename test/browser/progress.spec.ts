import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { openExercise } from './support/player.ts';

async function markAsRead(page: Page, lesson: string): Promise<void> {
  await page.goto(`/en/lessons/${lesson}/`);
  await page.getByLabel('I have read this lesson').check();
}

async function openProgress(page: Page): Promise<void> {
  await page.goto('/en/progress/');
  await expect(page.locator('.progress[data-ready]')).toBeVisible();
}

async function importFile(page: Page, content: string | Buffer) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Import a file' }).click();
  await (await chooser).setFiles({ name: 'mine.json', mimeType: 'application/json', buffer: Buffer.from(content) });
  return page.locator('.progress [role="status"]');
}

const lessonsRead = (page: Page) => page.locator('.totals strong').first();

test('a newcomer is invited to the first lesson', async ({ page }) => {
  await openProgress(page);
  await expect(page.getByRole('button', { name: 'Export' })).toBeDisabled();
  await page.getByRole('link', { name: 'Start the course' }).click();
  await expect(page).toHaveURL('/en/lessons/functional-dimensioning/');
});

test('a lesson stays ticked in both languages, until it is unticked @quick', async ({ page }) => {
  await markAsRead(page, 'worst-case');
  await page.goto('/fr/lessons/worst-case/');
  const box = page.getByLabel('J’ai lu cette leçon');
  await expect(box).toBeChecked();
  await box.uncheck();
  await openProgress(page);
  await expect(page.locator('.course-map .badge')).toHaveCount(0);
});

test('progress is exported, and imported in a fresh browser beside what is there', async ({
  page,
  browser,
  baseURL,
}) => {
  await markAsRead(page, 'minimal-chain');
  // The chain is a3 − a2 − a7: the trace forgets the washer, and the equation the wheel.
  const player = await openExercise(page, '/en/practice/?links=3&seed=2');
  await player.answer('trace', '3.seat-left>3.shoulder ; 7.right>7.left');
  await player.goTo(2);
  await player.type('Ja = a3 - a2');
  await openProgress(page);
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export' }).click();
  const file = readFileSync(await (await download).path());

  const context = await browser.newContext({ baseURL });
  const fresh = await context.newPage();
  await markAsRead(fresh, 'scatter');
  await openProgress(fresh);
  await expect(lessonsRead(fresh)).toHaveText('1');
  await expect(await importFile(fresh, file)).toContainText('lessons: 1, exercises: 1');
  await expect(lessonsRead(fresh)).toHaveText('2');
  await expect(fresh.locator('[data-skill="trace"]').getByRole('img')).toHaveAccessibleName('Right first time: 0 of 1');
  const habit = fresh.locator('.habits li', { hasText: 'Leaving a link out' });
  await expect(habit).toContainText('In 2 questions');
  await expect(habit.getByRole('link')).toHaveAttribute('href', '/en/lessons/minimal-chain/');
  expect((await new AxeBuilder({ page: fresh }).analyze()).violations).toEqual([]);
  await expect((await openExercise(fresh, '/en/practice/')).field).toHaveValue('Ja = a3 - a2');
  await context.close();
});

test('a wrong, damaged, newer or oversized file is named as such, and changes nothing', async ({ page }) => {
  await markAsRead(page, 'scatter');
  await openProgress(page);
  const stored = () => page.evaluate(() => Object.entries(localStorage).sort());
  const before = await stored();
  for (const [content, message] of [
    ['name;mark', 'mine.json is not a Maillon progress file'],
    ['{"kind":"maillon-progress","version":1,"less', 'damaged or incomplete'],
    ['{"kind":"maillon-progress","version":2}', 'newer release'],
    [' '.repeat(1_000_001), 'over 1 MB'],
  ] as const)
    await expect(await importFile(page, content)).toContainText(message);
  expect(await stored()).toEqual(before);
});

for (const [state, method] of [
  ['blocked', 'getItem'],
  ['full', 'setItem'],
] as const) {
  test(`${state} storage gives a notice, and the pages still work`, async ({ page }) => {
    await page.addInitScript((failing) => {
      for (const name of [failing, 'setItem'] as const) {
        const real = Storage.prototype[name] as (...values: string[]) => string;
        Storage.prototype[name] = function (this: Storage, key: string, ...rest: string[]) {
          if (key.startsWith('maillon.')) throw new DOMException('refused');
          return real.call(this, key, ...rest);
        };
      }
    }, method);
    await openProgress(page);
    await expect(page.getByRole('alert')).toContainText('blocked or full');
    await page.getByRole('link', { name: 'Start the course' }).click();
    await page.waitForURL(/lessons/);
    await page.getByLabel('I have read this lesson').click();
    await expect(page.locator('.mark-as-read').getByRole('alert')).toContainText('blocked or full');
    await expect(page.getByLabel('I have read this lesson')).not.toBeChecked();

    const player = await openExercise(page, '/en/practice/');
    await player.goTo(4);
    await player.type('0.5');
    await expect(player.verdict).toHaveAttribute('data-status', 'correct');
    await expect(page.locator('.player > [role="alert"]')).toContainText('blocked or full');
  });
}
