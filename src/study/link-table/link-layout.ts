/** What each column and row of a table of links is taken for. */
import { fold } from '../../notation/normalise.ts';
import { HEADER_ROWS, splitUnit, statedUnits, unitInCell } from '../../notation/sheet/headers.ts';
import { chosenRoles, frameOf, isHeaderAgain, layRows, rowLabel } from '../../notation/sheet/layout.ts';
import type { Choices, Frame, Layout, RowGuess } from '../../notation/sheet/layout.ts';
import { widthOf } from '../../notation/sheet/sheet.ts';
import type { Sheet, SheetRow } from '../../notation/sheet/sheet.ts';
import { textSheet } from '../../notation/sheet/text-sheet.ts';
import { TableError } from '../../notation/table.ts';
import { glance, roughly, weighColumns, withRole } from './column-doubts.ts';
import type { LinkColumn } from './column-doubts.ts';
import { COLUMNS, DEVIATIONS, headingOf, LENGTHS, NOMINALS } from './columns.ts';
import type { Column, Heading } from './columns.ts';
import { signIn } from './signs.ts';

export type LinkLayout = Layout<Column>;

const NUMBER_FIRST = /^[+\-±Øø⌀[( ]*[.,]?\d/;
const NAMING: readonly Column[] = ['name', 'label', 'part'];
const TOTAL = /^(?:(?:sous|sub|grand)[ _-]?)?(?:totals?|totaux|somme|sum|σ) ?:?$/;
const RESULT =
  /^(?:(?:sous|sub|grand)[ _-]?)?(?:totals?|totaux|somme|sum|results?|resultats?|resultante?|worst.?case|wc|rss|pire des cas|stack.?(?:up|total))(?![a-z])/;
const GAP = /\b(?:gap|clearance|play|jeu|serrage|interference|condition|closing)\b|^j[a-z\d]?$/;

/** The first row of words that names the sizes and the links; or else the sizes and anything more; or else the links. */
function findHeader(rows: readonly SheetRow[]): SheetRow | undefined {
  let best: { row?: SheetRow; score: number } = { score: 0 };
  for (const row of rows.slice(0, HEADER_ROWS)) {
    if (widthOf(row) < 2 || row.cells.some(({ text }) => /^[+\-−]?[\d.,]+$/.test(text.trim()) && text.trim() !== '1'))
      continue;
    const roles = row.cells.flatMap(({ text }) => (text ? (headingOf(text)?.role ?? []) : []));
    const sizes = roles.filter((role) => NOMINALS.includes(role) || role === 'min').length;
    const isNamed = sizes > 1 || roles.some((role) => NAMING.includes(role));
    const isRequirements = roles.includes('requirement') && !isNamed && !roles.some((role) => NOMINALS.includes(role));
    const score = sizes > 0 && roles.length > 1 && !isRequirements ? (isNamed ? 3 : 2) : Number(roles.includes('name'));
    if (score === 3) return row;
    if (score > best.score) best = { row, score };
  }
  return best.row;
}

const holds = ({ rows }: Sheet): boolean =>
  !!findHeader(rows)?.cells.some(({ text }) => [...NOMINALS, 'min'].includes(headingOf(text)?.role ?? ''));

/** The sheet of pasted cells or of a text file. Throws `TableError`. */
export const linkSheet = (text: string): Sheet => textSheet(text, findHeader);

/** The headers, joined to the rows under them that hold only units or the halves of a merged header. */
function joinedHeaders({ header, names, below }: Frame): { headers: string[]; depth: number } {
  let [headers, depth] = [names, 0];
  for (const { cells } of header ? below.slice(0, 2) : []) {
    const own = names.map((_, index) => (cells[index]?.isCopy ? '' : (cells[index]?.text.trim() ?? '')));
    const first = own.findIndex(Boolean);
    const isUnits = own.some(unitInCell) && !own.some((text) => /\d/.test(text) && !unitInCell(text));
    const isHalves = first > 0 && own.filter(Boolean).length > 1 && own.every((text) => !text || headingOf(text));
    if (!isUnits && !isHalves) break;
    const above = headers;
    headers = own.map((text, index) => {
      const [unit, parent] = [unitInCell(text), above.slice(0, index + 1).findLast(Boolean) ?? ''];
      if (unit) return `${above[index]} (${unit})`;
      if (!text || !isHalves) return above[index]!;
      const { words, unit: shared } = splitUnit(parent);
      return (headingOf(`${words} ${text}`) ? `${words} ${text}` : text) + (shared ? ` (${shared})` : '');
    });
    depth++;
  }
  return { headers, depth };
}

/** What the cells show a header to mean, where it has two senses. */
function headingByCells(heading: Heading | undefined, texts: string[]): Heading | undefined {
  const isMostlyWords = 2 * texts.filter((text) => NUMBER_FIRST.test(text)).length < texts.length;
  if (heading?.role === 'size' && /^(?:cote|dim)/.test(heading.word) && isMostlyWords)
    return { ...heading, role: 'name', rank: 100 };
  if (
    heading?.word === 'nom' &&
    texts.length > 0 &&
    texts.every((text) => !Number.isNaN(roughly(text))) &&
    texts.some((text) => /[.,]/.test(text))
  )
    return { ...heading, role: 'nominal', rank: 100 };
  const isSign = (text: string): boolean => !!signIn(text) || /^(?:[+-]?1|=)$/.test(text);
  if (heading?.word === '±' && texts.every(isSign) && texts.some((text) => text !== '1'))
    return { ...heading, role: 'sign', rank: 100 };
  return heading;
}

function columnsOf(frame: Frame, headers: string[], body: SheetRow[], choices: Choices): LinkColumn[] {
  const chosen = chosenRoles(headers, choices, COLUMNS);
  const columns = headers.map((header, index): LinkColumn => {
    return {
      index,
      header,
      role: chosen.get(index) ?? 'ignored',
      unit: splitUnit(header).unit,
      isChosen: chosen.has(index),
    };
  });
  const rows = body.filter((row) => widthOf(row) > 1);
  // Two columns without a header are names and sizes.
  const isPairs =
    !frame.header && columns.length === 2 && rows.every((row) => NUMBER_FIRST.test(glance(row, columns[1])));
  const guesses = columns.flatMap((column) => {
    const texts = rows.map((row) => glance(row, column)).filter(Boolean);
    const named = headingOf(isPairs ? ['name', 'size'][column.index]! : column.header);
    const heading = column.isChosen ? undefined : headingByCells(named, texts);
    return heading ? [{ column, ...heading }] : [];
  });
  for (const { column, role, word } of guesses.sort((a, b) => a.rank - b.rank)) {
    const taken = withRole(columns, role);
    if (!taken) column.role = role;
    else if (guesses.some((other) => other.column === taken && other.word === word))
      column.doubt = new TableError('column-twice', { name: column.header });
  }
  return columns;
}

/** A title such as “All sizes in inches” or “Écarts en µm” gives its unit to the columns that have none. */
function giveStatedUnits(columns: LinkColumn[], notes: SheetRow[]): void {
  for (const { unit, clause } of statedUnits(notes).sort(
    (a, b) => Number(/tol|ecart|dev/.test(b.clause)) - Number(/tol|ecart|dev/.test(a.clause)),
  )) {
    const isOnDeviations =
      /tol|ecart|dev/.test(clause) && /^[µu]|^micro|^mils?$|^thou/i.test(unit) && !/cote|dim|size|nominal/.test(clause);
    const roles = isOnDeviations
      ? DEVIATIONS
      : withRole(columns, 'unit')
        ? []
        : [withRole(columns, ...NOMINALS, 'min')?.role];
    for (const column of columns) if (roles.includes(column.role as Column)) column.unit ??= unit;
  }
}

/** Tells links from totals and notes. A total that has a sign could be a link, so it is a doubt. */
function rowGuesser(columns: LinkColumn[], body: SheetRow[]): (row: SheetRow) => RowGuess {
  const lengths = columns.filter(({ role }) => LENGTHS.includes(role as Column) || role === 'chain');
  const [sign, nominal] = [withRole(columns, 'sign', 'coefficient'), withRole(columns, 'nominal', 'size')];
  const naming = NAMING.flatMap((role) => withRole(columns, role) ?? []);
  const isFilled = (row: SheetRow): boolean => lengths.some((column) => glance(row, column)) && widthOf(row) > 1;
  const last = body.findLast(isFilled)?.number ?? Infinity;
  let [sum, count] = [0, 0];

  return (row) => {
    const signText = glance(row, sign);
    if (signText === '=' || glance(row, withRole(columns, 'chain'))) return { role: 'data' };
    const words = [rowLabel(row), ...naming.map((column) => glance(row, column))].map(fold);
    if (widthOf(row) === 1 && lengths.length > 0) {
      const isSentence = /:|\S \S+ \S|^[#*]|^notes?$/.test(words[0]!) || row.cells.at(-1)!.kind === 'date';
      return { role: 'note', isDoubtful: !(isSentence && row.number > last) };
    }
    const value = roughly(glance(row, nominal));
    const isSum = count > 1 && Math.abs(Math.abs(value) - Math.abs(sum)) < 1e-9;
    const isResult =
      words.some((word) => RESULT.test(word)) || lengths.some(({ index }) => row.cells[index]?.isSummary);
    const isGap = words.some((word) => GAP.test(word));
    if (isResult && sign && signText === '') return { role: 'total' };
    if (words.some((word) => TOTAL.test(word)) || (isSum && (isGap || isResult || !sign)))
      return { role: 'total', isDoubtful: true };
    if (
      !sign &&
      !withRole(columns, 'chain') &&
      (isResult ||
        (isGap &&
          row.number === last &&
          sum !== 0 &&
          count > 1 &&
          body.some((other) => glance(other, nominal).startsWith('-'))))
    )
      return { role: 'total', isDoubtful: true };
    sum += value * (sign ? (signIn(signText) ?? roughly(signText)) : 1);
    count++;
    return { role: 'data' };
  };
}

/** The layout of a table of links. Throws `TableError` for a choice that names nothing, or a sheet out of bounds. */
export function layOutLinks(sheets: readonly Sheet[], choices: Choices = {}): LinkLayout {
  const frame = frameOf(sheets, choices, findHeader, { holds });
  const { headers, depth } = joinedHeaders(frame);
  const body = frame.below.slice(depth).filter((row) => !isHeaderAgain(frame, row));
  const columns = columnsOf(frame, headers, body, choices);
  const guess = rowGuesser(columns, body);
  const rows = layRows(frame, choices, (row, index) => (index < depth ? { role: 'header' } : guess(row)));
  giveStatedUnits(
    columns,
    rows.filter(({ role }) => role === 'title' || role === 'note'),
  );
  weighColumns(
    columns,
    rows.filter(({ isUsed }) => isUsed),
  );
  return { ...frame, columns, rows };
}
