/** The preview of a table of links. */
import { IMPORT, LINK_COLUMNS } from '../../i18n/import.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { counted } from '../../i18n/word-layout.ts';
import { askImport } from '../../ui/import/ask-import.tsx';
import type { Sheet } from '../../core/notation/sheet/sheet.ts';
import { layOutLinks } from '../../core/study/link-table/link-layout.ts';
import { fromLayout } from './read-design.ts';
import type { Incoming } from './read-design.ts';

const CHAINS_LENGTH = 160;

function summaryOf({ file, statedUnit }: Incoming, lang: Language): string {
  const count = Object.keys(file.dimensions).length;
  const chains = Object.entries(file.requirements)
    .map(([name, { chain = '…' }]) => `${name} = ${chain}`)
    .join(' ; ');
  return [
    counted(statedUnit ? IMPORT.linksIn : IMPORT.links, lang, count, { unit: statedUnit ?? '' }),
    chains.length > CHAINS_LENGTH
      ? `${chains.slice(0, CHAINS_LENGTH)}…`
      : chains
        ? `${chains}.`
        : say(IMPORT.noChain, lang),
  ].join(' ');
}

/** What the user takes from a table; undefined if they cancel. */
export const previewLinks = (source: string, sheets: Sheet[], lang: Language): Promise<Incoming | undefined> =>
  askImport(
    {
      source,
      sheets,
      roles: LINK_COLUMNS,
      layOut: layOutLinks,
      read(layout) {
        const result = fromLayout(layout, lang);
        return { result, summary: summaryOf(result, lang) };
      },
    },
    lang,
  );
