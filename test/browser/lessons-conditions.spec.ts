import { expect, test } from '@playwright/test';
import { openCalculator } from './support/pages.ts';

const FR = '/fr/lessons/functional-dimensioning/';
const EN = '/en/lessons/functional-dimensioning/';

test('the landing page moves its roller, and leads into the first lesson @quick', async ({ page }) => {
  const roller = await openCalculator(page, '/en/', 'gap-roller');
  const outline = roller.locator('[data-part="3"] path').first();
  const before = await outline.getAttribute('d');
  // 40.05 - 2 - 35.4 - 2
  await roller.getByLabel('Roller width').fill('35.4');
  await expect(roller.getByRole('status')).toContainText(/It rattles.*0\.65\smm/);
  await expect(outline).not.toHaveAttribute('d', before!);
  await page.getByRole('link', { name: 'Start the course' }).click();
  await expect(page).toHaveURL(EN);
});

test('the roller runs on its limit, binds just under it, and then does not go in', async ({ page }) => {
  const roller = await openCalculator(page, FR, 'gap-roller');
  const width = roller.getByLabel('Largeur du galet');
  await width.fill('35.85');
  await expect(roller.getByRole('status')).toContainText(/Ça tourne.*0,20\smm/);
  await width.press('ArrowRight');
  await expect(roller.getByRole('status')).toContainText(/Ça coince.*0,19\smm/);
  // 39.8 - 2 - 35.86 - 2
  await roller.getByLabel('Ouverture de la chape').fill('39.8');
  await expect(roller.getByRole('status')).toContainText(/ne rentre pas.*−0,06\smm/);
});

test('a short spacer turns the interference of the valve into a clearance', async ({ page }) => {
  const valve = await openCalculator(page, EN, 'gap-valve');
  // 42.05 - 8 - 23 - 6 - 5.5
  await expect(valve.getByRole('status')).toContainText(/Correct interference.*−0\.45\smm/);
  await valve.getByLabel('Spacer length').fill('22.45');
  await expect(valve.getByRole('status')).toContainText(/Clearance.* 0\.10\smm/);
});

test('limits follow what is typed, and the sign key stands in for a minus key', async ({ page }) => {
  const zone = await openCalculator(page, FR, 'tolerance-zone');
  await zone.getByRole('textbox', { name: 'Cote nominale' }).fill('25');
  await zone.getByRole('textbox', { name: 'Écart inférieur' }).fill('-20 µm');
  await zone.getByRole('textbox', { name: 'Écart supérieur' }).fill('0,007');
  await zone.getByRole('button', { name: /signe.*supérieur/ }).click();
  await expect(zone.getByRole('definition')).toHaveText(['24,98 mm', '24,993 mm', '24,9865 mm', '0,013 mm']);
  await expect(zone.getByRole('status')).toContainText('dépasse la cote maxi de 0,007 mm');
  await zone.getByRole('slider').fill('-0.02');
  await expect(zone.getByRole('status')).toContainText('Pièce conforme');
});

test('unreadable text and crossed deviations are explained', async ({ page }) => {
  const zone = await openCalculator(page, EN, 'tolerance-zone');
  const upper = zone.getByRole('textbox', { name: 'Upper deviation' });
  await upper.fill('abc');
  await expect(upper).toHaveAccessibleDescription(/Enter a number/);
  await upper.fill('1.250,5');
  await expect(upper).toHaveAccessibleDescription(/only the decimal point/);
  await upper.fill('-0.3');
  await expect(zone.getByRole('status')).toContainText('wrong way round');
  await expect(zone.getByRole('definition').last()).toHaveText('—');
});

test('a fifth of the tolerance costs five times as much', async ({ page }) => {
  const cost = await openCalculator(page, EN, 'cost-of-precision');
  await cost.getByRole('slider').fill('0.02');
  await expect(cost.getByRole('definition')).toHaveText(['× 5', 'Grinding', 'Comparator']);
});

test('terminal surfaces are judged for their faces, their parts and their order', async ({ page }) => {
  const slide = await openCalculator(page, EN, 'terminal-surfaces');
  await slide.getByRole('button', { name: 'Condition Jb' }).click();
  for (const [from, to, verdict] of [
    ['2.shoulder', '2.top', 'Not those two'],
    ['2.shoulder', '1.top', 'the wrong part'],
    ['3.bottom', '2.shoulder', 'the wrong way round'],
    ['2.shoulder', '3.bottom', 'Yes.'],
  ] as const) {
    for (const face of [from, to]) await slide.locator(`[data-face="${face}"]`).click();
    await expect(slide.getByRole('status')).toContainText(verdict);
  }
});

test('a term shows its definition on focus, hides it on Escape and links to the glossary', async ({ page }) => {
  await page.goto(EN);
  const term = page.getByRole('link', { name: 'mid size', exact: true });
  await term.focus();
  await expect(page.getByRole('tooltip')).toContainText('The middle of the tolerance zone');
  await expect(page.getByRole('tooltip')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toHaveCount(0);
  await term.press('Enter');
  await expect(page).toHaveURL('/en/glossary/#mid-size');
});

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('a prediction keeps its answer until asked', async ({ page }) => {
    await page.goto(EN);
    const predict = page.locator('.predict');
    await predict.getByLabel('An unlucky few dozen').check();
    await expect(predict.getByText('Right answer')).toBeHidden();
    await predict.getByText('See the answer').click();
    await expect(predict.getByText('Right answer')).toBeVisible();
    await expect(predict.getByText('deliberate gap')).toBeVisible();
  });

  test('a quick check answers the choice made, and no other', async ({ page }) => {
    await page.goto(EN);
    const check = page.locator('.quick-check').first();
    const shown = check.locator('.feedback:visible');
    await expect(shown).toHaveCount(0);
    await check.getByLabel('35.75').check();
    await expect(shown).toHaveText(/^No\. The upper deviation is zero/, { useInnerText: true });
    await check.getByLabel('35.60').check();
    await expect(shown).toHaveText(/^Yes\. It is exactly on the lower limit/, { useInnerText: true });
  });
});
