import { expect, test, type Locator } from '@playwright/test';
import writeWorkbook from 'write-excel-file/node';
import { openCalculator } from './support/pages.ts';

const BATCH = '/en/lessons/batch-inertia/';
const ASSEMBLY = '/en/lessons/assembly-inertia/';
const DOMAINS = '/en/lessons/deviation-domains/';

/** The place on the screen of a point of the (δ, σ) plane, which is 0.4 mm wide and starts at σ = 0. */
async function screenPoint(calculator: Locator, offset: number, sigma: number): Promise<{ x: number; y: number }> {
  await calculator
    .locator('.plane')
    .evaluate((plane) => plane.scrollIntoView({ block: 'center', behavior: 'instant' }));
  const { x, y, width, height } = (await calculator.locator('.plane').boundingBox())!;
  return { x: x + width * (0.5 + offset / 0.4), y: y + height - (width * sigma) / 0.4 };
}

test('a part just inside its limit is free to the gauge and nearly as dear as scrap to Taguchi', async ({ page }) => {
  const loss = await openCalculator(page, BATCH, 'loss-curve');
  await loss.getByRole('slider').fill('10.29');
  // 100 × 0.29²
  await expect(loss.getByRole('definition')).toHaveText(['€0.00', '€8.41']);
  await loss.getByRole('slider').fill('9.69');
  await expect(loss.getByRole('definition')).toHaveText(['€9.00', '€9.61']);
});

test('a batch dragged on to the edge of the half-disc conforms, and one key press further does not', async ({
  page,
}) => {
  const explorer = await openCalculator(page, BATCH, 'batch-explorer');
  const [from, to] = [await screenPoint(explorer, 0, 0.09), await screenPoint(explorer, 0.08, 0.06)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
  // Cpk = 0.22/0.18
  await expect(explorer.getByRole('status')).toContainText(/Cpk = 1\.22 ✓.*I\s=\s0\.100.*Cpi\s=\s1\.00 ✓/);
  await explorer.getByRole('button', { name: /^Batch/ }).press('ArrowRight');
  // √(0.085² + 0.06²) = 0.104
  await expect(explorer.getByRole('status')).toContainText(/I\s=\s0\.104.*Cpi\s=\s0\.96 ✕/);
  await explorer.getByRole('button', { name: 'No scatter' }).click();
  await expect(explorer.getByRole('status')).toContainText(/Cp\s=\s∞.*Cpi\s=\s1\.00 ✓/);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 375, height: 700 } });

  test('a finger drags the batch without scrolling the page', async ({ page }) => {
    const explorer = await openCalculator(page, BATCH, 'batch-explorer');
    const [from, to] = [await screenPoint(explorer, 0, 0.09), await screenPoint(explorer, -0.12, 0.05)];
    const touch = await page.context().newCDPSession(page);
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [to] });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect(explorer.getByRole('status')).toContainText(/I\s=\s0\.130/);
    expect(await screenPoint(explorer, 0, 0.09)).toEqual(from);
  });
});

test('pasted measurements are judged, and ambiguous ones are refused with their row and kept', async ({ page }) => {
  const batch = await openCalculator(page, '/fr/lessons/batch-inertia/', 'measured-batch');
  const field = batch.getByLabel('Mesures, en mm');
  await field.fill('10,1,10,2');
  await expect(batch.getByRole('alert')).toContainText(/Ligne 1.*10,1,10,2/);
  await expect(field).toHaveValue('10,1,10,2');
  await field.fill('N°;Cote;Largeur\n1;10,07;5\n2;10,17;5\nMoyenne;10,12;5');
  await batch.getByRole('combobox').selectOption('Cote');
  await expect(batch).toContainText(/Ligne écartée.*4 \(Moyenne\)/);
  await expect(batch.getByRole('definition')).toHaveText(['10,12', '0,12', '0,05', '0,13', '2,00', '0,77']);
  await expect(batch.getByRole('status')).toContainText('Lot refusé');
  await batch.getByLabel('Inertie maximale').fill('130 µm');
  await expect(batch.getByRole('status')).toContainText('Lot conforme');
});

test('a workbook is read, and a file over 1 MB is refused', async ({ page }) => {
  const batch = await openCalculator(page, BATCH, 'measured-batch');
  const open = (name: string, buffer: Buffer): Promise<void> =>
    batch.getByLabel('Open a file').setInputFiles({ name, buffer, mimeType: 'application/octet-stream' });
  await open('lot.xlsx', await writeWorkbook([['Size'], [9.99], [10.07], [12]]).toBuffer());
  await page.getByRole('checkbox', { name: 'Import row 4' }).uncheck();
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(batch.getByRole('definition')).toHaveText(['10.03', '0.03', '0.04', '0.05', '2.50', '2.00']);
  await open('big.csv', Buffer.from('10.1\n'.repeat(200_001)));
  await expect(batch.getByRole('alert')).toContainText('limit of 1 MB');
});

test('two batches with a good Cpk mix into one with a bad Cpk', async ({ page }) => {
  const mix = await openCalculator(page, BATCH, 'mixed-inertia');
  // σ = √(0.18² + 0.03²) = 0.1825, and 0.3/(3σ) = 0.548
  await expect(mix.getByRole('row', { name: /Mix/ })).toContainText(/0\.55 ✕.*0\.55 ✕/);
  await mix.getByRole('button', { name: 'Both pass on Cpi' }).click();
  await mix.getByRole('slider').fill('0.2');
  // I² = 0.8 × 0.0073 + 0.2 × 0.008 = 0.00744
  await expect(mix.getByRole('row', { name: /Mix/ })).toContainText(/1\.16 ✓ accepted$/);
});

test('the simulator shows each method at fault, and the corrected one stopping the worst batches', async ({ page }) => {
  const pump = await openCalculator(page, ASSEMBLY, 'assembly-simulator');
  const press = (name: string): Promise<void> => pump.getByRole('button', { name, exact: true }).click();
  const verdict = pump.getByRole('status');
  await expect(verdict).toContainText('Needlessly rejected');
  await press('B. At the limits');
  await expect(verdict).toContainText('Wrongly accepted');
  await expect(pump.getByRole('definition').first()).toHaveText('50%');
  await press('Inertial');
  await expect(verdict).toContainText('Rightly rejected');
  await press('C. Two at Cpi = 1');
  await expect(verdict).toContainText('Rightly accepted');
  await press('D. All three offset');
  await expect(verdict).toContainText('Wrongly accepted');
  await press('Corrected inertial');
  await expect(verdict).toContainText('Rightly rejected');
  await pump.getByLabel('Gear, Offset').fill('3.4');
  // δ = 1.7 + 1.7 − 3.4 = 0, and 15/(3 × 2.3√3) = 1.255
  await expect(pump.getByRole('definition').nth(1)).toHaveText('1.26');
});

test('the four hypotheses share 30 µm among five links', async ({ page }) => {
  const table = await openCalculator(page, ASSEMBLY, 'hypotheses');
  await table.getByLabel('Number of links').fill('5');
  // 5 divided by √5, 5, √15 and √(5 × 14/9)
  await expect(table.locator('tbody tr')).toHaveText([/2\.24\sµm0\.67/, /1\.00\sµm/, /1\.29\sµm/, /1\.79\sµm1\.00/]);
});

test('a face on the edge of its rhombus is in tolerance at any height', async ({ page }) => {
  const face = await openCalculator(page, DOMAINS, 'tilted-face');
  await face.getByLabel('Face, Rotation rx').fill('-0.6');
  await face.getByLabel('Translation').fill('0.1');
  // 40 × 0.6 + 80 × 0.2
  await expect(face.getByRole('status')).toContainText(/Parallel enough.*0\.040/);
  await face.getByRole('button', { name: /^Face/ }).press('ArrowUp');
  await expect(face.getByRole('status')).toContainText(/Out of tolerance.*0\.044/);
});

test('the tilts of two blocks add, and turning one reverses its tilt', async ({ page }) => {
  const stack = await openCalculator(page, DOMAINS, 'stacked-blocks');
  const top = stack.locator('.block-top').last();
  const before = await top.getAttribute('d');
  await stack.getByLabel('Block 2, Rotation ry').fill('0.5');
  // 40 × 1.2 + 80 × 0.7
  await expect(stack.getByRole('status')).toContainText(/Out of tolerance.*0\.104/);
  await expect(top).not.toHaveAttribute('d', before!);
  await stack.getByRole('button', { name: 'end for end' }).click();
  // 40 × 0.2 + 80 × 0.3
  await expect(stack.getByRole('status')).toContainText('0.032');
});

test('a block half as long counts twice', async ({ page }) => {
  const faces = await openCalculator(page, DOMAINS, 'unequal-faces');
  await expect(faces.getByRole('status')).toContainText(/sticks out.*0\.140/);
  await faces.getByLabel('Block 1: parallelism').fill('0.02');
  await expect(faces.getByRole('status')).toContainText(/fits.*0\.100/);
});

test('a twist at the contact fails a stack of two blocks that pass', async ({ page }) => {
  const stack = await openCalculator(page, DOMAINS, 'twisted-blocks');
  await stack.getByLabel('Twist of block 1').fill('0.02');
  // 40 × 1.5 + 80 × 0.1 = 68 µm, and 2 × 20 µm more
  await expect(stack.getByRole('definition')).toHaveText([/0\.030/, /0\.054/, /0\.068/, /0\.108/]);
  await expect(page.getByText('All ten were worse')).toContainText(/0\.009 and 0\.054.*0\.028.*30%/);
});
