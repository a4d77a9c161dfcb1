/** Words for what a table was taken for. */
import type { Series } from '../core/notation/measurements/read-measurements.ts';
import { isLeftOut, rowLabel } from '../core/notation/sheet/layout.ts';
import type { Layout } from '../core/notation/sheet/layout.ts';
import { columnLetter } from '../core/notation/sheet/sheet.ts';
import { IMPORT } from './import.ts';
import { agreeing, say } from './language.ts';
import type { Language, Message } from './language.ts';

const PLACES: Record<Series['kind'], Message> = {
  column: { fr: 'colonne {place}', en: 'column {place}' },
  row: { fr: 'ligne {place}', en: 'row {place}' },
  all: { fr: 'toutes les mesures', en: 'all the readings' },
};
const LISTED = 12;

/** A message that agrees with a count. */
export const counted = (message: Message, lang: Language, count: number, values: Record<string, string> = {}): string =>
  say(agreeing(message, lang, count), lang, { count, ...values });

/** The first items of a list that may be very long. */
export const shortList = (items: readonly (string | number)[]): string =>
  items.slice(0, LISTED).join(', ') + (items.length > LISTED ? '…' : '');

/** The name of each series: its header or its characteristic, and its place when that is needed to tell it. */
export function seriesNames(all: readonly Series[], lang: Language): string[] {
  const alike = Map.groupBy(all, ({ sheet, name }) => `${sheet} ${name}`);
  return all.map(({ kind, place, sheet, name }) => {
    const where = say(PLACES[kind], lang, { place: kind === 'column' ? columnLetter(place - 1) : place });
    const isClear = name !== '' && alike.get(`${sheet} ${name}`)!.length === 1;
    return [sheet, name, !isClear && where].filter(Boolean).join(' · ');
  });
}

/** The rows under the header that were not read; empty if there is none. */
export function wordLeftOut({ rows }: Layout, lang: Language): string {
  const left = rows.filter(isLeftOut);
  const names = shortList(left.slice(0, LISTED + 1).map((row) => `${row.number} (${rowLabel(row)})`));
  return left.length === 0 ? '' : counted(IMPORT.rowsLeftOut, lang, left.length, { names });
}
