/** Driving the teacher's and the student's pages. */
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import type { Browser, BrowserContextOptions, Page } from '@playwright/test';

export const PHONE = { viewport: { width: 375, height: 740 }, colorScheme: 'dark' } as const;

/** The errors of every page that was opened. */
export const faults: string[] = [];

export async function open(browser: Browser, url: string, options: BrowserContextOptions = {}): Promise<Page> {
  const page = await (await browser.newContext({ timezoneId: 'Europe/Paris', ...options })).newPage();
  page.setDefaultTimeout(30_000);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
  await page.goto(url);
  return page;
}

/** The view on show is accessible and no wider than the window. */
export async function inspect(page: Page): Promise<void> {
  await expect(page.locator('.portal .loading')).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).analyze();
  expect.soft(violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))).toEqual([]);
  expect.soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

export const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
export const follow = (page: Page, name: string) =>
  page.locator('.portal').getByRole('link', { name, exact: true }).click();
export const row = (page: Page, name: string) => page.getByRole('row', { name });
export const field = (page: Page) => page.locator('.question-work').getByRole('textbox');

export async function answer(page: Page, number: number, text: string, submit = 'Submit'): Promise<void> {
  await page
    .locator('.question-tab')
    .nth(number - 1)
    .click();
  await field(page).fill(text);
  await press(page, submit);
}

export async function sizeOnPaper(page: Page): Promise<number> {
  return parseFloat((await page.locator('.givens tbody td.numeric').first().innerText()).replace(',', '.'));
}
