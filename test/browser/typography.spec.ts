import { expect, test } from '@playwright/test';
import { layOutAll } from './support/pages.ts';

test('on a phone, punctuation stays on the line of the formula before it', async ({ page }) => {
  await page.goto('/fr/lessons/sharing-tolerance/');
  await layOutAll(page);
  await page.evaluate(() => document.fonts.ready);
  for (let width = 330; width <= 410; width += 10) {
    await page.setViewportSize({ width, height: 800 });
    const gaps = await page.locator('.katex:visible').evaluateAll((formulas) =>
      formulas.flatMap((formula) => {
        const after = formula.nextSibling;
        if (!(after instanceof Text) || !/^[,.]/.test(after.data)) return [];
        const mark = new Range();
        mark.setStart(after, 0);
        mark.setEnd(after, 1);
        const end = formula.querySelector('.katex-html > :last-child')!;
        return [Math.abs(mark.getBoundingClientRect().left - end.getBoundingClientRect().right)];
      }),
    );
    expect(gaps.length).toBeGreaterThan(10);
    expect(Math.max(...gaps), `at ${width} px`).toBeLessThan(3);
  }
});

test('a quoted mistake starts with an opening quotation mark', async ({ page }) => {
  await page.goto('/en/lessons/functional-dimensioning/');
  await expect(page.locator('.mistake-side.bad').first()).toContainText(/“The washer is .*\.”/);
});
