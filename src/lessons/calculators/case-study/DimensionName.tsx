import type { JSX } from 'preact';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { memo } from '../../../ui/controls/memo.ts';
import type { Language } from '../../../i18n/language.ts';
import type { ShownDimension } from './design.ts';

/** The symbol of a dimension in its colour, then its label. */
export const DimensionName = memo(
  ({ lang, of: { name, colour, label } }: { lang: Language; of: ShownDimension }): JSX.Element => (
    <>
      <LinkSymbol name={name} lang={lang} colour={colour} /> {label}
    </>
  ),
);
