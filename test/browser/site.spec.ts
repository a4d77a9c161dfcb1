import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { outDir } from '../../src/node/server/settings.ts';
import { builtPages, hydrate, layOutAll } from './support/pages.ts';

const PHONE = { width: 375, height: 740 };
const DESKTOP = { width: 1280, height: 800 };

async function violations(page: Page): Promise<string[]> {
  const { violations } = await new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`));
}

// The pages are only known once the site is built, which is after tests are listed: hence a step a page.
test.describe('every page', () => {
  test.describe.configure({ mode: 'parallel' });

  for (const [colorScheme, viewport] of [
    ['light', DESKTOP],
    ['dark', PHONE],
  ] as const) {
    test(`is accessible, self-contained and fits ${viewport.width} px in ${colorScheme}`, async ({ page, baseURL }) => {
      const pages = builtPages();
      expect(pages).toEqual(expect.arrayContaining(['/fr/', '/en/glossary/', '/404.html']));
      test.setTimeout(pages.length * 30_000);
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize(viewport);

      const faults: string[] = [];
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('request', (request) => {
        if (new URL(request.url()).origin !== baseURL && request.url().startsWith('http')) faults.push(request.url());
      });

      // The root only redirects; it shares its layout with the 404 page.
      for (const path of pages.filter((path) => path !== '/')) {
        await test.step(path, async () => {
          await page.goto(path);
          await layOutAll(page);
          await hydrate(page);
          await page.evaluate(() => document.fonts.ready.then(() => scrollTo(0, 0)));
          expect.soft(await violations(page), path).toEqual([]);
          const width = await page.evaluate(() => document.documentElement.scrollWidth);
          expect.soft(width, path).toBeLessThanOrEqual(viewport.width);
          expect.soft(faults.splice(0), path).toEqual([]);
        });
      }
    });
  }

  test('that is a lesson loads at most 60 kB of gzipped script, all its calculators included', async ({ page }) => {
    const lessons = builtPages().filter((path) => path.startsWith('/fr/lessons/'));
    expect(lessons.length).toBeGreaterThan(1);
    test.setTimeout(lessons.length * 30_000);
    const scripts = new Set<string>();
    page.on(
      'request',
      (request) => request.resourceType() === 'script' && scripts.add(new URL(request.url()).pathname),
    );
    for (const path of lessons) {
      scripts.clear();
      await page.goto(path, { waitUntil: 'networkidle' });
      await hydrate(page);
      const bytes = [...scripts].map((script) => gzipSync(readFileSync(join(outDir(), script))).length);
      expect
        .soft(
          bytes.reduce((total, size) => total + size),
          path,
        )
        .toBeLessThanOrEqual(60_000);
    }
  });

  test('links only to pages and anchors that exist', async ({ page, baseURL }) => {
    const ids = new Map<string, string[]>();
    const links: { from: string; to: URL }[] = [];
    for (const path of builtPages()) {
      const html = readFileSync(join(outDir(), path.replace(/\/$/, '/index.html')), 'utf8');
      const found = await page.evaluate((source) => {
        const parsed = new DOMParser().parseFromString(source, 'text/html');
        const all = (selector: string, name: string) =>
          [...parsed.querySelectorAll(selector)].map((element) => element.getAttribute(name) ?? '');
        return { ids: all('[id]', 'id'), links: all('a[href]', 'href') };
      }, html);
      ids.set(path, found.ids);
      links.push(...found.links.map((link) => ({ from: path, to: new URL(link, baseURL + path) })));
    }
    const internal = links.filter(({ to }) => to.origin === baseURL);
    const dead = internal.filter(({ to }) => {
      const anchors = ids.get(to.pathname);
      // A hash with an equals sign carries data, such as a shared design.
      return !anchors || (/^#[^=]+$/.test(to.hash) && !anchors.includes(decodeURIComponent(to.hash.slice(1))));
    });
    expect(internal.length).toBeGreaterThan(ids.size);
    expect(dead.map(({ from, to }) => `${from} → ${to.pathname}${to.hash}`)).toEqual([]);
  });
});

for (const [locale, home] of [
  ['fr-CA', '/fr/'],
  ['en-GB', '/en/'],
  ['de-DE', '/en/'],
] as const) {
  test.describe(`a browser set to ${locale}`, () => {
    test.use({ locale });
    test(`is sent from the root to ${home}`, async ({ page }) => {
      await page.goto('/');
      await expect(page).toHaveURL(home);
    });
  });
}

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });
  test('the root links to both languages', async ({ page }) => {
    await page.goto('/');
    await expect(page.getByRole('link', { name: 'Français' })).toHaveAttribute('href', '/fr/');
    await page.getByRole('link', { name: 'English' }).click();
    await expect(page).toHaveURL('/en/');
  });
});

test('an unknown address gives the 404 page', async ({ page }) => {
  const response = await page.goto('/fr/lessons/nowhere/');
  expect(response?.status()).toBe(404);
  await expect(page.getByText('There is no page at this address.')).toBeVisible();
});

test('the language link keeps the page', async ({ page }) => {
  await page.goto('/fr/lessons/minimal-chain/');
  await page.getByRole('banner').getByRole('link', { name: 'English' }).click();
  await expect(page).toHaveURL('/en/lessons/minimal-chain/');
});

for (const [lang, button, query, count] of [
  ['fr', 'Rechercher', 'chaîne minimale', /résultats? pour/],
  ['en', 'Search', 'minimal chain', /results? for/],
] as const) {
  test(`search finds a lesson in ${lang}`, async ({ page }) => {
    await page.goto(`/${lang}/`);
    await page.getByRole('button', { name: button }).click();
    const dialog = page.getByRole('dialog');
    await expect(dialog.locator('input')).toBeFocused();
    await page.keyboard.type(query);
    await expect(dialog.locator(`a[href="/${lang}/lessons/minimal-chain/"]`).first()).toBeVisible();
    await expect(dialog).toContainText(count);
    await expect(dialog.locator(`a:not([href^="/${lang}/"])`)).toHaveCount(0);
  });
}
