import type { JSX } from 'preact';
import { LinkSymbol } from '../ui/controls/LinkSymbol.tsx';
import type { Paper } from '../paper/paper.ts';

/** What a sentence needs to set its names in type and colour. */
export type Naming = Pick<Paper, 'lang' | 'names'>;

const WORDS = /(\ue000[^\ue001]*\ue001|[\p{L}\d_]+'*)/u;

/** A sentence whose link names are symbols. An unmarked single letter stays a word: `a` is one in both languages. */
export function RichText({ text, naming: { lang, names } }: { text: string; naming: Naming }): JSX.Element {
  return (
    <>
      {text.split(WORDS).map((piece) => {
        const isMarked = piece.startsWith('\ue000');
        const name = isMarked ? piece.slice(1, -1) : piece;
        const isKnown = Object.hasOwn(names, name);
        return isMarked || (isKnown && name.length > 1) ? (
          <LinkSymbol name={name} lang={lang} colour={isKnown ? names[name] : undefined} />
        ) : (
          piece
        );
      })}
    </>
  );
}
