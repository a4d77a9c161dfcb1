/** What the cells of a column say against its header: limits under “Upper”, deviations under “Min”, unknown numbers. */
import { normalise } from '../../notation/normalise.ts';
import { isCounterHeader, keyword, oneOfWords, splitUnit, unitInCell } from '../../notation/sheet/headers.ts';
import { columnName } from '../../notation/sheet/layout.ts';
import type { LaidColumn } from '../../notation/sheet/layout.ts';
import { columnLetter } from '../../notation/sheet/sheet.ts';
import type { SheetRow } from '../../notation/sheet/sheet.ts';
import { TableError } from '../../notation/table.ts';
import type { TableErrorCode } from '../../notation/table.ts';
import { DEVIATIONS, isHarmless } from './columns.ts';
import type { Column } from './columns.ts';
import { signIn } from './signs.ts';

export type LinkColumn = LaidColumn<Column>;

/** A cell's text, for a guess. */
export const glance = (row: SheetRow, column: LinkColumn | undefined): string =>
  normalise(row.cells[column?.index ?? -1]?.text.slice(0, 200) ?? '').replace(/^'/, '');

/** The number that a cell holds, roughly; NaN for anything else. */
export const roughly = (text: string): number =>
  text === '' ? NaN : Number(text.replace(/^[±Øø⌀]| ?mm$| /g, '').replace(',', '.'));

export const withRole = (columns: readonly LinkColumn[], ...roles: Column[]): LinkColumn | undefined =>
  roles.map((role) => columns.find((column) => column.role === role)).find(Boolean);

/** Puts a doubt on a column that the user has not chosen, for its cell in a row. */
export function doubt(column: LinkColumn, code: TableErrorCode, row: SheetRow): void {
  if (column.isChosen) return;
  column.doubt ??= new TableError(code, {
    name: columnName(column),
    letter: columnLetter(column.index),
    role: column.role,
    row: row.number,
    text: glance(row, column).slice(0, 40),
  });
}

const isBare = oneOfWords('upper lower sup inf superieur inferieur high low min max mini maxi minimum maximum');
const isSwitch = oneOfWords('yes no oui non y n x true false vrai faux radius rayon diameter diametre');
const SWAPPED: Partial<Record<string, Column>> = { upper: 'max', lower: 'min', max: 'upper', min: 'lower' };

/** A limit is nearer to its nominal than to zero, and a deviation is not. */
function checkPair(columns: LinkColumn[], roles: Column[], links: SheetRow[], requirements: SheetRow[]): void {
  const nominal = withRole(columns, 'nominal', 'size');
  const pair = roles.flatMap((role) => withRole(columns, role) ?? []);
  if (pair.length < 2 || pair.some(({ unit }) => unit && unit !== (nominal?.unit ?? 'mm'))) return;
  const saysLimits = roles[0] === 'max';
  const judged = links.flatMap((row) => {
    const size = Math.abs(roughly(glance(row, nominal)));
    const values = pair.map((column) => Math.abs(roughly(glance(row, column)))).filter((value) => value >= 0);
    const isOpposite = saysLimits
      ? values.every((value) => value < size / 2)
      : pair.every((column) => !/^[+-]/.test(glance(row, column)) || glance(row, nominal).startsWith('-')) &&
        values.every((value) => value > size / 2 && value < size * 1.5);
    return size > 0 && values.length > 0 ? [{ row, isOpposite }] : [];
  });
  const opposite = judged.find(({ isOpposite }) => isOpposite);
  if (!opposite) return;
  const isSettled =
    judged.every(({ isOpposite }) => isOpposite) &&
    pair.every((column) => !column.isChosen && isBare(splitUnit(column.header).words)) &&
    pair.every((column) => !withRole(columns, SWAPPED[column.role]!)) &&
    !requirements.some((row) => saysLimits && pair.some((column) => glance(row, column)));
  for (const column of pair) {
    if (isSettled) column.role = SWAPPED[column.role]!;
    else doubt(column, saysLimits ? 'deviations-as-limits' : 'limits-as-deviations', opposite.row);
  }
}

/** Under “Lower”, 0.05 may well mean −0.05, unless the column has signs or is headed as a deviation. */
function checkUnsigned(columns: LinkColumn[], links: SheetRow[]): void {
  const lower = withRole(columns, 'lower');
  if (!lower || /^ei|ecart|dev/.test(keyword(lower.header))) return;
  const positive = links.find((row) => roughly(glance(row, lower).replace(/ ?[\p{L}%"]+$/u, '')) > 0);
  if (positive && !links.some((row) => /^[+-]/.test(glance(row, lower)))) doubt(lower, 'unsigned-deviation', positive);
}

/** A deviation of 21 on a size of 20 is in micrometres, or is something else. */
function checkMagnitudes(columns: LinkColumn[], links: SheetRow[]): void {
  const nominal = withRole(columns, 'nominal', 'size');
  for (const column of columns.filter(({ role, unit }) => DEVIATIONS.includes(role as Column) && !unit)) {
    const large = links.find((row) => {
      const value = Math.abs(roughly(glance(row, column)));
      return (
        value >= 5 && value > Math.abs(roughly(glance(row, nominal))) / 10 && !glance(row, withRole(columns, 'unit'))
      );
    });
    if (large && !nominal?.unit?.match(/^[µu]|^micro/i)) doubt(column, 'deviation-too-large', large);
  }
}

/** Beside a negative nominal, unequal deviations may be those of the length or those of its negative. */
function checkSignedNominals(columns: LinkColumn[], links: SheetRow[]): void {
  const nominal = withRole(columns, 'nominal', 'size');
  if (!nominal || withRole(columns, 'sign', 'coefficient', 'chain', 'min')) return;
  const unequal = links.find((row) => {
    const value = (role: Column): number => roughly(glance(row, withRole(columns, role))) || 0;
    const shift = value('upper') + value('plus') + value('lower') - Math.abs(value('minus'));
    return roughly(glance(row, nominal)) < 0 && shift !== 0;
  });
  if (unequal) doubt(nominal, 'signed-nominal', unequal);
}

/** A column that gives each link a requirement of its own more likely names the steps of one loop: A-B, B-C. */
function checkOwners(columns: LinkColumn[], links: SheetRow[]): void {
  const column = withRole(columns, 'requirement');
  const owners = new Set(links.map((row) => glance(row, column)));
  if (column && links.length > 1 && owners.size === links.length) doubt(column, 'one-link-each', links[0]!);
}

const NUMBER_LIKE = /^[+\-±Ø([ ]*[.,]?\d[\d .,/+\-±%)\]]*(?:\p{L}{1,2}\d{0,2}|°)?$/u;
const TOLERANCE_LIKE = /^(?:[HhgfkmnpsjJ]s?\d{1,2}$|ISO ?2768|± ?[.,\d]|\+\/- ?[.,\d])/;
const DATE = /^\d+([-/.])\d+\1\d+$/;

/** Whether a column only repeats the middle of each size, as the sheet computes it. */
function isMiddle(column: LinkColumn, columns: LinkColumn[], rows: SheetRow[]): boolean {
  if (!/^(?:mean|mid|moyenne|cotemoyenne)/.test(keyword(column.header))) return false;
  return rows.every((row) => {
    const value = (...roles: Column[]): number => roughly(glance(row, withRole(columns, ...roles))) || 0;
    const shift = value('upper', 'plus') + value('lower') - Math.abs(value('minus'));
    const middle = value('nominal', 'size') ? value('nominal', 'size') + shift / 2 : (value('min') + value('max')) / 2;
    return glance(row, column) === '' || Math.abs(Math.abs(roughly(glance(row, column))) - Math.abs(middle)) < 1e-3;
  });
}

/** Numbers, signs, units, classes and yes or no can change a result. */
function checkUnknown(column: LinkColumn, columns: LinkColumn[], rows: SheetRow[]): void {
  const texts = rows.map((row) => glance(row, column));
  const counts = texts.every((text, index) => text === String(index + 1));
  const isCounter = isCounterHeader(column.header) ? column.index === 0 || counts : column.index === 0 && counts;
  if (isCounter || isHarmless(column.header) || isMiddle(column, columns, rows)) return;
  const row = rows.find(({ cells }, index) => {
    const [text, kind] = [texts[index]!, cells[column.index]?.kind];
    if (kind) return kind !== 'date';
    const isWord = (text !== '-' && signIn(text)) || unitInCell(text) || isSwitch(text);
    return (NUMBER_LIKE.test(text) && !DATE.test(text)) || TOLERANCE_LIKE.test(text) || isWord;
  });
  if (row) doubt(column, 'unknown-column', row);
}

/** Corrects the columns whose cells all contradict their header, and puts a doubt on those that are unsure. */
export function weighColumns(columns: LinkColumn[], rows: SheetRow[]): void {
  const isRequirement = (row: SheetRow): boolean =>
    !!glance(row, withRole(columns, 'chain')) || glance(row, withRole(columns, 'sign', 'coefficient')) === '=';
  const [links, requirements] = [rows.filter((row) => !isRequirement(row)), rows.filter(isRequirement)];
  checkPair(columns, ['upper', 'lower'], links, requirements);
  checkPair(columns, ['plus', 'minus'], links, requirements);
  checkPair(columns, ['max', 'min'], links, requirements);
  checkUnsigned(columns, links);
  checkMagnitudes(columns, links);
  checkSignedNominals(columns, links);
  checkOwners(columns, links);
  for (const column of columns) if (column.role === 'ignored') checkUnknown(column, columns, rows);
}
