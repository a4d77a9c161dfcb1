import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { stringify } from 'yaml';
import { SLOT } from '../export/fixtures.ts';
import { maillon, unzipped } from './support/exports.ts';

const ROLLER = 'exercises/roller-end-play.yaml';

async function download(page, button) {
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button }).click(),
  ]);
  return unzipped(await saved.path());
}
const upload = (page, name, text) =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/yaml', buffer: Buffer.from(text) });

test('from an exercise, the page gives the same copies, key and package as the commands', async ({ page }, info) => {
  test.slow();
  await page.goto('/en/exercises/roller-end-play/');
  await page.getByRole('link', { name: 'For teachers: print or export' }).click();
  await expect(page.getByRole('checkbox', { name: 'The gate roller' })).toBeChecked();
  await page.getByLabel('Copies', { exact: true }).fill('3');
  await page.getByLabel('First variant').fill('11');
  await page.getByLabel('Language of the exercises').selectOption('fr');
  const papers = await download(page, 'Download copies and key');
  maillon('print', ROLLER, '--copies', '3', '--seed', '11', '--lang', 'fr', '--out', info.outputPath('run'));
  expect(Object.keys(papers).sort()).toEqual(readdirSync(info.outputPath('run')).sort());
  for (const [name, text] of Object.entries(papers))
    expect(text === readFileSync(info.outputPath('run', name), 'utf8').replace(/^\ufeff/, ''), name).toBe(true);

  const [opened] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('link', { name: 'Open the copies' }).click(),
  ]);
  await expect(opened.locator('h1')).toHaveText(['Sujet 1 Variante 11', 'Sujet 2 Variante 12', 'Sujet 3 Variante 13']);
  await opened.close();

  const files = await download(page, 'Download the SCORM package');
  maillon('scorm', ROLLER, '--lang', 'fr', '--out', info.outputPath('roller.zip'));
  for (const [name, text] of Object.entries(unzipped(info.outputPath('roller.zip'))))
    expect(files[name] === text, name).toBe(true);
});

test('a teacher’s own file is printed, and what cannot be used is explained', async ({ page }) => {
  await page.goto('/fr/print/?exercise=nothing');
  await expect(page.locator('.export-order [role=alert]')).toContainText('nothing');
  await upload(page, 'typo.yaml', 'format: 1\ndimension: {}\n');
  await expect(page.locator('.export-order [role=alert]')).toContainText('typo.yaml, ligne');
  await expect(page.getByRole('button', { name: 'Télécharger sujets' })).toBeDisabled();

  await upload(page, 'Ma rainure.yaml', stringify(SLOT));
  await upload(page, 'galet.yaml', readFileSync(ROLLER, 'utf8'));
  await expect(page.locator('.export-order li')).toHaveCount(2);
  await page.getByLabel('Nombre de sujets').fill('beaucoup');
  await page.getByRole('button', { name: 'Télécharger sujets' }).click();
  await expect(page.locator('.export-panel .bad')).toContainText('de 1 à 200');
  await page.getByLabel('Nombre de sujets').fill('2');
  const files = await download(page, 'Télécharger sujets');
  expect(files['answers-ma-rainure.csv']).toBe('student;seed;max;least\r\nSujet 1;1;;\r\nSujet 2;2;;\r\n');
  expect(files['copies.html']).toContain('Exercice 2 · Le galet du portail');
});

test('three copies of the roller take two A4 pages each @quick', async ({ page }, info) => {
  maillon('print', ROLLER, '--copies', '3', '--lang', 'fr', '--out', info.outputPath());
  await page.goto(pathToFileURL(info.outputPath('copies.html')).href);
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
  // A4 is 595 by 842 points.
  expect(pdf.match(/\/MediaBox \[0 0 59[45][.\d]* 84[12][.\d]*\]/g)).toHaveLength(6);
});

test('the whole bank prints in black and white, within the page, without a request', async ({ page }, info) => {
  test.setTimeout(300_000);
  const bank = readdirSync('exercises').flatMap((name) => (name.endsWith('.yaml') ? [`exercises/${name}`] : []));
  maillon('print', ...bank, '--lang', 'fr', '--out', info.outputPath());
  const requests = [];
  page.on('request', (request) => request.url().startsWith('data:') || requests.push(request.url()));
  // 180 mm, between the margins.
  await page.setViewportSize({ width: 680, height: 1000 });
  await page.emulateMedia({ media: 'print' });
  for (const name of ['copies.html', 'key.html']) {
    const address = pathToFileURL(info.outputPath(name)).href;
    await page.goto(address);
    const faults = await page.evaluate(async () => {
      await document.fonts.ready;
      const isColoured = (paint) => /^rgb|^color/.test(paint) && new Set(paint.match(/[\d.]+/g).slice(0, 3)).size > 1;
      const found = [...document.querySelectorAll('main *:not(.katex *), .katex > * > *')].flatMap((element) => {
        const { color, fill, stroke, backgroundColor } = getComputedStyle(element);
        const fault =
          [color, fill, stroke, backgroundColor].find(isColoured) ??
          (element.getBoundingClientRect().right > 681 && 'too wide');
        return fault
          ? [`${element.closest('article, section.answer-tables')?.querySelector('h2').textContent}: ${fault}`]
          : [];
      });
      return [...new Set(found)];
    });
    expect.soft(faults, name).toEqual([]);
    expect(requests.splice(0)).toEqual([address]);
  }
});
