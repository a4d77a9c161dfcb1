import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { DistributionChart } from '../../../ui/charts/DistributionChart.tsx';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { ASSEMBLY } from '../../../i18n/inertial.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { indexText, printer } from '../../../core/notation/printer.ts';
import { allowedOffset, batchCpk, holdsCpk, judgeBatch, type Batch } from '../../../core/solver/batch.ts';
import { normalDensity } from '../../../core/solver/convolution.ts';
import { exact, ONE } from '../../../core/solver/exact.ts';
import { Badge } from './Badge.tsx';
import type { Allowance, Simulated } from './pump-example.ts';
import { batchAt, type Setting } from './setting.ts';
import { SettingSliders } from './SettingSliders.tsx';

interface Props {
  lang: Language;
  link: Simulated['links'][number];
  setting: Setting;
  allowance: Allowance;
  onChange: (setting: Setting) => void;
}

/** The travel of the sliders, in µm. */
export const REACH = { offset: 7, leastSigma: 0.3, sigma: 4, step: 0.1 };

/** An interval accepts a batch from Cpk = 1, an inertia from Cpi = 1. */
export function judgePart(batch: Batch, { kind, value }: Allowance): { index: number; accepted: boolean } {
  if (kind === 'interval')
    return { index: batchCpk(batch, exact(value)), accepted: holdsCpk(batch, exact(value), ONE) };
  const { cpi, conforms } = judgeBatch(batch, exact(value));
  return { index: cpi, accepted: conforms };
}

/** The batch of one part in the simulator, against what its drawing allows. */
export function PartBatch(props: Props): JSX.Element {
  // The element is memoised, so that it is not drawn again while another part's slider moves.
  return useMemo(() => <BatchPanel {...props} />, [props.setting, props.allowance]);
}

function BatchPanel({ lang, link, setting, allowance, onChange }: Props): JSX.Element {
  const { um } = printer(lang);
  const batch = batchAt(setting);
  const { index, accepted } = judgePart(batch, allowance);
  const isInterval = allowance.kind === 'interval';
  const half = Number((allowance.value / 2).toFixed(2));
  const room = isInterval ? undefined : allowedOffset(batch, exact(allowance.value));
  return (
    <div role="group" aria-label={link.label}>
      <p class="assembly-part">
        <b class={link.colour}>
          <LinkSymbol name={link.name} lang={lang} /> {link.label}
        </b>
        <span>{isInterval ? `IT = ${um(allowance.value, 1)}` : `I ≤ ${um(allowance.value, 2)}`}</span>
      </p>
      <DistributionChart
        lang={lang}
        description={say(ASSEMBLY.partPicture, lang, { name: link.label })}
        title={say(ASSEMBLY.deviation, lang)}
        yTitle={false}
        domain={[-12, 12]}
        curves={[
          { density: (value) => normalDensity(value, setting[0].valueOf(), setting[1].valueOf()), colour: link.colour },
        ]}
        min={isInterval ? -half : undefined}
        max={isInterval ? half : undefined}
        spans={room === undefined ? [] : [{ from: -room, to: room, label: say(ASSEMBLY.room, lang) }]}
        pointer={isInterval ? undefined : setting[0].valueOf()}
        // The chart keeps the same total height, whatever labels stand above the plot.
        height={isInterval ? 54 : room === undefined ? 68 : 44}
      />
      <p class="assembly-part">
        <span>
          {isInterval ? 'Cpk' : 'Cpi'} = {indexText(index, accepted, lang)}
        </span>{' '}
        <Badge accepted={accepted} lang={lang} />
      </p>
      <SettingSliders
        lang={lang}
        setting={setting}
        range={REACH}
        text={(value) => um(value, 1)}
        name={link.label}
        colour={link.colour}
        onChange={onChange}
      />
    </div>
  );
}
