/** What each column and row of a table of links is taken for. */
import { HEADER_ROWS, splitUnit, statedUnits, unitInCell } from '../../notation/sheet/headers.ts';
import { chosenRoles, frameOf, isHeaderAgain, layRows } from '../../notation/sheet/layout.ts';
import type { Choices, Frame, LaidRow, Layout } from '../../notation/sheet/layout.ts';
import { widthOf } from '../../notation/sheet/sheet.ts';
import type { Sheet, SheetRow } from '../../notation/sheet/sheet.ts';
import { textSheet } from '../../notation/sheet/text-sheet.ts';
import { TableError } from '../../notation/table.ts';
import { glance, roughly, weighColumns, withRole } from './column-doubts.ts';
import type { LinkColumn } from './column-doubts.ts';
import { COLUMNS, DEVIATIONS, headingOf, NAMING, NOMINALS } from './columns.ts';
import type { Column, Heading } from './columns.ts';
import { loneDeviations, rowGuesser } from './link-rows.ts';
import { statesLimits, weighLimits } from './required-limits.ts';
import { signIn } from './signs.ts';
import { weighWords } from './word-doubts.ts';

export type LinkLayout = Layout<Column>;

const NUMBER_FIRST = /^[+\-±Øø⌀[( ]*[.,]?\d/;

/** The first row of words that names the sizes and the links; or else the sizes and anything more; or else the links. */
function findHeader(rows: readonly SheetRow[]): SheetRow | undefined {
  let best: { row?: SheetRow; score: number } = { score: 0 };
  for (const row of rows.slice(0, HEADER_ROWS)) {
    if (widthOf(row) < 2 || row.cells.some(({ text }) => /^[+\-−]?[\d.,]+$/.test(text.trim()) && text.trim() !== '1'))
      continue;
    const roles = row.cells.flatMap(({ text }) => (text ? (headingOf(text)?.role ?? []) : []));
    const sizes = roles.filter((role) => NOMINALS.includes(role) || role === 'min').length;
    const isNamed = sizes > 1 || roles.some((role) => NAMING.includes(role));
    // The workbench writes a sheet of results, with a row a requirement.
    const isRequirements =
      roles.includes('requirement') && !roles.some((role) => [...NAMING, 'size', 'sign', 'coefficient'].includes(role));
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
    const isUnits =
      (own.some(unitInCell) || own.every((text) => /^-*$/.test(text))) &&
      !own.some((text) => /\d/.test(text) && !unitInCell(text));
    const isHalves = first > 0 && own.filter(Boolean).length > 1 && own.every((text) => !text || headingOf(text));
    if (!isUnits && !isHalves) break;
    const above = headers;
    headers = own.map((text, index) => {
      const [unit, parent] = [unitInCell(text), above.slice(0, index + 1).findLast(Boolean) ?? ''];
      if (unit) return `${above[index]} (${unit})`;
      if (!text || isUnits) return above[index]!;
      const { words, unit: shared } = splitUnit(parent);
      return (headingOf(`${words} ${text}`) ? `${words} ${text}` : text) + (shared ? ` (${shared})` : '');
    });
    depth++;
  }
  return { headers, depth };
}

/** What the cells show a header to mean, where it has two senses. */
function headingByCells(heading: Heading | undefined, texts: string[], hasSizes: boolean): Heading | undefined {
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
  // A mean is the nominal only where nothing else is.
  if (heading?.role === 'nominal' && /^(?:mean|mid|moyenne|cotemoyenne)/.test(heading.word) && hasSizes)
    return undefined;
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
  const hasSizes = headers.some(
    (header) => headingOf(header)?.role === 'min' || /^(?:size|value|length)$/.test(headingOf(header)?.word ?? ''),
  );
  const guesses = columns.flatMap((column) => {
    const texts = rows.map((row) => glance(row, column)).filter(Boolean);
    const named = headingOf(isPairs ? ['name', 'size'][column.index]! : column.header);
    const heading = column.isChosen ? undefined : headingByCells(named, texts, hasSizes);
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
function giveStatedUnits(columns: LinkColumn[], notes: LaidRow[]): void {
  const sizes = withRole(columns, 'unit') ? undefined : withRole(columns, ...NOMINALS, 'min');
  const deviations = columns.filter(({ role }) => DEVIATIONS.includes(role as Column));
  for (const { unit, clause, row } of statedUnits(notes)) {
    const isOfDeviations = /\b(?:tol|ecart|dev)/.test(clause) && !/cote|dim|size|nominal/.test(clause);
    // “Tolerance stack in inches” is about the sizes too; only a small unit is that of the deviations alone.
    const isSmall = /^(?:[µu]|micro|mils?$|thou)/i.test(unit);
    for (const column of isOfDeviations && isSmall ? deviations : sizes ? [sizes] : []) {
      column.unit ??= unit;
      if (column.unit === unit && row.role === 'note' && !row.isDoubtful) row.role = 'unit';
    }
  }
}

/** The layout of a table of links. Throws `TableError` for a choice that names nothing, or a sheet out of bounds. */
export function layOutLinks(sheets: readonly Sheet[], choices: Choices = {}): LinkLayout {
  const frame = frameOf(sheets, choices, findHeader, { holds });
  const { headers, depth } = joinedHeaders(frame);
  const body = frame.below.slice(depth).filter((row) => !isHeaderAgain(frame, row));
  const columns = columnsOf(frame, headers, body, choices);
  const limits = new Set(body.filter((row) => statesLimits(row, columns)));
  const guess = rowGuesser(
    columns,
    body.filter((row) => !limits.has(row)),
  );
  const rows = layRows(
    frame,
    choices,
    (row, index) => (index < depth ? { role: 'header' } : limits.has(row) ? { role: 'limit' } : guess(row)),
    !withRole(columns, 'requirement', 'chain'),
  );
  giveStatedUnits(
    columns,
    rows.filter(({ role }) => role === 'title' || role === 'note'),
  );
  // Leaving such a row out would not mend the link above it.
  for (const [column, why] of loneDeviations(columns, body).values()) if (!column.isChosen) column.doubt ??= why;
  const used = rows.filter(({ isUsed }) => isUsed);
  weighColumns(columns, used);
  weighWords(columns, used);
  weighLimits(columns, rows, choices);
  return { ...frame, columns, rows };
}
