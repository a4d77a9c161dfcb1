import type { JSX } from 'preact';
import type { Language } from '../../i18n/language.ts';
import { PREFIX_WORDS, SUFFIX_WORDS } from '../../core/notation/print-equation.ts';
import type { Aspect } from '../../core/notation/symbols.ts';
import { nameParts } from '../../core/notation/tex.ts';
import { memo } from './memo.ts';

interface Props {
  name: string;
  lang: Language;
  aspect?: Aspect;
  /** The link's colour class. */
  colour?: string | undefined;
}

/** The symbol of a link or a requirement, set as in a formula but without KaTeX's script. */
export const LinkSymbol = memo(({ name, lang, aspect = 'size', colour }: Props): JSX.Element => {
  const { letter, index, primes } = nameParts(name);
  const prefix = PREFIX_WORDS[aspect];
  const below = [index, SUFFIX_WORDS[aspect]?.[lang]].filter(Boolean).join('\u2009');
  return (
    <span class={`link-symbol ${colour ?? ''}`}>
      {prefix && `${prefix}\u2009`}
      <i>{letter + primes.replaceAll("'", '′')}</i>
      {below && <sub>{below}</sub>}
    </span>
  );
});
