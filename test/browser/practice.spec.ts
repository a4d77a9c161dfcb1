import { expect, test, type Page } from '@playwright/test';
import { openExercise } from './support/player.ts';

// Three links, seed 2: a pin of 28.2 +0.1/0, a washer of 3 ±0.1 and a wheel of 25 ±0.1, for 0.15 to 0.35 of play.
const IDLER = '/en/practice/?links=3&seed=2';
const CHAIN = '3.seat-left>3.shoulder ; 2.right>2.left ; 7.right>7.left';

const drawn = (page: Page) => page.locator('.endless');

test('a generated mechanism is solved by hand on a phone, survives a reload and counts as progress @quick', async ({
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 740 });
  const player = await openExercise(page, IDLER);
  const answers = [
    ['trace', CHAIN],
    ['equation', 'Ja = a3 - a2 - a7'],
    ['equation', 'Ja max = a3 max - a2 min - a7 min'],
    ['value', '0.5'], // 28.3 − 2.9 − 24.9
    ['value', '0'], // 28.2 − 3.1 − 25.1
    ['allocation', 'a3 = 0.08 ; a2 = 0.06 ; a7 = 0.06'],
  ] as const;
  for (const [index, [ask, text]] of answers.entries()) {
    await player.goTo(index + 1);
    await player.answer(ask, text);
    await expect(player.verdict).toHaveAttribute('data-status', 'correct');
  }
  await page.reload();
  await expect(player.mark).toHaveText('10 / 10');
  await page.getByRole('button', { name: 'One more link' }).click();
  await expect(page).toHaveURL(/\?links=4&seed=\d+$/);
  await expect(player.mark).toHaveText('0 / 10');

  await page.goto('/en/progress/');
  await expect(page.locator('.totals > div', { hasText: 'New mechanisms solved' }).locator('dd')).toHaveText('1');
  await expect(page.locator('[data-skill="worst-case"] .badge')).toHaveText('Mastered');
});

test('another length gives a new address, and Back returns to the mechanism with its answers', async ({ page }) => {
  const player = await openExercise(page, IDLER);
  await player.answer('trace', CHAIN);
  await page.getByRole('group', { name: 'Links in the chain' }).getByRole('button', { name: '9' }).click();
  await expect(page).toHaveURL(/\?links=9&seed=\d+$/);
  await page.getByRole('button', { name: 'Show the solution' }).click();
  await expect(page.locator('.drawing [data-arrow^="a"]')).toHaveCount(9);
  await page.goBack();
  await expect(drawn(page)).toHaveAttribute('data-draw', '3-2');
  await expect(player.mark).toHaveText('3 / 10');
});

test('an address without a seed reopens the mechanism last worked on, in either language', async ({ page }) => {
  const player = await openExercise(page, '/en/practice/?links=6&seed=41');
  await expect(drawn(page)).toHaveAttribute('data-draw', '6-41');
  await player.goTo(2);
  await player.field.fill('Ja = a1');
  await page.goto('/fr/practice/');
  await expect(page).toHaveURL('/fr/practice/?links=6&seed=41');
  await expect(player.field).toHaveValue('Ja = a1');
});

test('an impossible length is explained, and a seed stays text', async ({ page }) => {
  await page.goto('/en/practice/?links=40&seed=<b>x</b>');
  await expect(page.getByRole('alert')).toContainText('does not have 2 to 10 links');
  await expect(page.locator('.player-foot .hint')).toHaveText('Mechanism <b>x</b>');
});
