import { expect, test, type Locator } from '@playwright/test';
import { openCalculator } from './support/pages.ts';

const dependent = (lang: string): string => `/${lang}/lessons/dependent-parts/`;
const choosing = (lang: string): string => `/${lang}/lessons/choosing-a-method/`;

const readout = (calculator: Locator, label: string): Locator =>
  calculator.locator('.readouts > div', { hasText: label }).getByRole('definition');
const press = (calculator: Locator, name: string) => calculator.getByRole('button', { name, exact: true }).click();

// The variances, from one batch and then from several, in mm²:
//   series         9 × 0.12²/12 + 4 × 0.02² + 0.001373, and the same with 3 and 2
//   parallel       (0.2² + 0.0328)/12, and the same with 0.2²/2
//   differential   2 × 0.005² + 0.000375, and the same with 2 × 0.12²/12
for (const [kind, effect, together, apart] of [
  ['series', '−60', '117.4', '76.0'],
  ['parallel', '+20', '77.9', '66.3'],
  ['differential', '0', '20.6', '52.7'],
]) {
  test(`a batch 20 µm off moves the gap of a ${kind} mounting by ${effect} µm`, async ({ page }) => {
    const mounting = await openCalculator(page, dependent('en'), `mounting-${kind}`);
    const [twin, bars] = [mounting.locator('[data-arrow="a3"] .d-shaft'), mounting.locator('.chart-bars')];
    const [drawn, counted] = [await twin.getAttribute('d'), await bars.getAttribute('d')];
    await mounting.getByRole('slider').fill('20');
    await expect(mounting.getByRole('status')).toContainText(`Effect on the gap: ${effect} µm.`);
    await expect(twin).not.toHaveAttribute('d', drawn!);

    await expect(readout(mounting, 'Calculated σ')).toHaveText(`${together} µm`);
    await press(mounting, 'Different batches');
    await expect(readout(mounting, 'Calculated σ')).toHaveText(`${apart} µm`);
    await expect(bars).not.toHaveAttribute('d', counted!);
  });
}

test('at three widths from the post, its parallelism counts five times', async ({ page }) => {
  const lever = await openCalculator(page, dependent('fr'), 'lever-effect');
  const pad = lever.locator('[data-part="5"] .d-matter');
  const before = (await pad.boundingBox())!.x;
  await lever.getByRole('slider').first().fill('90');
  await expect.poll(async () => (await pad.boundingBox())!.x).toBeGreaterThan(before + 30);
  await expect(readout(lever, '2L/E')).toHaveText('5');
  // (100 + 5 × 40)/2; then √((0,3² + 4 × 0,1²)/12) and √((0,1² + 0,2² + 4 × 0,1²)/12).
  await expect(readout(lever, 'Écart de la touche')).toHaveText('+150 µm');
  await expect(readout(lever, 'σ calculé')).toHaveText('104,1 µm');
  await press(lever, 'Défauts indépendants');
  await expect(readout(lever, 'σ calculé')).toHaveText('86,6 µm');

  await lever.getByRole('slider').first().fill('15');
  await press(lever, 'Au plus bas');
  await expect(readout(lever, 'Écart de la touche')).toHaveText('−50 µm');
});

test('the table is that of Anselmetti and Radouani, and follows the budget, p and q', async ({ page }) => {
  const table = await openCalculator(page, choosing('en'), 'tolerance-table');
  const cells = (row: number) => table.locator('tbody tr').nth(row).getByRole('cell');
  await expect(cells(1)).toHaveText(['49', '35', '31', '28', '24', '22']);
  await expect(cells(3)).toHaveText(['72', '51', '45', '41', '36', '32']);
  await expect(cells(6)).toHaveText(['42', '30', '27', '24', '21', '19']);
  // Four links at p = 6 equal the worst case, so only the first figure is worse.
  await expect(cells(6).locator('s')).toHaveText(['42']);

  for (const [index, value] of ['0.3', '2', '4'].entries()) await table.getByRole('slider').nth(index).fill(value);
  // (2/4) × 300/√n.
  await expect(cells(7)).toHaveText(['106', '75', '67', '61', '53', '47']);
  await press(table, 'Gains');
  await expect(cells(4)).toHaveText(['+41', '+100', '+124', '+145', '+183', '+216']);
});

test('six parts at 25 µm fail only in the worst case', async ({ page }) => {
  const ranges = await openCalculator(page, choosing('en'), 'method-ranges');
  await expect(ranges.getByRole('status')).toContainText('3 of 6');
  await ranges.getByRole('slider').fill('25');
  // 25 times 6, √18, 6√6/5.07, √6, √10 and √6.
  await expect(ranges.locator('.method-range text')).toHaveText([
    /150\sµm ✗/,
    /106\sµm ✓/,
    /72\sµm ✓/,
    /61\sµm ✓/,
    /79\sµm ✓/,
    /61\sµm ✓/,
  ]);
});

test('the uniform and the semi-quadratic model disagree both ways on the two batches of the text', async ({ page }) => {
  const demands = await openCalculator(page, choosing('en'), 'production-demands');
  const [verdicts, sigma, offset] = [demands.locator('.badge'), ...(await demands.getByRole('slider').all())];
  const [yes, no, open] = ['Will do', 'Will not do', 'No rule'];
  await expect(demands).toContainText('IT = 41.4 µm. A mean within ±5.2 µm, and σ ≤ 5.2 µm.');
  await offset!.fill('4');
  // 4 + 3 × 4 = 16 is over 28.3/2, and √(4² + 4²) = 5.7 is under 6.3.
  await expect(verdicts).toHaveText([no, no, yes, open, yes, yes]);
  await sigma!.fill('1');
  await offset!.fill('10');
  await expect(verdicts).toHaveText([no, yes, no, open, no, no]);
});

test('the choice rule reaches its four answers', async ({ page }) => {
  const chooser = await openCalculator(page, choosing('fr'), 'method-chooser');
  const [advice, yes] = [chooser.getByRole('status'), chooser.getByRole('button', { name: 'Oui' })];
  await chooser.getByRole('slider').fill('5');
  await expect(advice).toContainText('Modèle uniforme.');
  await yes.first().click();
  await expect(advice).toContainText('(6+2)σ');
  await yes.last().click();
  await expect(advice).toContainText('ITR + 6σ');
  await chooser.getByRole('slider').fill('4');
  await expect(advice).toContainText('Pire des cas. Avec moins de cinq pièces');
});
