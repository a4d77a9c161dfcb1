import type { JSX } from 'preact';
import type { Language } from '../../../i18n/language.ts';
import { limitOf, midOf, type Link } from '../../../core/solver/chain.ts';
import type { Exact } from '../../../core/solver/exact.ts';
import type { ShownChain } from '../props/shown-chain.ts';
import { LinkSlider } from './LinkSlider.tsx';

/** The measured size of the parts of one assembly, by link. */
export type Parts = Record<string, Exact>;

/** A part that has not been moved is at its mid size. */
export const sizeIn =
  (parts: Parts) =>
  ({ name, size }: Link): Exact =>
    parts[name] ?? midOf(size);

interface Props {
  chain: ShownChain;
  lang: Language;
  parts: Parts;
  step?: number;
  onChange: (parts: Parts) => void;
}

/** A slider a link, which stops at its limits: every part that it can give conforms. */
export function PartSliders({ chain, lang, parts, step, onChange }: Props): JSX.Element {
  return (
    <div class="link-sliders">
      {chain.links.map((link) => (
        <LinkSlider
          link={link}
          lang={lang}
          value={sizeIn(parts)(link)}
          min={limitOf(link.size, 'min')}
          max={limitOf(link.size, 'max')}
          step={step}
          onInput={(value) => onChange({ ...parts, [link.name]: value })}
        />
      ))}
    </div>
  );
}
