import { expect, test, type Locator } from '@playwright/test';
import { openCalculator } from './support/pages.ts';

const lesson = (lang: string, slug: string): string => `/${lang}/lessons/${slug}/`;

async function slide(calculator: Locator, values: string[]): Promise<void> {
  for (const [index, value] of values.entries()) await calculator.getByRole('slider').nth(index).fill(value);
}

test('conforming parts jam the roller and make it rattle, though all at one limit they do not', async ({ page }) => {
  const roller = await openCalculator(page, lesson('en', 'worst-case'), 'extreme-assemblies');
  const [status, records] = [roller.getByRole('status'), roller.getByRole('definition')];
  const gapArrow = roller.locator('[data-arrow="Ja"] .d-head');
  await roller.getByRole('button', { name: 'All at max' }).click();
  await expect(roller.locator('.formula')).toHaveText('Ja = 40.15 − 2.10 − 35.75 − 2.10 = 0.20');
  await expect(status).toContainText('It runs.');
  await expect(records.first()).toHaveText('0.20 mm not the worst yet');

  const before = await gapArrow.getAttribute('d');
  await slide(roller, ['39.85']);
  await expect(status).toContainText('It will not go in.');
  await expect(gapArrow).not.toHaveAttribute('d', before!);
  await slide(roller, ['40.15', '1.9', '35.45', '1.9']);
  await expect(status).toContainText('It rattles.');
  await expect(records).toHaveText(['−0.10 mm unbeatable', '0.90 mm unbeatable']);
});

test('the range of the gap is as wide as the four tolerances together', async ({ page }) => {
  const stairs = await openCalculator(page, lesson('fr', 'worst-case'), 'tolerance-staircase');
  await expect(stairs.getByRole('status')).toContainText('Les deux limites sont franchies.');
  // 0,14 + 0,04 + 0,12 + 0,06 = 0,36, around a mean of 0,4.
  await slide(stairs, ['0.14', '0.04', '0.12', '0.06']);
  await expect(stairs.getByRole('img', { name: 'La condition' })).toContainText('IT = 0,36');
  await expect(stairs.getByRole('status')).toHaveText('Tous les montages conviennent. Le jeu va de 0,22 mm à 0,58 mm.');
});

test('moving a tolerance zone moves the mean and leaves the nominal', async ({ page }) => {
  const zones = await openCalculator(page, lesson('en', 'worst-case'), 'zone-placement');
  const place = (name: string, zone: string) =>
    zones.getByRole('group', { name }).getByRole('button', { name: zone }).click();
  await expect(zones.getByRole('status')).toContainText('too loose. The gap ranges from 0.4 mm to 0.8 mm.');
  await place('a1', '0/−0.1');
  await expect(zones.locator('.range-mark')).toHaveText(['nominal 0.4', 'mean 0.5']);
  await place('a3', '+0.1/0');
  await expect(zones.getByRole('status')).toHaveText('Every assembly works. The gap ranges from 0.2 mm to 0.6 mm.');
});

test('the diameter of the pulley takes half as much from the gap as the belt does', async ({ page }) => {
  const guard = await openCalculator(page, lesson('fr', 'worst-case'), 'belt-guard');
  await slide(guard, ['57', '100.4', '4']);
  await expect(guard.getByRole('status')).toHaveText('Ja = 57,00 − 100,40/2 − 4,00 = 2,80');
  await slide(guard, ['57', '100', '4.4']);
  await expect(guard.getByRole('status')).toContainText('= 2,60');
});

test('the budget bar follows the sliders, and the verdict knows the process floors', async ({ page }) => {
  const budget = await openCalculator(page, lesson('en', 'sharing-tolerance'), 'budget-sharing');
  const [bar, status] = [budget.getByRole('img'), budget.getByRole('status')];
  // The bearings take 2 × 0.12 of 0.6.
  await expect(bar).toContainText('Spent: 0.64 mm, which is 0.04 mm too much.');
  await expect(status).toContainText('Over budget.');
  await budget.getByRole('button', { name: 'Equal shares' }).click();
  await expect(budget.locator('.slider-value')).toHaveText(Array(4).fill('0.09 mm'));
  await expect(status).toContainText('Too close for the process: housing.');
  await slide(budget, ['0.12', '0.05', '0.02', '0.05']);
  await expect(bar).toContainText('Spent: 0.48 mm. Left: 0.12 mm.');
  await expect(status).toContainText('It works, at a price.');
  await budget.getByRole('button', { name: 'By process' }).click();
  await expect(budget.locator('.slider-value')).toHaveText(['0.16 mm', '0.08 mm', '0.04 mm', '0.08 mm']);
  await expect(status).toContainText('A sound allocation.');
});

test('the rod taken for the resultant breaks both limits, and 19,7 to 19,9 fills them', async ({ page }) => {
  const rod = await openCalculator(page, lesson('fr', 'sharing-tolerance'), 'unknown-limits');
  const status = rod.getByRole('status');
  await expect(status).toHaveText('Les deux limites sont franchies. Le jeu va de 0 mm à 0,5 mm.');
  await slide(rod, ['19.75', '19.9']);
  await expect(status).toContainText('Correct, mais trop serré.');
  await slide(rod, ['19.7']);
  await expect(status).toContainText('20 −0,1/−0,3');
  await slide(rod, ['20']);
  await expect(rod.getByRole('slider').last()).toHaveValue('20');
});

test('a budget below the floors cannot be met until the design changes', async ({ page }) => {
  const shaft = await openCalculator(page, lesson('en', 'sharing-tolerance'), 'shortfall');
  const status = shaft.getByRole('status');
  await expect(status).toContainText(
    'in this shop. The machined parts are left 0.16 mm, and their processes need 0.24',
  );
  await shaft.getByLabel('Pinion and cover ground').check();
  await expect(status).toContainText('in this shop.');
  // 0.24 + 0.12 + 0.02 + 0.02 is exactly the budget of 0.4.
  await shaft.getByLabel('in one piece').check();
  await expect(status).toContainText('It can be met.');
  await slide(shaft, ['0.34']);
  await expect(status).toContainText('The bought parts take it all.');
});

test('the worked examples print the results found by hand', async ({ page }) => {
  await page.goto(lesson('en', 'worst-case'));
  await expect(page.getByRole('main')).toContainText('the maximum is 0.1 mm over');
  await page.goto(lesson('en', 'sharing-tolerance'));
  // 2 × 11.88 + 24.96 + 8.98 + 4.96, and 2 × 12 + 25.04 + 9.02 + 5.04.
  await expect(page.getByRole('main')).toContainText('62.66 mm when all are at their minimum and 63.1 mm');
});
