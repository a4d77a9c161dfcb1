import type { JSX } from 'preact';
import { DistributionChart } from '../../../ui/charts/DistributionChart.tsx';
import { BATCH } from '../../../i18n/inertial.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { exact } from '../../../core/solver/exact.ts';
import type { Specification } from './HalfDisc.tsx';
import { PART_COUNT } from './sample-parts.ts';
import { histogramOf } from './setting.ts';

interface Props extends Specification {
  lang: Language;
  /** The deviations from the target of each batch's parts, and its share of the whole. */
  lots: { deviations: number[]; share: number }[];
}

/** The histogram of one made-up batch, or of several mixed, against the limits of the interval. */
export function SampleHistogram({ lang, target, tolerance, lots }: Props): JSX.Element {
  const [from, to] = [target - tolerance, target + tolerance];
  const counts = lots
    .map(({ deviations, share }) =>
      histogramOf(deviations, [-tolerance, tolerance], 40).counts.map((count) => count * share),
    )
    .reduce((total, more) => total.map((count, bin) => count + more[bin]!));
  return (
    <DistributionChart
      lang={lang}
      description={say(BATCH.histogram, lang, { count: PART_COUNT })}
      title={say(BATCH.size, lang)}
      yTitle={say(BATCH.parts, lang)}
      domain={[from, to]}
      histogram={{ from, to, counts, total: PART_COUNT }}
      min={exact(target).sub(exact(tolerance / 2))}
      max={exact(target).add(exact(tolerance / 2))}
      height={143}
    />
  );
}
