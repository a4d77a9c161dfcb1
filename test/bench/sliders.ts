// npx tsx test/bench/sliders.ts URL: the time from each slider's move to its layout and paint, on a processor slowed 4 times.
import { chromium, type Locator } from '@playwright/test';
import { chromiumPath, QUIET_FLAGS } from '../browser/support/chromium.ts';
import { builtPages, hydrate } from '../browser/support/pages.ts';
import { median } from './measure.ts';

const [site] = process.argv.slice(2);
if (!site) throw new Error('Give the address of a running site.');

const [GOAL, PASSES] = [16, 5];

type Times = { layout: number; paint: number };

/** The median times of 21 moves, each a long jump along the track. */
async function timed(slider: Locator): Promise<Times> {
  await slider.scrollIntoViewIfNeeded();
  const times = await slider.evaluate(async (input: HTMLInputElement) => {
    const found = { layout: [] as number[], paint: [] as number[] };
    const channel = new MessageChannel();
    for (let step = 0; step < 21; step++) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      input.valueAsNumber = +input.min + (+input.max - +input.min) * (((step * 8) % 21) / 20);
      input.dispatchEvent(new Event('input', { bubbles: true }));
      // Preact draws in a microtask, and asking for a height forces the layout.
      await new Promise(queueMicrotask);
      if (document.body.offsetHeight > 0) found.layout.push(performance.now() - start);
      // A message posted during a frame is received once that frame is painted.
      await new Promise((resolve) => {
        channel.port1.onmessage = resolve;
        channel.port2.postMessage(step);
      });
      found.paint.push(performance.now() - start);
    }
    return found;
  });
  return { layout: median(times.layout), paint: median(times.paint) };
}

const browser = await chromium.launch({ executablePath: chromiumPath(), args: QUIET_FLAGS });
const page = await browser.newPage();
const processor = await page.context().newCDPSession(page);
const passes = new Map<string, Times[]>();
// What the browser takes by itself, which also shows how the machine's speed changes during the run.
const bare: Times[] = [];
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
    const name = `${path} ${rank + 1} ${await calculator.getAttribute('data-calculator')}`;
    passes.set(name, [...(passes.get(name) ?? []), await timed(slider)]);
  }
  await page.goto('about:blank');
  await page.setContent('<input type="range" min="0" max="100" oninput="nextSibling.value = value"><output></output>');
  bare.push(await timed(page.locator('input')));
}
const rows = [...passes].map(([name, times]) => ({
  name,
  'to layout, middle pass': median(times.map(({ layout }) => layout)),
  'to layout, best pass': Math.min(...times.map(({ layout }) => layout)),
  'to paint, middle pass': median(times.map(({ paint }) => paint)),
  'to paint, best pass': Math.min(...times.map(({ paint }) => paint)),
}));
const COLUMNS = [
  'to layout, middle pass',
  'to layout, best pass',
  'to paint, middle pass',
  'to paint, best pass',
] as const;
for (const row of rows) console.log(...COLUMNS.map((column) => row[column].toFixed(1).padStart(5)), row.name);
for (const column of COLUMNS) {
  const times = rows.map((row) => row[column]);
  const met = times.filter((time) => time <= GOAL).length;
  const spread = `median ${median(times).toFixed(1)} ms, slowest ${Math.max(...times).toFixed(1)} ms`;
  console.log(`From move ${column}: ${met} of ${rows.length} calculators within ${GOAL} ms, ${spread}`);
}
for (const stage of ['layout', 'paint'] as const) {
  const times = bare.map((one) => one[stage]);
  const [middle, least, most] = [median(times), Math.min(...times), Math.max(...times)].map((time) => time.toFixed(1));
  console.log(`A slider and its value on an empty page, to ${stage}: median ${middle} ms, from ${least} to ${most} ms`);
}
await browser.close();
