import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { NumberField } from '../../../ui/controls/NumberField.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { ZONE } from '../../../i18n/conditions.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { formatSize } from '../../../core/notation/format.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { readSize } from '../../../core/notation/read-size.ts';
import { limitOf, midOf, toleranceOf, type Size } from '../../../core/solver/chain.ts';
import { exact, isNegative, isZero, larger, roundTo, smaller, ZERO, type Exact } from '../../../core/solver/exact.ts';
import { Calculator } from '../common/Calculator.tsx';
import { ZoneDiagram } from './ZoneDiagram.tsx';

interface Props {
  lang: Language;
  /** Sizes as they are typed; the first is shown at the start. */
  examples: [string, ...string[]];
}

/** The scale of the picture: a round step, and a span 1.5 times the larger deviation. */
function scaleOf({ upper, lower }: Size): { step: Exact; span: Exact } {
  const largest = larger(upper.abs(), lower.abs());
  const reach = isZero(largest) ? exact(0.1) : largest;
  const step = exact(`1e${Math.floor(Math.log10(reach.valueOf())) - 1}`);
  return { step, span: roundTo(reach.mul(3).div(2), step, 'up') };
}

function Conformity({ lang, size, deviation }: { lang: Language; size: Size; deviation: Exact }): JSX.Element {
  const short = deviation.lt(size.lower);
  const excess = short ? size.lower.sub(deviation) : deviation.sub(size.upper);
  const [tone, title, reason] = size.upper.lt(size.lower)
    ? (['partial', ZONE.crossed, ZONE.crossedWhy] as const)
    : excess.gt(0)
      ? (['bad', ZONE.bad, short ? ZONE.short : ZONE.long] as const)
      : (['good', ZONE.good, ZONE.goodWhy] as const);
  return (
    <Verdict tone={tone} title={say(title, lang)}>
      {say(reason, lang, { excess: lengthText(excess, lang) })}
    </Verdict>
  );
}

/** From a nominal size and two deviations to the limits and the IT, with a part to measure against them. */
export function ToleranceZone({ lang, examples }: Props): JSX.Element {
  const [size, setSize] = useState(() => readSize(examples[0]));
  const [wanted, setWanted] = useState(ZERO);
  const { step, span } = scaleOf(size);
  const deviation = larger(span.neg(), smaller(span, roundTo(wanted, step)));
  const crossed = size.upper.lt(size.lower);
  const result = (value: Exact): string => (crossed ? '—' : lengthText(value, lang));
  const written = examples.map((example) => formatSize(readSize(example), lang));

  return (
    <Calculator name="tolerance-zone">
      <Toggles
        label={say(ZONE.examples, lang)}
        options={written.map((text) => ({ value: text, label: text }))}
        value={formatSize(size, lang)}
        onChange={(text) => setSize(readSize(text))}
      />
      <div class="size-fields">
        {(['nominal', 'upper', 'lower'] as const).map((key) => (
          <NumberField
            label={say(ZONE[key], lang)}
            lang={lang}
            value={size[key]}
            signed={key !== 'nominal'}
            refuse={(value) => (key === 'nominal' && isNegative(value) ? say(ZONE.negative, lang) : undefined)}
            onValue={(value) => setSize({ ...size, [key]: value })}
          />
        ))}
      </div>
      {/* The diagram keeps its place when there is no zone to draw, or the page would jump during typing. */}
      <div style={{ visibility: crossed ? 'hidden' : undefined }}>
        <ZoneDiagram
          lang={lang}
          size={crossed ? { ...size, upper: size.lower } : size}
          deviation={deviation}
          span={span}
        />
      </div>
      <Readouts
        items={[
          [say(ZONE.min, lang), result(limitOf(size, 'min'))],
          [say(ZONE.max, lang), result(limitOf(size, 'max'))],
          [say(ZONE.mid, lang), result(midOf(size))],
          [say(ZONE.tolerance, lang), result(toleranceOf(size))],
        ]}
      />
      <Slider
        label={say(ZONE.measured, lang)}
        value={deviation}
        text={lengthText(size.nominal.add(deviation), lang)}
        min={span.neg()}
        max={span}
        step={step}
        onInput={setWanted}
      />
      <Conformity lang={lang} size={size} deviation={deviation} />
    </Calculator>
  );
}
