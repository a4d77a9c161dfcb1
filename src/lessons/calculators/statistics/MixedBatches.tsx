import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { MicrometreSlider } from '../../../ui/controls/MicrometreSlider.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { say } from '../../../i18n/language.ts';
import { formatPercent } from '../../../i18n/share.ts';
import { BATCHES } from '../../../i18n/statistics.ts';
import { micrometreText } from '../../../core/notation/micrometres.ts';
import { batchOf, batchSigma, mixBatches } from '../../../core/solver/batch.ts';
import { toleranceOf } from '../../../core/solver/chain.ts';
import { exact, HALF, ONE } from '../../../core/solver/exact.ts';
import { batchFaults, batchLimitsOf } from '../../../core/solver/semi-quadratic.ts';
import { total } from '../../../core/solver/floats.ts';
import { Calculator } from '../common/Calculator.tsx';
import { linkOf, type StatisticalProps } from '../props/statistical-chain.ts';
import { BatchChart } from './BatchChart.tsx';
import { BatchVerdict } from './BatchVerdict.tsx';
import { useUnpacked } from '../props/packed.ts';
import { bellOf } from './curves.ts';

const NAMES = ['A', 'B'];
const LOOKS = ['dashed', 'dotted'] as const;

/** Two batches of the same σ, which the sliders keep acceptable, and their mixture, which need not be. */
export function MixedBatches({
  chain: packed,
  lang,
  link: name,
  sigma,
}: StatisticalProps & { link: string; sigma: number }): JSX.Element {
  const link = linkOf(useUnpacked(packed), name);
  const limits = batchLimitsOf(link);
  const reach = limits.settingRange.div(2);
  const [offsets, setOffsets] = useState([reach.neg(), reach]);
  const [first, setFirst] = useState(HALF);

  const parts = offsets.map((offset, index) => ({
    batch: batchOf(offset, exact(sigma)),
    share: index === 0 ? first : ONE.sub(first),
  }));
  const mix = mixBatches(parts);
  const bells = parts.map(({ batch, share }) => {
    const [bell, weight] = [bellOf({ mean: batch.offset, sigma }), share.valueOf()];
    return (value: number): number => weight * bell(value);
  });

  return (
    <Calculator name="mixed-batches">
      <BatchChart
        lang={lang}
        tolerance={toleranceOf(link.size)}
        curves={[
          {
            density: (value) => total(bells.map((bell) => bell(value))),
            label: say(BATCHES.mix, lang),
            colour: link.colour,
          },
          ...bells.map((density, index) => ({
            density,
            label: say(BATCHES.batch, lang, { name: NAMES[index]! }),
            look: LOOKS[index],
          })),
        ]}
        setting={{ range: limits.settingRange, mean: mix.offset }}
        peak={bellOf({ mean: 0, sigma })(0)}
      />
      <div class="control-grid">
        {offsets.map((offset, index) => (
          <MicrometreSlider
            lang={lang}
            label={say(BATCHES.meanOf, lang, { name: NAMES[index]! })}
            value={offset}
            range={[reach.neg(), reach, reach.div(10)]}
            onInput={(value) => setOffsets(offsets.with(index, value))}
          />
        ))}
        <Slider
          label={say(BATCHES.shareOf, lang)}
          value={first}
          text={formatPercent(first.valueOf(), lang)}
          min={0}
          max={1}
          step={0.05}
          onInput={setFirst}
        />
      </div>
      <Readouts
        items={[
          [say(BATCHES.mixMean, lang), micrometreText(mix.offset, lang, { signed: true })],
          [say(BATCHES.mixSigma, lang), micrometreText(batchSigma(mix), lang, { decimals: 2 })],
          [say(BATCHES.sigmaCeiling, lang), micrometreText(limits.sigma, lang)],
        ]}
      />
      <BatchVerdict lang={lang} faults={batchFaults(mix, limits)} titles={[BATCHES.mixAccepted, BATCHES.mixRefused]} />
    </Calculator>
  );
}
