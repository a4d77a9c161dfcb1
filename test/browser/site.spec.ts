import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { outDir } from '../../src/node/server/settings.ts';
import { builtPages, hydrate } from './support/pages.ts';

const htmlOf = (path: string): string => readFileSync(join(outDir(), path.replace(/\/$/, '/index.html')), 'utf8');

// The pages are only known once the site is built, which is after tests are listed, so each test goes through them.
test.describe('every page', () => {
  test.describe.configure({ mode: 'parallel', timeout: 180_000 });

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

  test('has a language, a title and one main heading, repeats no id, and loads nothing from elsewhere', async ({
    page,
  }) => {
    const pages = builtPages();
    expect(pages).toEqual(expect.arrayContaining(['/fr/', '/en/glossary/', '/404.html']));
    for (const path of pages) {
      const found = await page.evaluate((source) => {
        const parsed = new DOMParser().parseFromString(source, 'text/html');
        const all = (selector: string) => [...parsed.querySelectorAll(selector)];
        const ids = all('[id]').map(({ id }) => id);
        return {
          lang: parsed.documentElement.lang,
          hasTitle: parsed.title !== '',
          headings: all('h1').length,
          repeatedIds: ids.filter((id, index) => ids.indexOf(id) !== index),
          unnamed: all('img:not([alt]), svg[role=img]:not([aria-label], [aria-labelledby])').map(({ outerHTML }) =>
            outerHTML.slice(0, 80),
          ),
          elsewhere: all('[src*="//"], link[href*="//"]').map(({ outerHTML }) => outerHTML.slice(0, 80)),
        };
      }, htmlOf(path));
      expect.soft(found, path).toEqual({
        lang: /^\/(fr|en)\//.exec(path)?.[1] ?? expect.stringMatching(/^(fr|en)$/),
        hasTitle: true,
        headings: 1,
        repeatedIds: [],
        unnamed: [],
        elsewhere: [],
      });
    }
  });

  test('links only to pages and anchors that exist @quick', async ({ page, baseURL }) => {
    const ids = new Map<string, string[]>();
    const links: { from: string; to: URL }[] = [];
    for (const path of builtPages()) {
      const found = await page.evaluate((source) => {
        const parsed = new DOMParser().parseFromString(source, 'text/html');
        const all = (selector: string, name: string) =>
          [...parsed.querySelectorAll(selector)].map((element) => element.getAttribute(name) ?? '');
        return { ids: all('[id]', 'id'), links: all('a[href]', 'href') };
      }, htmlOf(path));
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

test('the language link keeps the page @quick', async ({ page }) => {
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
