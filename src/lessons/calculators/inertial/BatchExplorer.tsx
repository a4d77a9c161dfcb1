import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { BATCH, SHAPES } from '../../../i18n/inertial.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { indexText, printer } from '../../../core/notation/printer.ts';
import { batchCpk, batchInertia, holdsCpk, judgeBatch } from '../../../core/solver/batch.ts';
import { exact, ONE } from '../../../core/solver/exact.ts';
import { Calculator } from '../common/Calculator.tsx';
import { Badge } from './Badge.tsx';
import { batchMark, HalfDisc, reachOf, type Specification } from './HalfDisc.tsx';
import { PART_COUNT, SAMPLE_PARTS, type SampleShape } from './sample-parts.ts';
import { SampleHistogram } from './SampleHistogram.tsx';
import { batchAt, isAt, settingOf, type PlainSetting } from './setting.ts';
import { SettingSliders } from './SettingSliders.tsx';

interface Props extends Specification {
  lang: Language;
  presets: { label: string; setting: PlainSetting }[];
}

/** One batch to drag in the (δ, σ) plane, judged by an interval, by its Cpk and by its inertia. */
export function BatchExplorer({ presets, ...props }: Props): JSX.Element {
  const { lang, target, maxInertia, tolerance } = props;
  const [setting, setSetting] = useState(settingOf(presets[0]!.setting));
  const [shape, setShape] = useState<SampleShape>('bell');
  const { n, mm } = printer(lang);

  const [offset, sigma] = [setting[0].valueOf(), setting[1].valueOf()];
  const deviations = SAMPLE_PARTS[shape].map((part) => offset + sigma * part);
  const outside = deviations.filter((deviation) => Math.abs(deviation) > tolerance / 2).length;
  const batch = batchAt(setting);
  const { cp, cpi, conforms } = judgeBatch(batch, exact(maxInertia));
  const capable = holdsCpk(batch, exact(tolerance), ONE);
  const verdicts: [title: string, figure: string, accepted: boolean][] = [
    [
      say(BATCH.interval, lang, { size: `${n(target)}\u00a0±${n(exact(tolerance).div(2))}` }),
      say(BATCH.outside, lang, { outside, count: PART_COUNT }),
      outside === 0,
    ],
    [say(BATCH.capability, lang), `Cpk = ${indexText(batchCpk(batch, exact(tolerance)), capable, lang)}`, capable],
    [
      say(BATCH.inertiaOf, lang, { size: `${n(target)}\u00a0(${n(maxInertia)})` }),
      `I\u00a0=\u00a0${n(batchInertia(batch), 3)} · Cp\u00a0=\u00a0${n(cp, 2)} · Cpi\u00a0=\u00a0${indexText(cpi, conforms, lang)}`,
      conforms,
    ],
  ];

  return (
    <Calculator name="batch-explorer">
      <Toggles
        label={say(BATCH.examples, lang)}
        options={presets.map((preset) => ({ value: preset, label: preset.label }))}
        value={presets.find((preset) => isAt(setting, preset.setting))}
        onChange={(preset) => setSetting(settingOf(preset.setting))}
      />
      <div class="batch-charts">
        <HalfDisc
          {...props}
          outlines={[
            {
              points: [
                [0, 0],
                [offset, sigma],
              ],
              look: 'line',
              label: say(BATCH.inertia, lang),
            },
          ]}
          marks={[batchMark(say(BATCH.batch, lang), setting, props, setSetting)]}
        />
        <SampleHistogram {...props} lots={[{ deviations, share: 1 }]} />
      </div>
      <div class="control-grid">
        <SettingSliders
          lang={lang}
          setting={setting}
          range={{
            offset: reachOf('offset', maxInertia),
            leastSigma: 0,
            sigma: reachOf('sigma', maxInertia),
            step: reachOf('step', maxInertia),
          }}
          text={(value) => mm(value, 3)}
          onChange={setSetting}
        />
      </div>
      <div class="batch-verdicts" role="status">
        {verdicts.map(([title, figure, accepted]) => (
          <p>
            <b>{title}</b> <span>{figure}</span> <Badge accepted={accepted} lang={lang} />
          </p>
        ))}
      </div>
      <Toggles
        label={say(BATCH.shape, lang)}
        options={(Object.keys(SHAPES) as SampleShape[]).map((value) => ({ value, label: say(SHAPES[value], lang) }))}
        value={shape}
        onChange={setShape}
      />
    </Calculator>
  );
}
