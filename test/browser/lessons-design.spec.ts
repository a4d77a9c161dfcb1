import { expect, test, type Locator } from '@playwright/test';
import { openCalculator } from './support/pages.ts';

const lesson = (lang: string, slug: string): string => `/${lang}/lessons/${slug}/`;
const press = (calculator: Locator, name: string): Promise<void> =>
  calculator.getByRole('button', { name, exact: true }).click();
const margins = (calculator: Locator): Locator => calculator.locator('.margin-list strong');
const row = (calculator: Locator, label: string): Locator => calculator.getByRole('row').filter({ hasText: label });

test('the letter moves a zone, the grade widens it, and 30 mm is in the step below', async ({ page }) => {
  const classes = await openCalculator(page, lesson('en', 'iso-fits'), 'class-explorer');
  const values = classes.getByRole('definition');
  await expect(values).toHaveText(['−20 µm', '−41 µm', '21 µm']);
  await classes.getByRole('slider', { name: 'Letter' }).fill('3');
  await classes.getByRole('slider', { name: 'Grade' }).fill('6');
  await classes.getByLabel('Nominal diameter').fill('30');
  await expect(values).toHaveText(['−7 µm', '−20 µm', '13 µm']);
  await classes.getByLabel('Nominal diameter').fill('30,001');
  await press(classes, 'Hole');
  await expect(values).toHaveText(['+25 µm', '+9 µm', '16 µm']);
  await classes.getByLabel('Nominal diameter').fill('501');
  await expect(classes).toContainText('up to 500 mm');
  await expect(classes.getByRole('status')).toContainText('Ø30.001 G6');
});

test('a p6 shaft is tight in H7 but not always in H8, and t does not exist at 20 mm', async ({ page }) => {
  const fit = await openCalculator(page, lesson('fr', 'iso-fits'), 'fit-explorer');
  const [hole, shaft] = ['Alésage', 'Arbre'].map((name) => fit.getByRole('group', { name, exact: true }));
  await press(fit, 'H7/p6');
  // H7 is 0/+21, H8 0/+33 and p6 +22/+35.
  await expect(fit.getByRole('definition')).toHaveText(['−35 µm', '−1 µm', '34 µm']);
  await expect(fit.getByRole('status')).toContainText('avec serrage');
  await hole!.getByLabel('Qualité').selectOption('8');
  await expect(fit.getByRole('definition')).toHaveText(['−35 µm', '+11 µm', '46 µm']);
  await expect(fit.getByRole('status')).toContainText('incertain');
  await shaft!.getByLabel('Position').selectOption('t');
  await expect(fit.getByRole('status')).toContainText('Pas de t6');
});

test('H8/f7 suits the pulley at 20 mm, and at 40 mm its 89 µm is too much', async ({ page }) => {
  const chooser = await openCalculator(page, lesson('en', 'iso-fits'), 'fit-chooser');
  await expect(chooser.getByRole('status')).toContainText('2 fits will do. The widest is H8/f7');
  await chooser.getByLabel('Nominal diameter').fill('40');
  await expect(chooser.getByRole('status')).toContainText('H7/f6 will do.');
  await chooser.getByRole('textbox', { name: 'Greatest allowed' }).fill('0.065');
  await expect(chooser.getByRole('status')).toContainText('None will do.');
});

test("the setter's limits let through a journal that the transferred ones do not", async ({ page }) => {
  const setUp = await openCalculator(page, lesson('en', 'dimension-transfer'), 'set-up');
  await setUp.getByRole('slider').first().fill('59.9');
  await setUp.getByRole('slider').last().fill('35.1');
  await expect(setUp.getByRole('status')).toContainText('the journal is 0.2 mm too short');
  await press(setUp, 'Transferred limits');
  // The second tool comes back to 34.9, and 59.9 − 34.9 is on the limit.
  await expect(setUp.getByRole('status')).toContainText('The part is to drawing. Its journal measures 25.00 mm.');
});

test('tightening the first dimension gives the second as much, and rescues an impossible transfer', async ({
  page,
}) => {
  const plane = await openCalculator(page, lesson('en', 'dimension-transfer'), 'transfer-plane');
  await expect(plane.getByRole('definition')).toHaveText(['60 ±0.1', '34.85 ±0.05', '33%']);
  await plane.getByRole('slider').fill('0.06');
  // 0.06 × 0.24 of 0.2 × 0.3.
  await expect(plane.getByRole('definition')).toHaveText(['60 ±0.03', '34.85 ±0.12', '24%']);

  const close = page.locator('[data-calculator="transfer-plane"]').last();
  await expect(close.getByRole('status')).toContainText('The transfer is impossible.');
  for (const [held, verdict] of [
    ['0.15', 'The transfer is impossible.'],
    ['0.11', 'they leave 0.04 mm to a tool that needs 0.05 mm'],
    ['0.1', 'The transfer works.'],
  ] as const) {
    await close.getByRole('slider').first().fill(held);
    await expect(close.getByRole('status')).toContainText(verdict);
  }
  await expect(close.getByRole('definition').nth(1)).toHaveText('34.925 ±0.025');
});

test('each requirement of the gearbox draws its own chain', async ({ page }) => {
  const chains = await openCalculator(page, lesson('en', 'whole-mechanism'), 'shared-chains');
  await expect(row(chains, 'Pinion').last().getByRole('cell')).toHaveText(['−', '−', '+']);
  await expect(chains.locator('[data-arrow]:visible')).toHaveCount(7);
  await chains.getByRole('button', { name: 'Position of the pinion' }).click();
  await expect(chains.locator('[data-arrow]:visible')).toHaveCount(4);
  await expect(chains.locator('[data-arrow="W1"]')).toBeVisible();
});

test('the pinion moves all three margins', async ({ page }) => {
  const design = await openCalculator(page, lesson('en', 'whole-mechanism'), 'by-hand');
  // a: 0.3 − √(3(0.24² + 4 × 0.16²))/2.  b: 0.4 − √(3(0.24² + 0.06² + 5 × 0.16²))/2.  c: (0.32 − 0.44)/2.
  await expect(margins(design)).toHaveText(['margin −0.047 mm', 'margin +0.023 mm', 'margin −0.060 mm']);
  await design.getByRole('slider', { name: 'Pinion' }).fill('0.04');
  await expect(margins(design)).toHaveText(['margin −0.020 mm', 'margin +0.048 mm', 'margin 0.000 mm']);
  await design.getByRole('slider', { name: 'Spacer' }).fill('0.08');
  await expect(design.getByRole('status')).toContainText('Every requirement is met.');
});

test('the short chain freezes its links first, and the circlip last', async ({ page }) => {
  const level = await openCalculator(page, lesson('fr', 'whole-mechanism'), 'rising-level');
  await level.getByRole('slider').fill('0.12');
  await expect(row(level, 'Pignon').getByRole('cell')).toHaveText(['0,100', 'Jc']);
  await expect(row(level, 'Boîtier').getByRole('cell')).toHaveText(['0,120', '']);
  await level.getByRole('slider').press('End');
  // 3t² = 0.6²/3 − 0.24² − 0.1², then 3t² = 0.8²/3 − 0.24² − 0.06² − 0.1² − 0.1322².
  await expect(row(level, 'Boîtier').getByRole('cell')).toHaveText(['0,132', 'Ja']);
  await expect(row(level, 'Douille').getByRole('cell')).toHaveText(['0,203', 'Jb']);
});

test('weights share the end float, and grades round it down', async ({ page }) => {
  const rules = await openCalculator(page, lesson('en', 'whole-mechanism'), 'allocation-rules');
  // (3² + 2² + 1²)u² = 0.0524, so the housing has 3u = 0.1835, and IT10 is 0.12 where IT11 is 0.19.
  await expect(row(rules, 'Housing').getByRole('cell')).toHaveText(['3', '0.183', 'Ja']);
  await press(rules, 'To ISO grades');
  await expect(row(rules, 'Housing')).toContainText('0.120 (IT10)');
  await press(rules, 'To the micrometre');
  await press(rules, 'Equal');
  await expect(rules.getByRole('status')).toContainText('Cost: 100.0.');
});

test('the case study opens in the workbench', async ({ page }) => {
  await page.goto(lesson('en', 'whole-mechanism'));
  await page.getByRole('link', { name: 'Open this gearbox in the workbench' }).click();
  await expect(page.getByLabel('Title of the study')).toHaveValue('Input shaft of a gearbox');
});

for (const lang of ['fr', 'en']) {
  test(`the formula sheet in ${lang} links to every lesson and prints whole on one A4 page`, async ({ page }) => {
    await page.goto(`/${lang}/formulas/`);
    const addresses = (links: string): Promise<(string | null)[]> =>
      page.locator(links).evaluateAll((all) => all.map((link) => link.getAttribute('href')));
    expect(await addresses('.formula-sheet h2 a')).toEqual(await addresses('nav a[data-number]'));

    await page.evaluate(() => document.fonts.ready);
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
    expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1);
    expect(pdf).toMatch(/\/MediaBox \[0 0 59[45][.\d]* 84[12][.\d]*\]/);

    // 190 mm between the margins.
    await page.setViewportSize({ width: 718, height: 1050 });
    await page.emulateMedia({ media: 'print' });
    const cut = await page
      .locator('.formula-sheet :is(section, .katex-display)')
      .evaluateAll((all) => all.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.textContent));
    expect(cut).toEqual([]);
  });
}
