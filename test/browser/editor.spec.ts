import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { parse } from 'yaml';
import { outDir } from '../../src/node/server/settings.ts';
import { serve } from '../classroom/support/process.ts';
import { PASSWORD } from '../classroom/support/school.ts';
import { temporaryStorage } from '../classroom/support/storage.ts';
import { playerOf } from './support/player.ts';

test.describe.configure({ timeout: 180_000 });
const SLOW = { timeout: 60_000 };

const row = (page: Page, name: string) => page.getByRole('group', { name, exact: true });
const cell = (page: Page, name: string, label: string) =>
  row(page, name).getByRole('textbox', { name: label, exact: true });
const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true }).first().click();
const title = (page: Page) => page.getByRole('textbox', { name: 'Title', exact: true });
const yaml = (page: Page) => page.locator('.ed-yaml textarea');
const verdict = (page: Page) => page.locator('.ed-verdict .badge');

async function open(page: Page, address = '/en/editor/'): Promise<void> {
  await page.goto(address);
  await expect(page.locator('.editor[data-ready]')).toBeVisible(SLOW);
}

async function inspect(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).analyze();
  expect.soft(violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))).toEqual([]);
  expect.soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

test('an exercise is written through the form, solved in the student’s view and downloaded', async ({ page }) => {
  await open(page);
  await press(page, /^A mechanism/);
  await press(page, 'Roller in a clevis');
  const player = playerOf(page);
  await player.pick('3.right', '4.left');
  await expect(page.locator('.ed-picker')).toContainText('These faces touch');
  await player.pick('4.right', '1.inner-right');
  await expect(page.locator('.ed-picker .ed-sum')).toContainText('Ja = a1 −');
  await inspect(page);
  await press(page, 'Create the exercise');

  await title(page).fill('Gate roller');
  await cell(page, 'a1', 'Size').fill('30 +0.2/0');
  await cell(page, 'a3', 'Size').fill('21.7 0/-0.1');
  await cell(page, 'Ja', 'Max').fill('0.6');
  await press(page, 'Add a question');
  await row(page, 'Question 6').getByLabel('About').selectOption('IT Ja');
  await expect(verdict(page)).toHaveText('Exercise checked', SLOW);

  // With washers of 4 ±0.05: 30.2 − 21.6 − 7.9 = 0.7, and 30 − 21.7 − 8.1 = 0.2.
  const answers = [
    ['trace', '4.right>4.left ; 3.right>3.left ; 2.right>2.left ; 1.inner-left>1.inner-right'],
    ['equation', 'Ja max = a1 max - a2 min - a3 min - a4 min'],
    ['value', '0.7'],
    ['value', '0.2'],
    ['choice', 'too-large'],
    ['value', '0.5'],
  ] as const;
  for (const [index, [ask, answer]] of answers.entries()) {
    await player.goTo(index + 1);
    await player.answer(ask, answer);
    await expect(player.verdict).toHaveAttribute('data-status', 'correct');
  }
  await expect(player.mark).toHaveText('7 / 7');
  await inspect(page);

  await row(page, 'a3').getByRole('button', { name: 'Vary' }).click();
  await expect(verdict(page)).toHaveText('200 variants checked', SLOW);
  await cell(page, 'nomA3', 'From').fill('25');
  await cell(page, 'nomA3', 'To').fill('25');
  await expect(row(page, 'a1')).toContainText('In this variant: 33.3 +0.2/0');
  await press(page, 'Key');
  await expect(page.locator('.ed-key').nth(3)).toContainText('33.3');

  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download the file')]);
  expect(download.suggestedFilename()).toBe('gate-roller.yaml');
  expect(readFileSync(await download.path(), 'utf8')).toContain('size: $nomA3 0/-$tolA3');
  await press(page, 'Paper and SCORM');
  await page.locator('.export-numbers input').first().fill('2');
  const [copies] = await Promise.all([
    page.waitForEvent('download'),
    page.locator('.export-panel .primary').first().click(),
  ]);
  expect(copies.suggestedFilename()).toMatch(/^gate-roller.*\.zip$/);
});

test('faults show at their field or line, while the last good view and the comments stay', async ({ page }) => {
  await open(page);
  await press(page, /^A plain chain/);
  const size = cell(page, 'a2', 'Size');
  await size.fill('25 ±');
  await expect(size).toHaveAccessibleDescription(/25 ±/);
  await expect(page.locator('.givens')).toContainText('±0.1');
  await size.fill('25');
  await expect(size).toHaveAccessibleDescription(/needs the tolerance of a2/, SLOW);
  await press(page, 'Go there');
  await expect(size).toBeFocused();
  await inspect(page);
  await page.keyboard.press('Control+z');
  await expect(size).toHaveValue('25 ±0.1');

  await press(page, 'YAML');
  const text = await yaml(page).inputValue();
  await yaml(page).fill(`a: b: c\n${text}`);
  await expect(page.getByRole('button', { name: 'Line 1', exact: true })).toBeVisible();
  await expect(title(page)).toBeDisabled();
  await yaml(page).fill(`# For Tuesday\n${text}difficulty: 2\n`);
  await cell(page, 'a1', 'Name').fill('h');
  await page.keyboard.press('Tab');
  await expect(cell(page, 'h', 'Size')).toBeFocused();
  await expect(yaml(page)).toHaveValue(`# For Tuesday\n${text.replaceAll('a1', 'h')}difficulty: 2\n`);
});

test('a second requirement, an allocation, a hint and a multiple choice are added and reordered', async ({ page }) => {
  await open(page);
  await press(page, /^A course exercise/);
  await press(page, 'The gate roller');
  await press(page, 'Add on the drawing');
  for (const face of ['1.right', '6.left']) await page.locator(`.ed-picker [data-face="${face}"]`).press('Enter');
  await press(page, 'Add the requirement');
  await expect(row(page, 'Jb')).toContainText('Jb = b5 −');

  await press(page, 'Add a question');
  const [seventh, eighth] = [row(page, 'Question 7'), row(page, 'Question 8')];
  await expect(seventh.getByRole('combobox').first()).toBeFocused();
  await seventh.getByRole('combobox').first().selectOption('allocation');
  await seventh.getByLabel('About').selectOption('Jb');
  await seventh.getByRole('checkbox', { name: 'b6' }).uncheck();
  await seventh.getByText('More options').click();
  await seventh.getByRole('button', { name: 'Add a hint' }).click();
  await cell(page, 'Question 7', 'Hint 1').pressSequentially('Add: b1, b5');
  await press(page, 'Add a question');
  await eighth.getByRole('combobox').first().selectOption('options');
  await eighth.getByRole('checkbox').first().uncheck();
  await expect(eighth).toContainText('at least one that is right');
  await eighth.getByRole('checkbox').last().check();
  await press(page, 'Move up: Question 8');
  await press(page, 'Remove low');
  await expect(verdict(page)).toHaveText('200 variants checked', SLOW);
  await inspect(page);

  await press(page, 'YAML');
  const { questions, variables } = parse(await yaml(page).inputValue());
  expect(variables).not.toHaveProperty('low');
  expect(Object.values(questions).slice(6)).toMatchObject([
    { ask: 'choice', options: { B: { correct: true } } },
    { ask: 'allocation', of: 'Jb', free: ['b1', 'b5'], hints: ['Add: b1, b5'] },
  ]);
});

test('a draft outlives a reload and other starts, on a phone @quick', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page);
  await press(page, /^A course exercise/);
  await press(page, 'The gate roller');
  await title(page).fill('<b>Mine</b>');
  await open(page);
  await expect(page.locator('.ed-title')).toHaveText('<b>Mine</b>');
  await inspect(page);

  await press(page, 'New or open');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'x.yaml', mimeType: 'text/plain', buffer: Buffer.from('- not a study') });
  await expect(page.locator('.ed-findings')).toContainText('does not hold a study');
  await open(page);
  await press(page, 'New or open');
  await press(page, '<b>Mine</b>');
  await expect(title(page)).toHaveValue('<b>Mine</b>');
  await page.getByLabel('Language of the texts').selectOption('fr');
  await expect(title(page)).toHaveValue('Le galet du portail');
});

test('a full storage gives a notice, and the editor works on', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await open(page, '/fr/editor/');
  await press(page, /^Une chaîne simple/);
  await expect(page.getByRole('alert')).toContainText('Téléchargez le fichier');
  await cell(page, 'a1', 'Cote').fill('40,5 ±0,1');
  await expect(row(page, 'Ja')).toContainText('de 0,25 à 0,75');
});

test('a teacher who signs in adds the draft to their private exercises', async ({ page, context }) => {
  const storage = await temporaryStorage();
  const server = await serve(storage, outDir());
  try {
    await open(page, `${server.origin}/en/editor/`);
    await press(page, /^A plain chain/);
    await press(page, 'Use in class');
    await expect(page.locator('.ed-share')).toContainText('Sign in', SLOW);

    const portal = await context.newPage();
    await portal.goto(/http\S+\/en\/teach\/\S+/.exec(server.output)![0]);
    await portal.getByLabel('Your name').fill('Teacher');
    await portal.getByLabel('Email address').fill('teacher@example.org');
    await portal.getByLabel('Password').fill(PASSWORD);
    await press(portal, 'Create the account');
    await expect(portal.getByRole('button', { name: 'New class' })).toBeVisible(SLOW);

    await page.evaluate(() => dispatchEvent(new Event('focus')));
    await press(page, 'Add to my exercises');
    await expect(page.locator('.ed-share .good')).toContainText('end-play-of-the-gear', SLOW);
    await expect(page.getByRole('button', { name: 'Replace my exercise' })).toBeVisible();
  } finally {
    await server.stop();
    await storage.remove();
  }
});

test('the JSON Schema is published', async ({ request }) => {
  const schema = await (await request.get('/schema/format-1.json')).json();
  expect(schema.properties.format.const).toBe(1);
});
