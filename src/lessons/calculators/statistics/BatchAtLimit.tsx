import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { DistributionChart } from '../../../ui/charts/DistributionChart.tsx';
import { around } from '../../../ui/charts/frame.ts';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { say } from '../../../i18n/language.ts';
import { formatShare } from '../../../i18n/share.ts';
import { SHAPES, STATISTICS } from '../../../i18n/statistics.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { micrometreText } from '../../../core/notation/micrometres.ts';
import { capabilityOf } from '../../../core/solver/capability.ts';
import { withModel } from '../../../core/solver/chain.ts';
import { convolve } from '../../../core/solver/convolution.ts';
import { withBatch } from '../../../core/solver/delivered-batch.ts';
import { ONE, ZERO } from '../../../core/solver/exact.ts';
import { randomChain } from '../../../core/solver/random-chain.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import { linkOf, type StatisticalProps } from '../props/statistical-chain.ts';
import { gapChart } from './curves.ts';
import { equalShares } from './equal-shares.ts';
import { probabilisticModels } from './probabilistic-models.ts';

/** Tolerances as wide as a model allows, then one batch whose parts all have the same size, up to their limit. */
export function BatchAtLimit({ chain: packed, lang, link: name }: StatisticalProps & { link: string }): JSX.Element {
  const chain = useUnpacked(packed);
  const models = probabilisticModels(lang);
  const [chosen, setChosen] = useState(0);
  const [position, setPosition] = useState(ONE);
  const { tolerance, shared } = useMemo(() => equalShares(withModel(chain, models[chosen]!.model)), [chain, chosen]);
  const forecast = useMemo(() => convolve(randomChain(shared)), [shared]);
  const offset = tolerance.mul(position).div(2);
  const delivered = withBatch(shared, name, offset, ZERO);
  const law = convolve(randomChain(delivered));
  const { label, colour } = linkOf(chain, name);

  return (
    <Calculator name="batch-at-limit">
      <Toggles
        label={say(STATISTICS.model, lang)}
        options={models.map((one, value) => ({ value, label: one.label }))}
        value={chosen}
        onChange={setChosen}
      />
      <DistributionChart
        {...gapChart(chain, lang)}
        domain={around([chain.min.valueOf(), chain.max.valueOf()], 0.22)}
        peak={1.2 * forecast.density(forecast.mean)}
        curves={[
          { density: law.density, label: say(SHAPES.delivered, lang) },
          { density: forecast.density, label: say(SHAPES.forecast, lang), look: 'dashed' },
        ]}
      />
      <Slider
        label={say(SHAPES.position, lang, { part: label.toLowerCase() })}
        colour={colour}
        value={position}
        text={micrometreText(offset, lang, { signed: true })}
        min={0}
        max={1}
        step={0.05}
        ends={[say(SHAPES.middle, lang), say(SHAPES.limit, lang)]}
        onInput={setPosition}
      />
      <Readouts
        items={[
          [say(STATISTICS.eachTolerance, lang), lengthText(tolerance, lang, { decimals: 3 })],
          [say(STATISTICS.normalShare, lang), formatShare(capabilityOf(delivered).outside, lang, 2)],
          [say(STATISTICS.trueShare, lang), formatShare(law.outside, lang, 2)],
        ]}
      />
    </Calculator>
  );
}
