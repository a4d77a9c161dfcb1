import type { JSX } from 'preact';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { SignedSum } from '../../../ui/controls/SignedSum.tsx';
import type { Language } from '../../../i18n/language.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import type { Aspect } from '../../../core/notation/symbols.ts';
import { resultantOf, type Link } from '../../../core/solver/chain.ts';
import type { Exact } from '../../../core/solver/exact.ts';
import type { ShownChain } from '../props/shown-chain.ts';

interface Props {
  chain: ShownChain;
  lang: Language;
  aspect?: Aspect;
  valueOf: (link: Link) => Exact;
}

/** A chain's equation in numbers, each in the colour of its link. */
export function LiveSum({ chain: { name, links }, lang, aspect, valueOf }: Props): JSX.Element {
  const written = (value: Exact): string => formatNumber(value, lang, { decimals: 2 });
  const terms = links.map((link) => {
    const { n, d, s } = link.coefficient;
    const term = (
      <span>
        {n !== 1n && `${n}\u00a0×\u00a0`}
        <span class={link.colour}>{written(valueOf(link))}</span>
        {d !== 1n && `/${d}`}
      </span>
    );
    return { sign: Number(s), term };
  });
  return (
    <p class="formula live-sum">
      <LinkSymbol name={name} aspect={aspect} lang={lang} /> = <SignedSum terms={terms} /> =&nbsp;
      {written(resultantOf(links, valueOf))}
    </p>
  );
}
