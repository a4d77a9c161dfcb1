import type { JSX } from 'preact';
import { DistributionChart, type Curve } from '../../../ui/charts/DistributionChart.tsx';
import { say, type Language } from '../../../i18n/language.ts';
import { STATISTICS } from '../../../i18n/statistics.ts';
import { toMicrometres } from '../../../core/notation/micrometres.ts';
import type { Exact } from '../../../core/solver/exact.ts';

interface Props {
  lang: Language;
  tolerance: Exact;
  /** Densities of the distance from the mid size, in millimetres like every length here. */
  curves: readonly Curve[];
  /** ITR, and the mean that must lie within it. */
  setting?: { range: Exact; mean: Exact };
  /** The highest density to leave room for, per millimetre. */
  peak?: number;
  height?: number;
}

/** Parts in their tolerance zone, on a scale of micrometres from the mid size. */
export function BatchChart({ lang, tolerance, curves, setting, peak, height = 140 }: Props): JSX.Element {
  const half = toMicrometres(tolerance).valueOf() / 2;
  const range = setting && toMicrometres(setting.range).valueOf() / 2;
  return (
    <DistributionChart
      lang={lang}
      description={say(STATISTICS.batchChart, lang)}
      title={say(STATISTICS.offsetAxis, lang)}
      unit="µm"
      domain={[-1.4 * half, 1.4 * half]}
      min={-half}
      max={half}
      curves={curves.map((curve) => ({ ...curve, density: (value) => curve.density(value / 1000) / 1000 }))}
      spans={range === undefined ? [] : [{ from: -range, to: range, label: 'ITR', shaded: true }]}
      pointer={setting && toMicrometres(setting.mean).valueOf()}
      peak={peak && (1.08 * peak) / 1000}
      height={height}
    />
  );
}
