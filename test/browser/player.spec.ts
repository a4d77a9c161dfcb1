import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { bankFiles, loadStudy } from '../../src/files/load-study.ts';
import { kindOf } from '../../src/core/questions/gradings.ts';
import { outDir } from '../../src/node/server/settings.ts';
import { openExercise } from './support/player.ts';

// Variant 0 has a clevis of 48 +0.1/0, a roller of 43.6 0/−0.1 and two washers of 2 ±0.03: Ja runs from 0.34 to 0.66.
const roller = (lang = 'en') => `/${lang}/exercises/roller-end-play/`;
const CHAIN = ['4.right', '4.left', '3.right', '3.left', '2.right', '2.left', '1.inner-left', '1.inner-right'];

const violations = async (page) =>
  (await new AxeBuilder({ page }).analyze()).violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target }) => `${id} ${target}`),
  );

for (const { lang, colorScheme, max, min, point, open, swapped, done } of [
  {
    lang: 'fr',
    colorScheme: 'light',
    max: 'maxi',
    min: 'mini',
    point: ',',
    open: 'n’est pas fermée',
    swapped: 'se compte en moins',
    done: 'Acquis',
  },
  {
    lang: 'en',
    colorScheme: 'dark',
    max: 'max',
    min: 'min',
    point: '.',
    open: 'is not closed',
    swapped: 'is subtracted',
    done: 'Done',
  },
] as const) {
  test(`an exercise goes from wrong answers to full marks in ${lang}`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    const player = await openExercise(page, roller(lang));
    await player.pick(...CHAIN.slice(0, 4), ...CHAIN.slice(6));
    await player.check();
    await expect(player.verdict).toContainText(open);
    await expect(page.locator('.question-figure [data-part="2"]')).toHaveClass(/d-lit/);
    await player.pick(...CHAIN.slice(4, 6));
    await player.check();
    await expect(player.verdict).toHaveAttribute('data-status', 'correct');

    await player.goTo(2);
    await player.type(`Ja ${max} = a1 ${max} - a2 ${min} - a3 ${max} - a4 ${min}`);
    await expect(page.locator('.preview .katex')).toBeVisible();
    await expect(player.verdict).toContainText(swapped);
    await expect(page.locator('.question-figure [data-arrow="a3"]')).toHaveClass(/d-lit/);
    await expect(page.locator('.counter-example')).toContainText(new RegExp(`0${point}56.*0${point}66`));
    await expect(page.locator('.counter-example [data-arrow="a3"]')).toContainText(`43${point}5`);
    await page.locator('.help button').first().click();
    expect(await violations(page)).toEqual([]);

    await player.goTo(4);
    await player.type(`0${point}56`);
    await expect(player.verdict.locator('[data-code="carried-error"]')).toBeVisible();
    await player.type('660 µm');
    await player.goTo(2);
    await player.type('a1max - (a2min + a3min + a4min)');
    await player.goTo(3);
    await player.type(`a1 ${min} - a2 ${max} - a3 ${max} - a4 ${max} >= 0${point}2`);
    await player.goTo(5);
    await player.type(`0${point}34`);
    await player.goTo(6);
    await player.answer('choice', 'met');
    await expect(player.mark).toHaveText('7 / 7');

    await page.goto(`/${lang}/exercises/`);
    await expect(page.locator('[data-exercise="roller-end-play"]').getByText(done)).toBeVisible();
  });
}

test('a chain is traced with the keyboard alone @quick', async ({ page }) => {
  const player = await openExercise(page, roller());
  for (const face of CHAIN) {
    const handle = page.locator(`[data-face="${face}"]`);
    const isBehind = await handle.evaluate((target) =>
      Boolean(target.compareDocumentPosition(document.activeElement) & 4),
    );
    for (
      let presses = 0;
      presses < 90 && !(await handle.evaluate((target) => target === document.activeElement));
      presses++
    ) {
      await page.keyboard.press(isBehind ? 'Shift+Tab' : 'Tab');
    }
    await page.keyboard.press('Enter');
  }
  await page.getByRole('button', { name: 'Check' }).press('Enter');
  await expect(player.verdict).toHaveAttribute('data-status', 'correct');
  await page.getByRole('button', { name: 'Next question' }).press('Enter');
  await expect(page.getByRole('heading', { name: 'Question 2 of 6' })).toBeFocused();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 740 }, hasTouch: true });

  test('a chain is traced by touch, and an equation written with the keys', async ({ page }) => {
    const player = await openExercise(page, roller());
    for (const face of CHAIN) await page.locator(`[data-face="${face}"]`).tap();
    await player.check();
    await player.goTo(2);
    for (const key of ['a1', 'max', '−', '(', 'a2', 'min', '+', 'a3', 'min', '+', 'a4', 'min', ')']) {
      await page.getByRole('button', { name: `Insert ${key}`, exact: true }).tap();
    }
    await player.check();
    await expect(player.mark).toHaveText('3 / 7');
  });
});

test('work in progress survives a reload, a restart that is undone, and a visit to another variant @quick', async ({
  page,
}) => {
  const player = await openExercise(page, roller());
  await player.goTo(4);
  await player.type('0.66');
  await player.goTo(2);
  await player.field.fill('a1 max - a2');
  await page.reload();
  await expect(player.field).toHaveValue('a1 max - a2');
  await page.getByRole('button', { name: 'Start again' }).click();
  await expect(player.mark).toHaveText('0 / 7');
  await page.getByRole('button', { name: 'Bring my answers back' }).click();
  await page.getByRole('button', { name: 'New numbers' }).click();
  await expect(player.mark).toHaveText('0 / 7');
  await openExercise(page, `${roller('fr')}?seed=0`);
  await expect(player.mark).toHaveText('1 / 7');
});

test('an unreadable or overlong answer is explained, stays text, and costs no attempt', async ({ page }) => {
  const player = await openExercise(page, roller());
  await player.goTo(4);
  await player.type('<b>x</b>');
  await expect(player.verdict).toContainText('“<b>x</b>” is not a number');
  await player.type('1'.repeat(2001));
  await expect(player.verdict).toContainText('2001 characters; the limit is 2000');
  await player.type('0.5');
  await expect(player.verdict).toContainText('attempt 1');
});

test('the worked solution has the numbers of the variant', async ({ page }) => {
  const player = await openExercise(page, roller());
  await player.goTo(4);
  await page.getByRole('button', { name: 'Show the solution' }).click();
  await expect(page.locator('.steps .katex-html').last()).toContainText('48.1−1.97−43.5−1.97=0.66');
});

test('blocked storage gives a notice, and marking still works', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = (key) => {
      if (key.startsWith('maillon')) throw new DOMException('full', 'QuotaExceededError');
    };
  });
  const player = await openExercise(page, roller());
  await player.goTo(4);
  await player.type('0.66');
  await expect(page.getByRole('alert')).toContainText('not keeping your work');
  await expect(player.mark).toHaveText('1 / 7');
});

test('the index filters by difficulty', async ({ page }) => {
  await page.goto('/en/exercises/');
  await expect(page.locator('[data-exercise]')).toHaveCount(bankFiles().size);
  await page.getByRole('radio', { name: 'Hard' }).check();
  await expect(page.locator('[data-exercise="roller-end-play"]')).toBeHidden();
  await expect(page.locator('[data-difficulty="3"]').first()).toBeVisible();
});

test('an exercise loads at most 150 kB of gzipped script before any interaction @quick', async ({ page }) => {
  const scripts = new Set<string>();
  page.on('request', (request) => request.resourceType() === 'script' && scripts.add(new URL(request.url()).pathname));
  await openExercise(page, roller());
  await page.waitForLoadState('networkidle');
  const bytes = [...scripts].reduce(
    (total, script) => total + gzipSync(readFileSync(join(outDir(), script))).length,
    0,
  );
  console.log(`An exercise loads ${bytes} bytes of gzipped script.`);
  expect(bytes).toBeLessThanOrEqual(150_000);
});

test.describe('the key, entered in the player on a phone, earns full marks', () => {
  test.describe.configure({ mode: 'parallel' });
  test.use({ viewport: { width: 375, height: 740 } });

  for (const [id, path] of bankFiles()) {
    test(`in ${id}`, async ({ page }) => {
      const faults: string[] = [];
      page.on('pageerror', (error) => faults.push(error.message));
      const study = loadStudy(path).variant(5);
      const player = await openExercise(page, `/fr/exercises/${id}/?seed=5`);
      for (const [index, question] of study.questions.entries()) {
        await player.goTo(index + 1);
        await player.answer(question.ask, kindOf(question).key(question, study, 'fr'));
        await expect(player.verdict, question.id).toHaveAttribute('data-status', 'correct');
        await page.getByRole('button', { name: 'Voir le corrigé' }).click();
        await expect(page.locator('.typeset:not(:has(.katex)), .katex-error')).toHaveCount(0);
        await expect(page.locator('.player')).not.toContainText(/[{}]\w+\}|undefined|NaN/, { useInnerText: true });
        expect(await page.evaluate(() => document.documentElement.scrollWidth), question.id).toBeLessThanOrEqual(375);
      }
      await expect(page.locator('.completion')).toBeVisible();
      expect(faults).toEqual([]);
    });
  }
});

test('an answer given before the checker has arrived is marked when it does', async ({ page }) => {
  const { promise: held, resolve: release } = Promise.withResolvers();
  await page.route('**/marker.*.js', async (route) => held.then(() => route.continue()));
  const player = await openExercise(page, roller());
  await player.goTo(4);
  await player.type('99');
  await expect(page.locator('.feedback')).toBeEmpty();
  release();
  await expect(page.locator('.feedback')).toContainText('Wrong');
});

test('when the checker cannot be fetched, the page says so and keeps the answer', async ({ page }) => {
  await page.route('**/marker.*.js', (route) => route.abort());
  const player = await openExercise(page, roller());
  await player.goTo(4);
  await player.type('99');
  await expect(page.getByRole('alert')).toContainText('The checker could not be loaded');
  await page.unroute('**/marker.*.js');
  await page.reload();
  await expect(player.field).toHaveValue('99');
});
