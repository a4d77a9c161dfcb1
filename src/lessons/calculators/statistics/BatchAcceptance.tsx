import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { MicrometreSlider } from '../../../ui/controls/MicrometreSlider.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { say } from '../../../i18n/language.ts';
import { formatShare } from '../../../i18n/share.ts';
import { BATCHES, STATISTICS } from '../../../i18n/statistics.ts';
import { micrometreText } from '../../../core/notation/micrometres.ts';
import { batchOf } from '../../../core/solver/batch.ts';
import { batchCapability } from '../../../core/solver/capability.ts';
import { toleranceOf } from '../../../core/solver/chain.ts';
import { exact } from '../../../core/solver/exact.ts';
import { batchFaults, batchLimitsOf } from '../../../core/solver/semi-quadratic.ts';
import { Calculator } from '../common/Calculator.tsx';
import { linkOf, type StatisticalProps } from '../props/statistical-chain.ts';
import { BatchChart } from './BatchChart.tsx';
import { BatchVerdict } from './BatchVerdict.tsx';
import { useUnpacked } from '../props/packed.ts';
import { bellOf } from './curves.ts';

interface Props extends StatisticalProps {
  link: string;
  /** The σ of the process, for the model that knows it. */
  knownSigma: number;
  /** The offset and σ to start from. */
  batch: [offset: number, sigma: number];
}

/** A batch at goods inwards, judged by its mean and its σ under either semi-quadratic model. */
export function BatchAcceptance({ chain: packed, lang, link: name, knownSigma, batch }: Props): JSX.Element {
  const link = linkOf(useUnpacked(packed), name);
  const [known, setKnown] = useState(true);
  const [offset, setOffset] = useState(exact(batch[0]));
  const [sigma, setSigma] = useState(exact(batch[1]));
  const limits = batchLimitsOf({
    ...link,
    model: { kind: 'semi-quadratic', sigma: known ? exact(knownSigma) : undefined },
  });
  const tolerance = toleranceOf(link.size);
  const [half, step] = [tolerance.div(2), tolerance.div(80)];
  const parts = batchCapability(tolerance, offset, sigma);
  const slider = { lang, colour: link.colour };

  return (
    <Calculator name="batch-acceptance">
      <Toggles
        label={say(STATISTICS.model, lang)}
        options={[
          { value: true, label: say(BATCHES.known, lang) },
          { value: false, label: say(BATCHES.sixPlusTwo, lang) },
        ]}
        value={known}
        onChange={setKnown}
      />
      <BatchChart
        lang={lang}
        tolerance={tolerance}
        curves={[{ density: bellOf(parts), colour: link.colour }]}
        setting={{ range: limits.settingRange, mean: offset }}
        peak={bellOf({ mean: 0, sigma: step.mul(4) })(0)}
      />
      <div class="control-grid">
        <MicrometreSlider
          {...slider}
          label={say(STATISTICS.offset, lang)}
          value={offset}
          range={[half.neg(), half, step]}
          onInput={setOffset}
        />
        <MicrometreSlider
          {...slider}
          label={say(STATISTICS.batchSigma, lang)}
          value={sigma}
          range={[step.mul(4), step.mul(16), step]}
          onInput={setSigma}
        />
      </div>
      <Readouts
        items={[
          [say(BATCHES.meanRange, lang), `±${micrometreText(limits.settingRange.div(2), lang)}`],
          [say(BATCHES.sigmaCeiling, lang), micrometreText(limits.sigma, lang)],
          [say(BATCHES.badParts, lang), formatShare(parts.outside, lang)],
        ]}
      />
      <BatchVerdict
        lang={lang}
        faults={batchFaults(batchOf(offset, sigma), limits)}
        titles={[BATCHES.accepted, BATCHES.refused]}
      />
    </Calculator>
  );
}
