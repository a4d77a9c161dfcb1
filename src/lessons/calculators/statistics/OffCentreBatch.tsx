import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DistributionChart } from '../../../ui/charts/DistributionChart.tsx';
import { around } from '../../../ui/charts/frame.ts';
import { MicrometreSlider } from '../../../ui/controls/MicrometreSlider.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { say } from '../../../i18n/language.ts';
import { formatShare } from '../../../i18n/share.ts';
import { BATCHES, SHAPES, STATISTICS } from '../../../i18n/statistics.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { batchCapability, capabilityOf } from '../../../core/solver/capability.ts';
import { toleranceOf } from '../../../core/solver/chain.ts';
import { withBatch } from '../../../core/solver/delivered-batch.ts';
import { exact, roundTo, ZERO } from '../../../core/solver/exact.ts';
import { Calculator } from '../common/Calculator.tsx';
import { linkOf, type StatisticalProps } from '../props/statistical-chain.ts';
import { BatchChart } from './BatchChart.tsx';
import { useUnpacked } from '../props/packed.ts';
import { bellOf, gapChart } from './curves.ts';

const STEP = exact(0.001);

/** One batch moved and narrowed in its tolerance: its Cp and Cpk, and what it does to the assemblies. */
export function OffCentreBatch({ chain: packed, lang, link: name }: StatisticalProps & { link: string }): JSX.Element {
  const chain = useUnpacked(packed);
  const { size, colour } = linkOf(chain, name);
  const tolerance = toleranceOf(size);
  const half = tolerance.div(2);
  const [offset, setOffset] = useState(ZERO);
  const [sigma, setSigma] = useState(roundTo(tolerance.div(6), STEP, 'down'));

  const parts = batchCapability(tolerance, offset, sigma);
  const assemblies = capabilityOf(withBatch(chain, name, offset, sigma));
  const forecast = bellOf(capabilityOf(chain));

  return (
    <Calculator name="off-centre-batch">
      <BatchChart lang={lang} tolerance={tolerance} curves={[{ density: bellOf(parts), colour }]} height={110} />
      <div class="control-grid">
        <MicrometreSlider
          lang={lang}
          label={say(STATISTICS.offset, lang)}
          colour={colour}
          value={offset}
          range={[half.neg(), half, STEP]}
          onInput={setOffset}
        />
        <MicrometreSlider
          lang={lang}
          label={say(STATISTICS.batchSigma, lang)}
          colour={colour}
          value={sigma}
          range={[tolerance.div(40), tolerance.div(4), STEP]}
          onInput={setSigma}
        />
      </div>
      <Readouts
        items={[
          ['Cp', formatNumber(parts.cp!, lang, { decimals: 2 })],
          ['Cpk', formatNumber(parts.cpk!, lang, { decimals: 2 })],
          [say(BATCHES.badParts, lang), formatShare(parts.outside, lang, 2)],
          [say(BATCHES.badAssemblies, lang), formatShare(assemblies.outside, lang, 2)],
        ]}
      />
      <DistributionChart
        {...gapChart(chain, lang)}
        domain={around([chain.min.valueOf(), chain.max.valueOf()], 0.3)}
        curves={[
          { density: bellOf(assemblies), label: say(SHAPES.delivered, lang) },
          { density: forecast, label: say(SHAPES.forecast, lang), look: 'dashed' },
        ]}
        height={120}
      />
    </Calculator>
  );
}
