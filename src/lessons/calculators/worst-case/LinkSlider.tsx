import type { ComponentProps, JSX } from 'preact';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import type { Language } from '../../../i18n/language.ts';
import { lengthText } from '../../../core/notation/length.ts';
import type { Aspect } from '../../../core/notation/symbols.ts';
import type { Exact } from '../../../core/solver/exact.ts';
import type { ShownLink } from '../props/shown-chain.ts';
import './worst-case.css';

interface Props extends Pick<ComponentProps<typeof Slider>, 'min' | 'max' | 'ends' | 'onInput'> {
  link: ShownLink;
  lang: Language;
  /** What the slider sets: by default the link's size. */
  aspect?: Aspect;
  value: Exact;
  step?: number;
}

/** A slider in hundredths of a millimetre, with the symbol, the name and the colour of its link. */
export function LinkSlider({ link, lang, aspect, value, step = 0.01, ...rest }: Props): JSX.Element {
  const label = (
    <>
      <LinkSymbol name={link.name} aspect={aspect} lang={lang} colour={link.colour} /> {link.label}
    </>
  );
  const text = lengthText(value, lang, { decimals: 2 });
  return <Slider {...rest} label={label} colour={link.colour} value={value} text={text} step={step} />;
}
