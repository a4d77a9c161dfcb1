import type { JSX } from 'preact';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { BATCH } from '../../../i18n/inertial.ts';
import { say, type Language } from '../../../i18n/language.ts';
import type { Exact } from '../../../core/solver/exact.ts';
import type { Setting } from './setting.ts';

interface Props {
  lang: Language;
  setting: Setting;
  range: { offset: number; leastSigma: number; sigma: number; step: number };
  text: (value: Exact) => string;
  /** Tells a screen reader which batch this is, when there are several. */
  name?: string;
  colour?: string;
  onChange: (setting: Setting) => void;
}

/** The two sliders of a batch, δ and σ. */
export function SettingSliders({
  lang,
  setting: [offset, sigma],
  range,
  text,
  name,
  colour,
  onChange,
}: Props): JSX.Element {
  const label = (key: 'offset' | 'sigma'): JSX.Element => (
    <>
      {name && <span class="sr-only">{name}, </span>}
      {say(BATCH[key], lang)}
    </>
  );
  const common = { colour, step: range.step };
  return (
    <>
      <Slider
        {...common}
        label={label('offset')}
        value={offset}
        text={text(offset)}
        min={-range.offset}
        max={range.offset}
        onInput={(value) => onChange([value, sigma])}
      />
      <Slider
        {...common}
        label={label('sigma')}
        value={sigma}
        text={text(sigma)}
        min={range.leastSigma}
        max={range.sigma}
        onInput={(value) => onChange([offset, value])}
      />
    </>
  );
}
