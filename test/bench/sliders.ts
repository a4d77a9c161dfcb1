// npx tsx test/bench/sliders.ts URL: the time from each slider's move to its layout, with the processor slowed four times.
import { chromium } from '@playwright/test';
import { chromiumPath, QUIET_FLAGS } from '../browser/support/chromium.ts';
import { builtPages, hydrate } from '../browser/support/pages.ts';
import { median } from './measure.ts';

const [site] = process.argv.slice(2);
if (!site) throw new Error('Give the address of a running site.');

const [GOAL, PASSES] = [16, 5];
const browser = await chromium.launch({ executablePath: chromiumPath(), args: QUIET_FLAGS });
const page = await browser.newPage();
const processor = await page.context().newCDPSession(page);
const medians = new Map<string, number[]>();
const paths = builtPages().filter((path) => path === '/en/' || path.startsWith('/en/lessons/'));

// A shared machine can be twice as slow for seconds on end, so each page is loaded afresh several times.
for (const path of Array.from({ length: PASSES }, () => paths).flat()) {
  await processor.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  await page.goto(new URL(path, site).href);
  await hydrate(page);
  await processor.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  // The sliders of one calculator redraw the same things, so the first stands for all.
  for (const [rank, calculator] of (
    await page.locator('[data-calculator]:has([type=range]:visible)').all()
  ).entries()) {
    const slider = calculator.locator('[type=range]:visible').first();
    await slider.scrollIntoViewIfNeeded();
    const times = await slider.evaluate(async (input: HTMLInputElement) => {
      const found = [];
      for (let step = 0; step < 21; step++) {
        await new Promise(requestAnimationFrame);
        const start = performance.now();
        input.valueAsNumber = +input.min + (+input.max - +input.min) * (((step * 8) % 21) / 20);
        input.dispatchEvent(new Event('input', { bubbles: true }));
        // Preact draws in a microtask, and asking for a height forces the layout.
        await new Promise(queueMicrotask);
        if (document.body.offsetHeight > 0) found.push(performance.now() - start);
      }
      return found;
    });
    const name = `${path} ${rank + 1} ${await calculator.getAttribute('data-calculator')}`;
    medians.set(name, [...(medians.get(name) ?? []), median(times)]);
  }
}
const rows = [...medians].map(([name, times]) => ({ name, best: Math.min(...times), middle: median(times) }));
for (const { name, best, middle } of rows)
  console.log(`${middle <= GOAL ? 'ok    ' : 'MISSED'} ${middle.toFixed(1)} ms (best pass ${best.toFixed(1)}) ${name}`);
for (const pass of ['middle', 'best'] as const) {
  const times = rows.map((row) => row[pass]);
  const met = times.filter((time) => time <= GOAL).length;
  const spread = `median ${median(times).toFixed(1)} ms, slowest ${Math.max(...times).toFixed(1)} ms`;
  console.log(`In their ${pass} pass, ${met} of ${rows.length} calculators are within ${GOAL} ms: ${spread}`);
}
await browser.close();
