import type { JSX } from 'preact';
import type { Language } from '../../i18n/language.ts';
import { micrometreText, toMicrometres } from '../../core/notation/micrometres.ts';
import type { Exact } from '../../core/solver/exact.ts';
import { Slider } from './Slider.tsx';

interface Props {
  lang: Language;
  label: string;
  /** The value in millimetres, like the ends and the step. */
  value: Exact;
  range: readonly [min: Exact | number, max: Exact | number, step: Exact | number];
  colour?: string | undefined;
  onInput: (value: Exact) => void;
}

/** A slider for a small length, which it shows in micrometres. */
export function MicrometreSlider({ lang, label, value, range: [min, max, step], colour, onInput }: Props): JSX.Element {
  return (
    <Slider
      label={label}
      colour={colour}
      value={toMicrometres(value)}
      text={micrometreText(value, lang, { signed: min.valueOf() < 0 })}
      min={toMicrometres(min)}
      max={toMicrometres(max)}
      step={toMicrometres(step)}
      onInput={(micrometres) => onInput(micrometres.div(1000))}
    />
  );
}
