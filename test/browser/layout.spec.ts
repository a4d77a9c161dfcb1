import { expect, test } from '@playwright/test';
import { builtPages, hydrate, layOutAll } from './support/pages.ts';

test.use({ viewport: { width: 375, height: 740 } });

test('on a phone, a page without a sidebar has a menu that leads to the lessons', async ({ page }) => {
  await page.goto('/en/teach/');
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('link', { name: 'ISO fits' }).click();
  await expect(page).toHaveURL('/en/lessons/iso-fits/');
});

test('a link to a late section of a lesson lands on its heading', async ({ page }) => {
  await page.goto('/fr/lessons/worst-case/');
  const id = await page.locator('main h2[id]').nth(-3).getAttribute('id');
  await page.goto('/fr/');
  await page.goto(`/fr/lessons/worst-case/#${id}`, { waitUntil: 'networkidle' });
  const { y } = (await page.locator(`[id="${id}"]`).boundingBox())!;
  expect(y).toBeGreaterThan(90);
  expect(y).toBeLessThan(200);
});

test('a calculator is fetched when it comes into view, and takes the room that it had', async ({ page }) => {
  const lessons = builtPages().filter((path) => path.startsWith('/fr/lessons/'));
  test.setTimeout(lessons.length * 20_000);
  let waited = 0;
  for (const path of lessons) {
    await page.goto(path);
    await layOutAll(page);
    await page.evaluate(() => document.fonts.ready);
    const islands = await page.locator('astro-island[ssr] > .calculator').elementHandles();
    const heights = () => Promise.all(islands.map(async (island) => Math.round((await island.boundingBox())!.height)));
    const before = await heights();
    await hydrate(page);
    expect.soft(await heights(), path).toEqual(before);
    waited += islands.length;
  }
  expect(waited).toBeGreaterThan(2 * lessons.length);
});
