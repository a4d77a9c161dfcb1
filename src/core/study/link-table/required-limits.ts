/** The limits of the requirement, written above or under the table: “Required min gap, 0.2”. */
import { UNIT, unitFactor } from '../../notation/decimal.ts';
import { fold } from '../../notation/normalise.ts';
import { rowLabel } from '../../notation/sheet/layout.ts';
import type { Choices, LaidRow } from '../../notation/sheet/layout.ts';
import type { SheetRow } from '../../notation/sheet/sheet.ts';
import { TableError } from '../../notation/table.ts';
import { glance, withRole } from './column-doubts.ts';
import type { LinkColumn } from './column-doubts.ts';
import { LENGTHS } from './columns.ts';
import type { Column } from './columns.ts';
import { signIn } from './signs.ts';

type Limit = [side: 'min' | 'max', text: string];

const REQUIRED =
  /^(?:requise?s?|required|requirements?|req|exigee?s?|exigences?|imposee?s?|souhaitee?s?|demandee?s?|admissibles?|autorisee?s?|specs?|specifi\w+|allowed|allowable|target|cible|objectif|must|doit|[lu]sl)$/;
const MIN = /^(?:min(?:i|imum|imale?)?|lsl|lower)$/;
const MAX = /^(?:max(?:i|imum|imale?)?|usl|upper)$/;
// The limits of an interference are those of a gap turned round, so they are never plain.
const GAP = /^(?:gap|clearance|play|jeu|condition|j[a-z]?)$/;
const OTHER_GAP = /^(?:serrage|interference)$/;
const FILLER = /^(?:axial|radial|end|fonctionnel|functional|limite?|de|du|le|the)$/;
const PAIR = new RegExp(
  String.raw`([\p{L} .]+)[:= ]*([+-]?(?:\d+(?:[.,]\d+)?|[.,]\d+)(?: ?${UNIT})?)[,;]?(?: |$)`,
  'giu',
);
/** A number that is a value, unlike that of “Gap study 2”. Cells are set apart by bars. */
const VALUE = /\d[.,]\d|[:=<>≤≥±|] ?[+-]?[.,]?\d|\d ?(?:mm|[µμu]m)\b|\d (?:a|to|et|and) \d/;

const textsOf = ({ cells }: SheetRow): string[] =>
  cells.flatMap(({ text, isCopy }) => (text && !isCopy ? [fold(text.slice(0, 200))] : []));
const wordsOf = (text: string): string[] => text.match(/\p{L}+/gu) ?? [];
const says = (words: string[], ...kinds: RegExp[]): boolean =>
  words.some((word) => kinds.some((kind) => kind.test(word)));

/** The limits of a row that holds nothing else, each named as required and as a minimum or a maximum. */
function plainLimits(row: SheetRow): Limit[] {
  if (row.aside || row.cells.some(({ kind }) => kind && kind !== 'number')) return [];
  const line = textsOf(row).join(' ');
  if (line.length > 200 || line.replace(PAIR, '') !== '') return [];
  const pairs = [...line.matchAll(PAIR)].map(([, label, text]) => ({ words: wordsOf(label!), text: text! }));
  const isPlain = pairs.every(
    ({ words, text }) =>
      says(words, REQUIRED) &&
      says(words, MIN) !== says(words, MAX) &&
      words.every((word) => says([word], REQUIRED, MIN, MAX, GAP, FILLER)) &&
      !/^[+-]?[1-9]\d*,\d{3}\b|^\+/.test(text),
  );
  return isPlain ? pairs.map(({ words, text }) => [says(words, MIN) ? 'min' : 'max', text]) : [];
}

/** Whether a row seems to give limits. Under the links, a bare “Min gap” is what the sheet computes. */
export function statesLimits(row: SheetRow, columns: LinkColumn[], isAbove = false): boolean {
  const line = textsOf(row).join('|');
  const words = wordsOf(line);
  const compares = /[<>≤≥]/.test(line);
  const [isRequired, isGap] = [says(words, REQUIRED), says(words, GAP, OTHER_GAP)];
  const isBound = compares || says(words, MIN, MAX);
  const isWorded = isRequired
    ? isBound || isGap || (isAbove && /\d[.,]\d/.test(line))
    : isGap && (isAbove ? isBound : compares);
  if (!isWorded) return false;
  if (plainLimits(row).length > 0) return true;
  const sign = glance(row, withRole(columns, 'sign', 'coefficient'));
  const isOfTable = !!signIn(sign) || /^(?:=|[+-]?1)$/.test(sign) || !!withRole(columns, 'chain');
  const isLink = columns.filter((column) => LENGTHS.includes(column.role as Column) && /\d/.test(glance(row, column)));
  return (
    VALUE.test(line) && (isAbove || !(isOfTable && (isLink.length > 0 || glance(row, withRole(columns, 'chain')))))
  );
}

/**
 * Gives the role `required` to the rows of plain limits, when they can only be those of the table's one requirement.
 * Any other row that seems to give limits is a doubt.
 */
export function weighLimits(columns: LinkColumn[], rows: LaidRow[], choices: Choices): void {
  const stating = rows.filter(
    (row) =>
      (row.role === 'title' ? statesLimits(row, columns, true) : row.role === 'limit' && !row.isChosen) &&
      choices.rows?.findLast(({ from, to }) => row.number >= from && row.number <= to)?.isUsed !== false,
  );
  const limits = stating.flatMap(plainLimits);
  const links = rows.filter(({ isUsed }) => isUsed);
  const owners = new Set(links.map((row) => glance(row, withRole(columns, 'requirement'))));
  const units = [
    ...columns.flatMap(({ role, unit }) => (LENGTHS.includes(role as Column) ? [unit ?? ''] : [])),
    ...links.map((row) => glance(row, withRole(columns, 'unit'))),
  ];
  const isAllIn = (wanted: 'mm' | 'in'): boolean => units.every((unit) => !unit || unitFactor(unit, wanted)?.equals(1));
  const isClear =
    owners.size === 1 &&
    !withRole(columns, 'chain') &&
    !links.some((row) => glance(row, withRole(columns, 'sign', 'coefficient')) === '=') &&
    new Set(limits.map(([side]) => side)).size === limits.length &&
    (isAllIn('mm') || isAllIn('in') || limits.every(([, text]) => /\D$/.test(text)));
  for (const row of stating) {
    const why = new TableError('limits-outside', { row: row.number, text: rowLabel(row) });
    const isTaken = isClear && plainLimits(row).length > 0;
    Object.assign(row, isTaken ? { role: 'required', isDoubtful: false } : { role: 'limit', isDoubtful: true, why });
  }
}

/** The limits that `weighLimits` has taken. */
export const requiredLimits = (rows: readonly LaidRow[]): { min?: string; max?: string } =>
  Object.fromEntries(rows.filter(({ role }) => role === 'required').flatMap(plainLimits));
