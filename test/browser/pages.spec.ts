/**
 * Opens the pages of the site as a reader does. Axe takes seconds a page, so it reads each template in both colour
 * schemes and each lesson once. The HTML of every page is checked in site.spec.ts.
 */
import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { bankFiles, loadStudy } from '../../src/files/load-study.ts';
import { builtPages, hydrate, layOutAll } from './support/pages.ts';

const PHONE = { width: 375, height: 740 };
const DESKTOP = { width: 1280, height: 800 };

/** Chooses what axe reads on a page. */
type Audit = (axe: AxeBuilder) => AxeBuilder;
const whole: Audit = (axe) => axe.options({ resultTypes: ['violations'] });
const contrastOfCalculators: Audit = (axe) => whole(axe).include('main astro-island').withRules('color-contrast');

/** Each page must log no error, ask no other host, fit a phone and a desktop, and pass the audit if one is given. */
async function visit(page: Page, paths: string[], audit?: Audit): Promise<void> {
  expect(paths.length).toBeGreaterThan(1);
  test.setTimeout(paths.length * 30_000);
  const { baseURL } = test.info().project.use;
  const faults: string[] = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => {
    if (new URL(request.url()).origin !== baseURL && request.url().startsWith('http')) faults.push(request.url());
  });

  const viewport = page.viewportSize()!;
  for (const path of paths) {
    await test.step(path, async () => {
      await page.setViewportSize(viewport);
      await page.goto(path);
      await layOutAll(page);
      await hydrate(page);
      await page.evaluate(() => document.fonts.ready.then(() => scrollTo(0, 0)));
      if (audit) {
        const { violations } = await audit(new AxeBuilder({ page })).analyze();
        const found = violations.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`),
        );
        expect.soft(found, path).toEqual([]);
      }
      for (const size of viewport.width === PHONE.width ? [PHONE, DESKTOP] : [DESKTOP, PHONE]) {
        await page.setViewportSize(size);
        const width = await page.evaluate(() => document.documentElement.scrollWidth);
        expect.soft(width, path).toBeLessThanOrEqual(size.width);
      }
      expect.soft(faults.splice(0), path).toEqual([]);
    });
  }
}

// The pages are only known once the site is built, which is after tests are listed, so a page is a step of a test.
const pagesOf = (lang: string, section: string): string[] =>
  builtPages().filter((path) => new RegExp(`^/${lang}/${section}/.`).test(path));

/** Every page that is neither a lesson nor an exercise, and one exercise for each way in which the player can open. */
function templates(lang: string): string[] {
  const openings = new Map<string, string>();
  for (const [id, path] of bankFiles()) {
    const { questions, mechanism } = loadStudy(path).variant();
    openings.set(`${questions[0]!.ask} ${Boolean(mechanism)}`, `/${lang}/exercises/${id}/`);
  }
  const single = builtPages().filter((path) => path.startsWith(`/${lang}/`) && !/\/(lessons|exercises)\/./.test(path));
  // The root only redirects; it shares its layout with the 404 page.
  return [...single, '/404.html', ...openings.values()];
}

test.describe.configure({ mode: 'parallel' });

test.describe('in French, on a phone in dark colours,', () => {
  test.use({ viewport: PHONE, colorScheme: 'dark' });

  test('every lesson is accessible, self-contained and fits', ({ page }) =>
    visit(page, pagesOf('fr', 'lessons'), whole));

  test('every template is accessible, self-contained and fits', ({ page }) => visit(page, templates('fr'), whole));
});

test.describe('in English, on a desktop in light colours,', () => {
  test.use({ viewport: DESKTOP, colorScheme: 'light' });

  test('every lesson has legible calculators, is self-contained and fits', ({ page }) =>
    visit(page, pagesOf('en', 'lessons'), contrastOfCalculators));

  test('every template is accessible, self-contained and fits', ({ page }) =>
    visit(page, [...templates('en'), '/en/lessons/worst-case/'], whole));

  // Each exercise is solved in French in player.spec.ts.
  test('every exercise is self-contained and fits', ({ page }) => visit(page, pagesOf('en', 'exercises')));
});
