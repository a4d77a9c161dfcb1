import type { JSX } from 'preact';
import { LinkSymbol } from '../../controls/LinkSymbol.tsx';
import type { Language } from '../../i18n/language.ts';
import type { ShownDimension } from './design.ts';

/** The symbol of a dimension in its colour, then its label. */
export function DimensionName({
  lang,
  of: { name, colour, label },
}: {
  lang: Language;
  of: ShownDimension;
}): JSX.Element {
  return (
    <>
      <LinkSymbol name={name} lang={lang} colour={colour} /> {label}
    </>
  );
}
