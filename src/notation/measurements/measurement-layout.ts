/** What each column and row of measurements is taken for: parts, or limits, statistics and notes. */
import { normalise } from '../normalise.ts';
import { splitUnit, statedUnits, unitInCell } from '../sheet/headers.ts';
import { chosenRoles, frameOf, isHeaderAgain, layRows } from '../sheet/layout.ts';
import type { Choices, Layout, RowGuess } from '../sheet/layout.ts';
import type { Sheet, SheetRow } from '../sheet/sheet.ts';
import { guessColumns, isMeasured, MEASUREMENT_ROLES } from './measurement-columns.ts';
import type { MeasurementColumn, MeasurementRole } from './measurement-columns.ts';
import { filled, findHeader, isMistyped, isNumber, isText } from './measurement-header.ts';
import { isCharacteristic, isFact, isPeople, labelKind } from './measurement-words.ts';

export type MeasurementLayout = Layout<MeasurementRole>;

const MAX_GRID_CELLS = 5_000_000;

/** Whether a sheet has a number in it. */
export const hasNumbers = ({ rows }: Sheet): boolean => rows.some(({ cells }) => cells.some(isNumber));

/** The words to the left of a row's last number. */
function labelsOf({ cells }: SheetRow, columns: readonly MeasurementColumn[]): string[] {
  const end = cells.findLastIndex((cell) => isNumber(cell) || cell.kind === 'error');
  return cells
    .slice(0, end < 0 ? 1 : end)
    .filter(
      (cell, index) => cell.text && !isNumber(cell) && !isMistyped(cell) && !isPeople(columns[index]?.header ?? ''),
    )
    .map(({ text }) => text);
}

/** What a row is by its own words or formulas, if it is not a part. */
function ownGuess(row: SheetRow, columns: readonly MeasurementColumn[]): RowGuess | undefined {
  if (row.cells.some(({ isSummary }) => isSummary)) return { role: 'total' };
  const labels = labelsOf(row, columns);
  // Under a known header, only the first words of a row are its label: further on, “High” may be a status.
  const kind = labels
    .slice(0, isCharacteristic(columns[0]?.header ?? '') ? 2 : 1)
    .map(labelKind)
    .find((each) => each?.isSure);
  if (kind) return { role: kind.role };
  return isFact(labels[0] ?? '') && !/ \p{L}$/u.test(labels[0]!) ? { role: 'note' } : undefined;
}

/** Tells parts from the rest. A row whose label is unlike those of the parts is a doubt. */
function rowGuesser(
  columns: readonly MeasurementColumn[],
  body: readonly SheetRow[],
  own: Map<SheetRow, RowGuess | undefined>,
): (row: SheetRow) => RowGuess {
  const measured = columns.filter(isMeasured);
  const hasValue = ({ cells }: SheetRow): boolean =>
    measured.some(({ index }) => cells[index]?.text && !cells[index].isCopy);
  const parts = body.filter((row) => !own.get(row) && hasValue(row));
  const [first, last] = [parts[0]?.number ?? 0, parts.at(-1)?.number ?? 0];
  const column = columns.find(({ role }) => role === 'label');
  const labelOf = ({ cells }: SheetRow): string => cells[column?.index ?? -1]?.text ?? '';
  const isCoded = (label: string): boolean => /\d/.test(label) && !/σ|sigma|%|^[+\-±]/i.test(label);
  const most = (test: (label: string) => boolean): boolean =>
    2 * parts.filter((row) => test(labelOf(row))).length >= parts.length;
  const [areCoded, areLettered] = [most(isCoded), most((label) => label.length === 1)];
  const unlabelled = parts.filter((row) => !labelOf(row));
  const areBlanksLast =
    !!column &&
    unlabelled.length < parts.length &&
    unlabelled.length <= 4 &&
    unlabelled[0] === parts.at(-unlabelled.length);
  const repeats = Map.groupBy(
    body.filter((row) => own.get(row)),
    (row) => filled(row)[0]!.text,
  );

  return (row) => {
    const isAmongParts = row.number > first && row.number < last;
    const guess = own.get(row);
    if (guess) {
      // “Upper” on every other row is where the part was measured.
      const times = repeats.get(filled(row)[0]!.text)!.length;
      return {
        ...guess,
        isDoubtful: (guess.role === 'note' && isAmongParts) || (times > 1 && 3 * times > body.length),
      };
    }
    const label = labelOf(row);
    // A heading between the parts may start another characteristic.
    if (!hasValue(row))
      return {
        role: 'note',
        isDoubtful: isAmongParts && filled(row).length === 1 && label.length > 1 && !isCoded(label),
      };
    const isOdd = label
      ? !!labelKind(label) ||
        (areCoded && !isCoded(label) && parts.length > 2) ||
        (!areLettered && /^[nrsxσµ]$/i.test(label))
      : areBlanksLast;
    const isOtherLabel = labelsOf(row, columns)
      .slice(1)
      .some((text) => labelKind(text)?.isSure && !/^(?:high|low|hi|lo|in tol\w*)$/i.test(text));
    return isOdd || isOtherLabel ? { role: 'unclear', isDoubtful: true } : { role: 'data' };
  };
}

const normalised = (sheet: Sheet): Sheet => ({
  ...sheet,
  rows: sheet.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell) => (cell.text ? { ...cell, text: normalise(cell.text) } : cell)),
  })),
});

/** The layout of one sheet: the chosen one, or the first that has numbers. Throws `TableError`. */
export function layOutMeasurements(written: readonly Sheet[], choices: Choices = {}): MeasurementLayout {
  const sheets = written.map((sheet) => (sheet.separator === undefined ? normalised(sheet) : sheet));
  const maxColumns = Math.floor(MAX_GRID_CELLS / Math.max(1, ...sheets.map(({ rows }) => rows.length)));
  const frame = frameOf(sheets, choices, findHeader, {
    holds: hasNumbers,
    maxRows: Infinity,
    maxColumns,
    guessHeader: () => undefined,
  });
  const { header, names, below } = frame;
  const under = header && below[0] && isText(below[0]) ? below[0].cells.map(({ text }) => unitInCell(text)) : [];
  const isUnits = under.some(Boolean) && !below[0]!.cells.some(({ text }) => text.length > 12);
  // Without a header, the lines of words before the first number are titles.
  const start = header
    ? Number(isUnits)
    : Math.max(
        0,
        below.findIndex((row) => !isText(row)),
      );
  const chosen = chosenRoles(names, choices, MEASUREMENT_ROLES);
  const columns = names.map((name, index): MeasurementColumn => {
    const unit = (isUnits ? under[index] : undefined) ?? splitUnit(name).unit;
    return { index, header: name, role: chosen.get(index) ?? 'ignored', unit, isChosen: chosen.has(index) };
  });

  const body = below.slice(start).filter((row) => !isHeaderAgain(frame, row));
  const own = new Map(body.map((row) => [row, ownGuess(row, columns)]));
  const isLeftOut = ({ number }: SheetRow): boolean | undefined =>
    choices.rows?.findLast(({ from, to }) => number >= from && number <= to)?.isUsed === false;
  guessColumns(
    columns,
    body.filter((row) => !own.get(row) && !isLeftOut(row)),
  );
  const guess = rowGuesser(columns, body, own);
  const rows = layRows(frame, choices, (row, index) =>
    index < start ? { role: header ? 'header' : 'title' } : guess(row),
  );

  const stated = statedUnits(rows.filter(({ role }) => role === 'title' || role === 'note')).find(
    ({ clause }) => !/\btol/.test(clause),
  );
  if (!columns.some(({ role }) => role === 'unit'))
    for (const column of columns.filter(isMeasured)) column.unit ??= stated?.unit;
  // Each sheet has series of its own, so there is none to choose between.
  return { ...frame, doubt: undefined, columns, rows };
}
