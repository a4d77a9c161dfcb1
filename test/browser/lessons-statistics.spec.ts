import { expect, test, type Locator } from '@playwright/test';
import { openCalculator } from './support/pages.ts';

const SCATTER = '/en/lessons/scatter/';
const QUADRATIC = '/fr/lessons/quadratic-method/';
const PROBABILISTIC = '/en/lessons/probabilistic-models/';
const SEMI_QUADRATIC = '/fr/lessons/semi-quadratic-models/';

const readouts = (calculator: Locator) => calculator.getByRole('definition');
const numbers = async (cells: Locator) =>
  (await cells.allTextContents()).map((text) => parseFloat(text.replaceAll(',', '')));

test('one assembly adds up, and ten thousand stay clear of the worst case @quick', async ({ page }) => {
  const line = await openCalculator(page, SCATTER, 'assembly-line');
  await line.getByRole('button', { name: 'Build one' }).click();
  await expect(line.getByRole('status')).toContainText('Assembly no. 2');
  const [housing, ...parts] = await numbers(line.locator('.drawn-sizes li > :last-child'));
  const gap = Number(/= ([\d.]+)/.exec(await line.getByRole('status').innerText())![1]);
  expect(Math.abs(parts.reduce((left, part) => left - part, housing!) - gap)).toBeLessThan(0.004);

  await line.getByRole('button', { name: '10,000' }).click();
  await expect(readouts(line).first()).toHaveText('10,002');
  const [, failures, smallest, largest] = await numbers(readouts(line));
  // Each limit is one tolerance inside the worst case, which leaves 1/6! beyond it: 28 ± 5 in all.
  expect(Math.abs(failures! - 28)).toBeLessThan(16);
  expect(smallest).toBeGreaterThan(0.025);
  expect(largest).toBeLessThan(0.195);
  await line.getByRole('button', { name: 'Start again' }).click();
  await expect(readouts(line).first()).toHaveText('1');
});

test('twelve uniform links have the σ of one tolerance', async ({ page }) => {
  const chain = await openCalculator(page, SCATTER, 'growing-chain');
  await chain.getByRole('slider').fill('12');
  await expect(readouts(chain)).toHaveText(['0.36 mm', '0.0300 mm']);
});

test('p = 4 leaves 31.7 ppm on each side', async ({ page }) => {
  const risk = await openCalculator(page, SCATTER, 'normal-risk');
  await risk.getByRole('slider').fill('4');
  await expect(readouts(risk)).toHaveText(['31.7 ppm', '63.3 ppm']);
});

test('a million assemblies find 2/720 within four standard errors, and a billion can be stopped', async ({ page }) => {
  const simulation = await openCalculator(page, SCATTER, 'monte-carlo');
  await simulation.getByRole('button', { name: '1 million' }).click();
  await simulation.getByRole('button', { name: 'Run' }).click();
  await expect(simulation.getByRole('status')).toContainText(/Finished.*out of 1,000,000, with seed 1/);
  const [percent, error, exact] = await numbers(readouts(simulation));
  expect(exact).toBe(0.2778);
  expect(error).toBeCloseTo(0.00526, 3);
  expect(Math.abs(percent! - 0.2778)).toBeLessThan(0.021);

  const progress = () => simulation.getByRole('progressbar').evaluate((bar: HTMLProgressElement) => bar.value);
  await simulation.getByRole('button', { name: '1 billion' }).click();
  await simulation.getByRole('button', { name: 'Run' }).click();
  await expect.poll(progress).toBeGreaterThan(0);
  await simulation.getByRole('button', { name: 'Stop' }).click();
  await expect(simulation.getByRole('status')).toContainText(/Stopped.*with seed 2/);
  await expect.poll(() => page.workers()).toEqual([]);
  expect(await progress()).toBeLessThan(1);
});

test('a simulation whose script cannot be fetched says so', async ({ page }) => {
  const simulation = await openCalculator(page, SCATTER, 'monte-carlo');
  await page.route(/worker/, (route) => route.abort());
  await simulation.getByRole('button', { name: 'Run' }).click();
  await expect(simulation.getByRole('status')).toContainText('could not start');
});

test('a wider housing takes more of the variance, and breaks the requirement', async ({ page }) => {
  const budget = await openCalculator(page, QUADRATIC, 'quadratic-budget');
  await expect(budget.getByRole('status')).toContainText('Condition respectée');
  await budget.getByLabel('Boîtier').fill('0.3');
  // 0.09 + 2 × 0.0144 + 0.01 + 0.0036 + 0.0064 = 0.1388
  await expect(readouts(budget)).toHaveText(['0,78 mm', '0,373 mm', '0,30 mm']);
  await expect(budget.locator('.contribution').first()).toHaveText('65 %');
  await expect(budget.getByRole('status')).toContainText(/non respectée.*0,063 à 0,437/);
});

test('a narrow off-centre batch is capable, and still spoils 3 % of the assemblies', async ({ page }) => {
  const batch = await openCalculator(page, QUADRATIC, 'off-centre-batch');
  await batch.getByLabel('Décentrage du lot').fill('80');
  await batch.getByLabel('Écart type du lot').fill('5');
  // σ = √(0.0488/36 + 0.005²) = 0.03716, and (0.15 − 0.08)/σ = 1.884
  await expect(readouts(batch)).toHaveText(['6,67', '1,33', '32 ppm', '3 %']);
});

test('two equal operations give a triangle with q = √6', async ({ page }) => {
  const operations = await openCalculator(page, PROBABILISTIC, 'two-operations');
  await expect(readouts(operations)).toHaveText(['Rectangle', '14.4 µm', '1.73']);
  await operations.getByRole('slider').fill('25');
  await expect(readouts(operations)).toHaveText(['Triangle', '10.2 µm', '2.45']);
});

test('with one tolerance ten times larger, 6σ is wider than the worst case', async ({ page }) => {
  const chain = await openCalculator(page, PROBABILISTIC, 'unequal-tolerances');
  await expect(readouts(chain).last()).toHaveText('0.095%');
  await chain.getByRole('button', { name: 'One × 10' }).click();
  // 14 × 0.05, and √(3 × 104) × 0.05
  await expect(readouts(chain)).toHaveText(['0.70 mm', '0.88 mm', '0.27%', '0%']);
  await expect(chain.getByRole('status')).toContainText('wider than the worst case');
});

test('a batch at its limit risks 0.42 % under the uniform model and 3.2 % with q = 3', async ({ page }) => {
  const batch = await openCalculator(page, PROBABILISTIC, 'batch-at-limit');
  // (2.5 − √15/2)⁴/24
  await expect(readouts(batch).last()).toHaveText('0.42%');
  await batch.getByRole('button', { name: 'q = 3' }).click();
  await expect(readouts(batch).nth(1)).toHaveText('3.2%');
  // Centred, four parts leave each limit 3·√5/2 = 3.354σ away.
  await batch.getByRole('slider').fill('0');
  await expect(readouts(batch).nth(1)).toHaveText('0.08%');
});

test('a batch is accepted on the edge of its setting range, which (6+2)σ makes narrower', async ({ page }) => {
  const batch = await openCalculator(page, SEMI_QUADRATIC, 'batch-acceptance');
  await batch.getByLabel('Décentrage du lot').fill('8');
  await batch.getByLabel('Écart type du lot').fill('4');
  await expect(readouts(batch)).toHaveText(['±8 µm', '4 µm', '0,135 %']);
  await expect(batch.getByRole('status')).toContainText('Lot accepté');
  await batch.getByRole('button', { name: 'inconnu' }).click();
  await expect(readouts(batch).first()).toHaveText('±5 µm');
  await expect(batch.getByRole('status')).toContainText(/Lot refusé.*moyenne/);
});

test('six setting ranges of 14 µm fit only when they add in squares', async ({ page }) => {
  const shifts = await openCalculator(page, SEMI_QUADRATIC, 'adding-shifts');
  await shifts.getByLabel('ITR de chaque pièce').fill('14');
  await expect(readouts(shifts)).toHaveText(['38 µm', '42 µm', '29,4 µm']);
  await expect(shifts.getByRole('status')).toContainText('non respectée');
  await shifts.getByRole('button', { name: 'au hasard' }).click();
  // 14 × √6 × √3/2
  await expect(readouts(shifts).nth(1)).toHaveText('29,7 µm');
  await expect(shifts.getByRole('status')).toContainText('Condition respectée');
});

test('a mixture is refused until the two means are 6 µm apart', async ({ page }) => {
  const mix = await openCalculator(page, SEMI_QUADRATIC, 'mixed-batches');
  await expect(readouts(mix).nth(1)).toHaveText('6,40 µm');
  await expect(mix.getByRole('status')).toContainText('Mélange refusé');
  await mix.getByLabel('Moyenne du lot A').fill('-1');
  // √(4² + 3²)
  await expect(readouts(mix)).toHaveText(['+2 µm', '5,00 µm', '5 µm']);
  await expect(mix.getByRole('status')).toContainText('Mélange accepté');
});
