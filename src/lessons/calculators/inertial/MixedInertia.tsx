import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Point } from '../../../ui/charts/PlaneMarks.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { BATCH, MIX } from '../../../i18n/inertial.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { formatPercent } from '../../../i18n/share.ts';
import { indexText } from '../../../core/notation/printer.ts';
import { batchCpk, batchSigma, holdsCpk, judgeBatch, mixBatches, type Batch } from '../../../core/solver/batch.ts';
import { exact, HALF, ONE, ratio, type Exact } from '../../../core/solver/exact.ts';
import { Calculator } from '../common/Calculator.tsx';
import { Badge } from './Badge.tsx';
import { batchMark, HalfDisc, type Specification } from './HalfDisc.tsx';
import { SAMPLE_PARTS } from './sample-parts.ts';
import { SampleHistogram } from './SampleHistogram.tsx';
import { batchAt, isAt, settingOf, type PlainSetting } from './setting.ts';

interface Props extends Specification {
  lang: Language;
  presets: { label: string; settings: PlainSetting[] }[];
}

const COLOURS = ['link-1', 'link-3'];

// Close to either end a few parts change σ a lot, so the arc needs its points there.
const ARC_SHARES = Array.from({ length: 33 }, (_, index) => ratio(index ** 2 * (48 - index), 16_384));

const pointOf = (batch: Batch): Point => [batch.offset.valueOf(), batchSigma(batch)];

/** Two batches poured into one bin: the mix never leaves a half-disc that holds both. */
export function MixedInertia({ presets, ...props }: Props): JSX.Element {
  const { lang, maxInertia, tolerance } = props;
  const [settings, setSettings] = useState(presets[0]!.settings.map(settingOf));
  const [share, setShare] = useState(HALF);
  const sharesOf = (second: Exact): Exact[] => [ONE.sub(second), second];
  const mixAt = (second: Exact): Batch =>
    mixBatches(settings.map((setting, index) => ({ batch: batchAt(setting), share: sharesOf(second)[index]! })));
  const arc = useMemo(() => ARC_SHARES.map((second) => pointOf(mixAt(second))), [settings]);
  const nameOf = (index: number): string => `${say(BATCH.batch, lang)} ${index + 1}`;
  const rows = [
    ...settings.map((setting, index) => ({ name: nameOf(index), batch: batchAt(setting), colour: COLOURS[index] })),
    { name: say(MIX.mix, lang), batch: mixAt(share), colour: undefined },
  ];

  const lots = settings.map(([offset, sigma], index) => ({
    deviations: SAMPLE_PARTS.bell.map((part) => offset.valueOf() + sigma.valueOf() * part),
    share: sharesOf(share)[index]!.valueOf(),
  }));

  return (
    <Calculator name="mixed-inertia">
      <Toggles
        label={say(BATCH.examples, lang)}
        options={presets.map((preset) => ({ value: preset, label: preset.label }))}
        value={presets.find((preset) => settings.every((setting, index) => isAt(setting, preset.settings[index]!)))}
        onChange={(preset) => setSettings(preset.settings.map(settingOf))}
      />
      <div class="batch-charts">
        <HalfDisc
          {...props}
          outlines={[{ points: arc, look: 'dotted', label: say(MIX.arc, lang) }]}
          marks={[
            { at: pointOf(mixAt(share)), label: 'M', colour: 'plane-ink' },
            ...settings.map((setting, index) => ({
              ...batchMark(nameOf(index), setting, props, (to) => setSettings(settings.with(index, to))),
              label: String(index + 1),
              colour: COLOURS[index],
            })),
          ]}
        />
        <SampleHistogram {...props} lots={lots} />
      </div>
      <Slider
        label={say(MIX.share, lang)}
        value={share}
        text={formatPercent(share.valueOf(), lang)}
        min={0}
        max={1}
        step={0.05}
        colour={COLOURS[1]}
        onInput={setShare}
      />
      <table class="data-table batch-table">
        <thead>
          <tr>
            <td />
            <th scope="col">Cpk</th>
            <th scope="col">Cpi</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, batch, colour }) => {
            const { cpi, conforms } = judgeBatch(batch, exact(maxInertia));
            const capable = holdsCpk(batch, exact(tolerance), ONE);
            return (
              <tr>
                <th scope="row" class={colour}>
                  {name}
                </th>
                <td>
                  {indexText(batchCpk(batch, exact(tolerance)), capable, lang)} <Badge accepted={capable} lang={lang} />
                </td>
                <td>
                  {indexText(cpi, conforms, lang)} <Badge accepted={conforms} lang={lang} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Calculator>
  );
}
