import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { YAxis } from '../../../ui/charts/Axis.tsx';
import { frameOf, percent } from '../../../ui/charts/frame.ts';
import { Plot } from '../../../ui/charts/Plot.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { CLASSES } from '../../../i18n/iso-fits.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { formatNumber, formatSize } from '../../../core/notation/format.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { micrometreText } from '../../../core/notation/micrometres.ts';
import { limitOf, toleranceOf } from '../../../core/solver/chain.ts';
import { decimalPlaces, exact } from '../../../core/solver/exact.ts';
import { sizeStep } from '../../../core/solver/iso286/grades.ts';
import { Calculator } from '../common/Calculator.tsx';
import { DiameterField } from './DiameterField.tsx';
import { sizeIn } from './fit.ts';
import { Zone } from './Zone.tsx';
import { COLOURS, deviationText, zoneDomain, zoneText } from './zones.ts';
import './fits.css';

const LETTERS = ['d', 'e', 'f', 'g', 'h', 'js', 'k', 'm', 'n', 'p', 'r', 's'];
const FEATURES = ['shaft', 'hole'] as const;
const [FINEST, COARSEST] = [5, 8];

/** The zones of the usual letters side by side: the letter moves a zone, the grade and the size widen it. */
export function ClassExplorer({ lang }: { lang: Language }): JSX.Element {
  const [nominal, setNominal] = useState(exact(20));
  const [feature, setFeature] = useState<(typeof FEATURES)[number]>('shaft');
  const [chosen, setChosen] = useState(LETTERS.indexOf('f'));
  const [grade, setGrade] = useState(7);

  const letters = LETTERS.map((letter) => (feature === 'hole' ? letter.toUpperCase() : letter));
  const zonesAt = (at: number) => letters.map((letter) => sizeIn(letter + at, nominal)!);
  const zones = zonesAt(grade);
  const size = zones[chosen]!;
  const [min, max] = [limitOf(size, 'min'), limitOf(size, 'max')];
  const style = { decimals: Math.max(3, ...[min, max].map((limit) => decimalPlaces(limit) ?? 0)) };
  // The scale is that of the coarsest grade, so that a finer one is seen to shrink.
  const frame = frameOf([0, 1], zoneDomain(zonesAt(COARSEST), 0.04), 6, 220);
  const column = 1 / letters.length;

  return (
    <Calculator name="class-explorer">
      <div class="zone-chart">
        <Plot frame={frame} description={zoneText(size, lang)} indented>
          <YAxis frame={frame} lang={lang} title={say(CLASSES.axis, lang)} />
          {zones.map((zone, index) => (
            <g class={index === chosen ? 'zone-chosen' : 'zone-other'}>
              <Zone
                frame={frame}
                size={zone}
                left={(index + 0.15) * column}
                width={0.7 * column}
                class={COLOURS[feature]}
              />
              <text x={percent((index + 0.5) * column)} y={frame.bottom + 16} text-anchor="middle">
                {letters[index]}
              </text>
            </g>
          ))}
          <line class="zero-line" x2="100%" y1={frame.y(0)} y2={frame.y(0)} />
        </Plot>
      </div>
      <div class="control-grid">
        <Slider
          label={say(CLASSES.letter, lang)}
          value={chosen}
          text={letters[chosen]!}
          min={0}
          max={letters.length - 1}
          step={1}
          onInput={(index) => setChosen(index.valueOf())}
        />
        <Slider
          label={say(CLASSES.grade, lang)}
          value={grade}
          text={`IT${grade}`}
          min={FINEST}
          max={COARSEST}
          step={1}
          onInput={(value) => setGrade(value.valueOf())}
        />
      </div>
      <div class="fit-fields">
        <DiameterField lang={lang} value={nominal} onValue={setNominal} />
        <Toggles
          label={say(CLASSES.feature, lang)}
          options={FEATURES.map((value) => ({ value, label: say(CLASSES[value], lang) }))}
          value={feature}
          onChange={setFeature}
        />
      </div>
      <Readouts
        items={[
          [say(CLASSES.upper, lang), deviationText(size.upper, lang)],
          [say(CLASSES.lower, lang), deviationText(size.lower, lang)],
          [`IT${grade}`, micrometreText(toleranceOf(size), lang)],
        ]}
      />
      <Verdict title={`Ø${formatSize(size, lang)}`}>
        {say(CLASSES.limits, lang, {
          min: formatNumber(min, lang, style),
          max: lengthText(max, lang, style),
        })}{' '}
        {say(CLASSES.step, lang, sizeStep(nominal))}
      </Verdict>
    </Calculator>
  );
}
