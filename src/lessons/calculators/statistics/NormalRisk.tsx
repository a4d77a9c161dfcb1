import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DistributionChart } from '../../../ui/charts/DistributionChart.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { say, type Language } from '../../../i18n/language.ts';
import { formatShare } from '../../../i18n/share.ts';
import { SHAPES } from '../../../i18n/statistics.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { Calculator } from '../common/Calculator.tsx';
import { bellOf } from './curves.ts';

interface Props {
  lang: Language;
  /** The tail of the normal law at p = 0, 0.1, 0.2…, computed at build time to spare the page jStat. */
  tails: number[];
}

/** The share of the normal law beyond p standard deviations. */
export function NormalRisk({ lang, tails }: Props): JSX.Element {
  const [p, setP] = useState(2);
  const [tail, most] = [tails[Math.round(p * 10)]!, (tails.length - 1) / 10];
  const text = formatNumber(p, lang, { decimals: 1 });
  return (
    <Calculator name="normal-risk">
      <DistributionChart
        lang={lang}
        description={say(SHAPES.bell, lang, { p: text })}
        title={say(SHAPES.sigmaAxis, lang)}
        unit="σ"
        domain={[-most - 0.5, most + 0.5]}
        curves={[{ density: bellOf({ mean: 0, sigma: 1 }) }]}
        min={-p}
        max={p}
        limitLabels={{ min: `−${text}σ`, max: `+${text}σ` }}
        height={150}
      />
      <Slider
        label={say(SHAPES.p, lang)}
        value={p}
        text={text}
        min={1}
        max={most}
        step={0.1}
        onInput={(value) => setP(value.valueOf())}
      />
      <Readouts
        items={[
          [say(SHAPES.oneSide, lang), formatShare(tail, lang)],
          [say(SHAPES.bothSides, lang), formatShare(2 * tail, lang)],
        ]}
      />
    </Calculator>
  );
}
