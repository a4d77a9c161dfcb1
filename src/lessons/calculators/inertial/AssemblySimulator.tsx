import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { DistributionChart } from '../../../ui/charts/DistributionChart.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { exaggerate } from '../../../ui/drawing/exaggerate.ts';
import { MechanismView } from '../../../ui/drawing/MechanismView.tsx';
import { ASSEMBLY, RULES, SITUATIONS } from '../../../i18n/inertial.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { formatShare } from '../../../i18n/share.ts';
import { indexText, printer } from '../../../core/notation/printer.ts';
import { batchCpk, batchInertia, batchSigma, holdsCpk, resultantBatch } from '../../../core/solver/batch.ts';
import { normalDensity } from '../../../core/solver/convolution.ts';
import { exact, ONE } from '../../../core/solver/exact.ts';
import { Calculator } from '../common/Calculator.tsx';
import { Pinned } from '../common/Pinned.tsx';
import { Trailing } from '../common/Trailing.tsx';
import { judgePart, PartBatch, REACH } from './PartBatch.tsx';
import type { Rule, Simulated, Situation } from './pump-example.ts';
import { batchAt, isAt, settingOf, shareOutside } from './setting.ts';
import './inertial.css';

/** The batches of three parts, accepted or not by each way of tolerancing, and the gap that they give. In µm. */
export function AssemblySimulator({
  lang,
  mechanism,
  condition,
  links,
  chain,
  limits: [min, max],
  allowances,
  situations,
}: Simulated & { lang: Language }): JSX.Element {
  const names = Object.keys(situations) as Situation[];
  const [rule, setRule] = useState<Rule>(situations.refused.rule);
  const [settings, setSettings] = useState(situations.refused.settings.map(settingOf));
  const { um } = printer(lang);

  const batches = settings.map(batchAt);
  const gap = resultantBatch(batches.map((batch, index) => ({ batch, coefficient: exact(links[index]!.sign) })));
  const [target, tolerance] = [(min + max) / 2, exact(max - min)];
  const [mean, sigma] = [target + gap.offset.valueOf(), batchSigma(gap)];
  const outside = shareOutside(gap, max - min);
  const isGood = holdsCpk(gap, tolerance, ONE);
  const cpk = indexText(batchCpk(gap, tolerance), isGood, lang);
  const accepted = batches.every((batch) => judgePart(batch, allowances[rule]).accepted);
  const [title, reason] =
    ASSEMBLY.outcomes[
      accepted ? (isGood ? 'rightlyAccepted' : 'wronglyAccepted') : isGood ? 'wronglyRefused' : 'rightlyRefused'
    ];

  const offsets = settings.map(([offset]) => offset.valueOf());
  const drawing = useMemo(() => {
    const sized = links.map((link, index) => ({
      ...link,
      size: link.size + offsets[index]!,
      min: link.size - REACH.offset,
      max: link.size + REACH.offset,
    }));
    const conditions = [{ ...condition, state: isGood ? ('met' as const) : ('unmet' as const) }];
    return (
      <MechanismView
        mechanism={mechanism}
        lang={lang}
        conditions={conditions}
        links={chain}
        stretches={exaggerate(mechanism, condition, sized)}
      />
    );
  }, [...offsets, isGood]);

  function choose(name: Situation): void {
    setRule(situations[name].rule);
    setSettings(situations[name].settings.map(settingOf));
  }

  return (
    <Calculator name="assembly-simulator">
      <Toggles
        label={say(ASSEMBLY.situations, lang)}
        options={names.map((value) => ({ value, label: say(SITUATIONS[value], lang) }))}
        value={names.find((name) =>
          settings.every((setting, index) => isAt(setting, situations[name].settings[index]!)),
        )}
        onChange={choose}
      />
      <div class="assembly-result">
        <Trailing>{drawing}</Trailing>
        <div>
          <DistributionChart
            lang={lang}
            description={say(ASSEMBLY.gapPicture, lang)}
            title={say(ASSEMBLY.gap, lang)}
            yTitle={false}
            domain={[2 * min - target, 2 * max - target]}
            curves={[{ density: (value) => normalDensity(value, mean, sigma) }]}
            min={min}
            max={max}
            height={110}
          />
          <Readouts
            items={[
              [say(ASSEMBLY.outside, lang), formatShare(outside, lang, 2)],
              ['Cpk', cpk],
              [say(ASSEMBLY.inertia, lang), um(batchInertia(gap), 1)],
            ]}
          />
          <Verdict tone={accepted === isGood ? 'good' : accepted ? 'bad' : 'partial'} title={say(title, lang)}>
            {say(reason, lang)}
          </Verdict>
        </div>
      </div>
      <div class="assembly-rule">
        <b aria-hidden="true">{say(ASSEMBLY.rule, lang)}</b>
        <Toggles
          label={say(ASSEMBLY.rule, lang)}
          options={(Object.keys(allowances) as Rule[]).map((value) => ({ value, label: say(RULES[value], lang) }))}
          value={rule}
          onChange={setRule}
        />
      </div>
      <div class="pinned-columns">
        {links.map((link, index) => (
          <PartBatch
            lang={lang}
            link={link}
            setting={settings[index]!}
            allowance={allowances[rule]}
            onChange={(setting) => setSettings((current) => current.with(index, setting))}
          />
        ))}
        <Pinned met={isGood}>{say(ASSEMBLY.pinned, lang, { cpk, outside: formatShare(outside, lang, 2) })}</Pinned>
      </div>
    </Calculator>
  );
}
