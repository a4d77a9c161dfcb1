import { readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { expect, type Locator, type Page } from '@playwright/test';
import { outDir } from '../../../src/node/server/settings.ts';

/** The address of every page of the built site. */
export function builtPages(): string[] {
  return readdirSync(outDir(), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.html'))
    .map((file) => `/${file.replaceAll(sep, '/').replace(/index\.html$/, '')}`)
    .sort();
}

/** Lays out the blocks that are far from the screen too, which a lesson otherwise leaves for later. */
export async function layOutAll(page: Page): Promise<void> {
  await page.addStyleTag({ content: '* { content-visibility: visible !important }' });
}

/** Brings every island into view and waits until it has hydrated. */
export async function hydrate(page: Page): Promise<void> {
  for (const island of await page.locator('astro-island').all()) {
    await island.locator('> *').first().scrollIntoViewIfNeeded();
    await expect(island).not.toHaveAttribute('ssr');
  }
}

/** Opens a page and returns one of its calculators, ready to be operated. */
export async function openCalculator(page: Page, path: string, name: string): Promise<Locator> {
  await page.goto(path);
  await hydrate(page);
  return page.locator(`[data-calculator="${name}"]`).first();
}
