import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { workbookOf } from '../support/workbook.ts';
import { hydrate } from './support/pages.ts';

const FRENCH_SHEET = [
  'Jeu axial du galet',
  '',
  'Maillon\tNominal (mm)\tÉcart sup.\tÉcart inf.\tSens\tImposée',
  'a\t40\t0,2\t-0,2\t+\t',
  'b\t24,7\t0,1\t−0,1\t-\t',
  'c\t15\t0,06\t-0,06\t-\toui',
  'Ja\t0,3\t0,15\t-0,15\t=\t',
].join('\r\n');

const row = (page: Page, name: string) => page.getByRole('group', { name, exact: true });
const cell = (page: Page, name: string, label: string) =>
  row(page, name).getByRole('textbox', { name: label, exact: true });
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function open(page: Page, address = '/en/workbench/'): Promise<void> {
  await page.goto(address);
  await hydrate(page);
}

test('a French spreadsheet is pasted, allocated, and reopened from its share link @quick', async ({
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, '/fr/workbench/');
  await page.evaluate((text) => navigator.clipboard.writeText(text), FRENCH_SHEET);
  await cell(page, 'H1', 'Cote').press('ControlOrMeta+v');
  await press(page, 'Importer');
  // 0.15 − (0.4 + 0.2 + 0.12)/2.
  await expect(row(page, 'Ja')).toContainText('Non tenue, marge −0,21');

  await press(page, 'Répartir les tolérances');
  // (0.3 − 0.12)/2 each.
  await expect(cell(page, 'a', 'Cote')).toHaveValue('40 ±0,045');
  await expect(cell(page, 'c', 'Cote')).toHaveValue('15 ±0,06');
  await expect(row(page, 'Tolérances réparties').getByRole('row').nth(2)).toHaveText('b0,20,09Ja24,7 ±0,045');

  await press(page, 'Partager');
  await expect(page.getByText('Lien copié.')).toBeVisible();
  const other = await (await browser.newContext()).newPage();
  await open(other, await page.evaluate(() => navigator.clipboard.readText()));
  await expect(cell(other, 'b', 'Cote')).toHaveValue('24,7 ±0,045');
  await expect(row(other, 'Ja')).toContainText('Tenue, marge 0');
  await other.context().close();
});

test('a faulty cell shows its cause while the rest works, and edits are undone, redone and saved', async ({ page }) => {
  await open(page);
  await cell(page, 'G', 'Size').fill('25 Q7');
  await expect(cell(page, 'G', 'Size')).toHaveAccessibleDescription(/Q7 is not known/);
  await expect(row(page, 'Jb')).toContainText('Waiting for G');
  await expect(row(page, 'Jc')).toContainText('Met, margin +0.02');
  await press(page, 'Allocate tolerances');
  await expect(page.getByText('Complete Jb first')).toBeVisible();

  await cell(page, 'G', 'Size').fill('25 ±0.01');
  await expect(row(page, 'Jb')).toContainText('Met, margin +0.01');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(row(page, 'Jb')).toContainText('Not met, margin −0.03');
  await press(page, 'Redo');
  await cell(page, 'G', 'Name').fill('Gear');
  await page.keyboard.press('Tab');
  await expect(cell(page, 'Gear', 'Size')).toBeFocused();
  await open(page);
  await expect(cell(page, 'Jb', 'Chain')).toHaveValue('S2 - Gear - R');
  await expect(row(page, 'Jb')).toContainText('Met, margin +0.01');
});

test('a process floor that cannot be afforded names the requirement, and a risk sets p', async ({ page }) => {
  await open(page);
  await press(page, 'Model, weight, cost and process of G');
  await row(page, 'G').getByRole('combobox', { name: 'Process' }).selectOption('Sawing');
  await press(page, 'Allocate tolerances');
  // IT13 at 25 mm is 0.33, and the circlip takes 0.06.
  await expect(page.getByText(/Jb cannot be met: with G .* takes 0\.39\smm of the 0\.2\smm/)).toBeVisible();

  await cell(page, 'Ja', 'Risk on each side').fill('1 %');
  await page.keyboard.press('Enter');
  await expect(cell(page, 'Ja', 'p')).toHaveValue('2.327');
  // 2.327σ, with 6σ = 0.2498.
  await expect(page.getByText('Ja runs from 0.2031 to 0.3969')).toBeVisible();
  await press(page, 'Simulate 1,000,000 assemblies');
  await expect(page.getByText('1,000,000 assemblies simulated')).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('a link does not cost readers their own study', async ({ page }) => {
  await open(page);
  await press(page, 'Share');
  const link = await page.getByLabel('Link to this study').inputValue();
  await page.getByLabel('Title of the study').fill('Mine');
  await open(page, link);
  await expect(page.getByText('This study comes from a link')).toBeVisible();
  await cell(page, 'G', 'Size').fill('25');
  await open(page);
  await press(page, 'New');
  await press(page, 'Back to the previous study');
  await expect(page.getByLabel('Title of the study')).toHaveValue('Mine');
});

test('a downloaded workbook opens again, and a bad file changes nothing', async ({ page }) => {
  await open(page);
  await press(page, 'Download');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Workbook (XLSX)')]);
  await press(page, 'New');
  await press(page, 'Blank study');
  const choose = (name: string, buffer: Buffer) =>
    page.locator('input[type=file]').setInputFiles({ name, buffer, mimeType: '' });
  await choose(download.suggestedFilename(), readFileSync(await download.path()));
  await press(page, 'Import');
  await expect(row(page, 'Jb')).toContainText('Not met, margin −0.03');
  await choose('links.csv', Buffer.from('name,size,sign\na,20,up'));
  await expect(page.getByText(/Row 2, column “sign”/)).toBeVisible();
  await press(page, 'Cancel');
  await expect(cell(page, 'G', 'Size')).toHaveValue('25 ±0.05');
});

test('the report writes each calculation out, and is all that prints', async ({ page }) => {
  await open(page);
  await press(page, 'Report');
  await expect(page.locator('.wb-report annotation').filter({ hasText: '26.37 -24.95 -1.14 = 0.28' })).toHaveCount(1);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('heading', { name: 'Gearbox shaft (example)' })).toBeVisible();
  await expect(page.getByRole('main').getByRole('button')).toHaveCount(0);
});

test('full storage gives a notice, and the page goes on working', async ({ page }) => {
  await open(page);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await cell(page, 'G', 'Size').fill('25 ±0.01');
  await expect(page.getByText('its storage is blocked or full')).toBeVisible();
  await expect(row(page, 'Jb')).toContainText('Met, margin +0.01');
});

test('a table is previewed, remapped and trimmed before it replaces the design', async ({ page }) => {
  await open(page);
  const rows = [
    ['Name', 'Nominal', 'Slack', 'Sign', 'Min'],
    ['a', 20, 0.1, '+'],
    ['b', 19, 0.2, '-'],
    ['old', 3, 0.1, '-'],
    ['<b>spare</b>', 1, { error: '#REF!' }, '-'],
    ['Gap', '', '', '=', 0.5],
  ];
  const buffer = Buffer.from(workbookOf({ rows, hiddenRows: [4] }));
  await page.locator('input[type=file]').setInputFiles({ name: 'stack.xlsx', buffer, mimeType: '' });
  const dialog = page.getByRole('dialog', { name: 'Check before importing' });
  await expect(dialog.getByRole('status')).toContainText('“Slack” is not known');
  await expect(dialog.getByRole('combobox', { name: 'Column Slack' })).toBeFocused();
  await expect(dialog.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
  await expect(dialog.getByRole('row', { name: /hidden old/ }).getByRole('checkbox')).not.toBeChecked();
  await expect(dialog.getByRole('cell', { name: '<b>spare</b>' })).toBeVisible();
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);

  await dialog.getByRole('combobox', { name: 'Column Slack' }).selectOption('± (half width)');
  await expect(dialog.getByRole('status')).toContainText('Row 5, column “Slack”: the cell shows the error “#REF!”');
  await dialog.getByRole('checkbox', { name: 'Import row 5' }).uncheck();
  await expect(dialog.getByRole('status')).toContainText('2 dimensions. Gap = a − b. Row 4 is left out as doubtful');
  await press(page, 'Import');
  // 19.9 − 19.2 is 0.2 above the limit.
  await expect(row(page, 'Gap').locator('.badge.good')).toHaveText('Met, margin +0.2');

  await cell(page, 'b', 'Size').fill('19');
  await expect(row(page, 'Gap')).toContainText('Provisional margin +0.4');
  await expect(page.locator('.workbench :is(.wb-margin, .verdict).good')).toHaveCount(0);
});
