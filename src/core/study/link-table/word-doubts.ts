/** Words that change a result: a quantity in a name, or a column that sorts the links into kinds. */
import { fold } from '../../notation/normalise.ts';
import type { SheetRow } from '../../notation/sheet/sheet.ts';
import { doubt, glance, roughly, withRole } from './column-doubts.ts';
import type { LinkColumn } from './column-doubts.ts';
import { isHarmless, NAMING } from './columns.ts';
import type { Column } from './columns.ts';

// A cell has * for ×, once normalised. None of these fits a thread (M6x20), a section (20 x 47) or a link named X2.
const QUANTITIES = [
  /[([] ?[x*] ?(\d+) ?[)\]]/i,
  /(?:^|[([] ?|\p{L}{3},? )(\d+) ?[x*](?: ?[)\]]|$| \p{L}{3})/iu,
  /\p{L}{3},? [x*] ?(\d+)$/u,
  /\b(\d+) ?(?:off|pcs|pi[eè]ces|places|plcs|fois)\b/i,
  /^([2-9]) (?!corps)\p{Ll}{4,}s\b/u,
  /\b(?:qty|qt[eé]|quantity|quantit[eé])[ .:=]*(\d+)/i,
];
const QUANTITY_ALONE = /^[x*] ?(\d+)$/;
const ONE_SIDED = /\b(?:(?:minus|plus) only|unilateral\w*|one.sided|en (?:plus|moins) seulement)\b/;
const OF_SIZES =
  /^(?:ø|dia|diam|rad|r|radial\w*|diametra\w*|half|demi|moitie|total|per side|optional|optionnel\w*)\.?$/;

function checkQuantity(column: LinkColumn, columns: LinkColumn[], rows: SheetRow[]): void {
  const patterns = column.role === 'ignored' ? [...QUANTITIES, QUANTITY_ALONE] : QUANTITIES;
  const row = rows.find((row) => {
    const text = glance(row, column);
    const count = Number(patterns.map((pattern) => pattern.exec(text)?.[1]).find(Boolean));
    const isCounted = (role: Column): boolean => Math.abs(roughly(glance(row, withRole(columns, role)))) === count;
    return count > 1 && !glance(row, withRole(columns, 'quantity')) && !isCounted('coefficient') && !isCounted('sign');
  });
  if (row) doubt(column, 'quantity-in-words', row);
}

/** A few short words that come again sort the links, and may say how their sizes are meant. */
function checkKinds(column: LinkColumn, rows: SheetRow[]): void {
  const wordsOf = (row: SheetRow): string => fold(glance(row, column));
  const filled = rows.filter((row) => /\p{L}/u.test(wordsOf(row)));
  const kinds = Map.groupBy(filled, wordsOf);
  const isFew =
    kinds.size < filled.length || /\/|\b(?:type|kind|tol\w*|stat(?:us|ut)|etat)\b/.test(fold(column.header));
  const isSorting = kinds.size > 1 && isFew && [...kinds.keys()].every((words) => words.split(' ').length <= 3);
  const rarest = isSorting ? [...kinds.values()].sort((a, b) => a.length - b.length)[0]![0] : undefined;
  const row = filled.find((row) => ONE_SIDED.test(wordsOf(row)) || OF_SIZES.test(wordsOf(row))) ?? rarest;
  if (row) doubt(column, 'unknown-column', row);
}

/** Puts a doubt on the columns whose words could change the result. */
export function weighWords(columns: LinkColumn[], rows: SheetRow[]): void {
  const half = withRole(columns, 'half');
  for (const column of columns) {
    if (column.role === 'ignored' || NAMING.includes(column.role)) checkQuantity(column, columns, rows);
    if (column.role !== 'ignored') continue;
    if (!isHarmless(column.header)) checkKinds(column, rows);
    const oneSided = rows.find((row) => glance(row, half) && ONE_SIDED.test(fold(glance(row, column))));
    if (oneSided) doubt(column, 'unknown-column', oneSided);
  }
}
