import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { DistributionChart } from '../../../src/ui/charts/DistributionChart.tsx';
import { around, ticksOf } from '../../../src/ui/charts/frame.ts';
import { formatCount, formatPercent, formatShare } from '../../../src/i18n/share.ts';

const plain = (text: string) => text.replaceAll('\u00a0', ' ');

test.each([
  [0, '0 %', '0%'],
  [1, '100 %', '100%'],
  [0.0321, '3,21 %', '3.21%'],
  [0.0013499, '0,135 %', '0.135%'],
  [0.9973002, '99,73 %', '99.73%'],
  [0.9999683, '99,9968 %', '99.9968%'],
  [9.9999e-5, '0,01 %', '0.01%'],
  [3.167e-5, '31,7 ppm', '31.7 ppm'],
  [9.866e-10, '9,87 × 10⁻¹⁰', '9.87 × 10⁻¹⁰'],
  [1e-15, '< 10⁻¹²', '< 10⁻¹²'],
])('the share %d reads "%s" and "%s"', (share, fr, en) => {
  expect([formatShare(share, 'fr'), formatShare(share, 'en')].map(plain)).toEqual([fr, en]);
});

test('counts group their thousands and percentages round halves up', () => {
  expect([formatCount(1_250_000, 'fr'), formatCount(10_000, 'en'), formatPercent(0.145, 'en')].map(plain)).toEqual([
    '1 250 000',
    '10,000',
    '15%',
  ]);
});

test('ticks are round, include the ends, and exist around a single value', () => {
  expect(ticksOf([0.1, 0.3], 4)).toEqual({ values: [0.1, 0.15, 0.2, 0.25, 0.3], decimals: 2 });
  expect(around([0, 0, Infinity])).toEqual([-1, 1]);
});

test('a chart rendered on the server places its limit and describes it', () => {
  const html = render(
    <DistributionChart
      lang="en"
      description="A gap."
      title="J (mm)"
      domain={[0, 2]}
      max={1.5}
      curves={[{ density: () => 0 }]}
      spans={[{ from: 0.2, to: 3, label: 'Range' }]}
    />,
  );
  expect(html).toContain('aria-label="A gap. Limits: 1.5 max. Range: from 0.2 to 3."');
  expect(html).toMatch(/class="chart-limit"><line x1="75%"/);
  expect(html).not.toContain('NaN');
});
