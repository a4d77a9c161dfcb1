/** Tells the rows of parts from limits, statistics and notes. */
import { headingDoubt } from '../sheet/layout.ts';
import type { RowGuess } from '../sheet/layout.ts';
import type { SheetRow } from '../sheet/sheet.ts';
import { withdrawn } from '../sheet/withdrawn.ts';
import { isMeasured } from './column-values.ts';
import type { MeasurementColumn } from './measurement-roles.ts';
import { filled, isMistyped, isNumber } from './measurement-header.ts';
import { isCharacteristic, isFact, isPeople, labelKind } from './measurement-words.ts';

/** The words that stand before a row's values. Those further on may belong to a block of statistics beside the table. */
function labelsOf({ cells }: SheetRow, columns: readonly MeasurementColumn[]): string[] {
  const last = cells.findLastIndex((cell) => isNumber(cell) || cell.kind === 'error');
  const value = cells.findIndex((cell, index) => isNumber(cell) && (index > 0 || /[.,]/.test(cell.text)));
  return cells
    .slice(0, last < 0 ? 1 : value < 0 ? last : value)
    .filter(
      (cell, index) => cell.text && !isNumber(cell) && !isMistyped(cell) && !isPeople(columns[index]?.header ?? ''),
    )
    .map(({ text }) => text);
}

/** What a row is by its own words or formulas, if it is not a part. */
export function ownGuess(row: SheetRow, columns: readonly MeasurementColumn[]): RowGuess | undefined {
  if (row.cells.some(({ isSummary }) => isSummary)) return { role: 'total' };
  const labels = labelsOf(row, columns);
  const [first = ''] = labels;
  const kinds = labels.slice(0, labels.length > 1 && isCharacteristic(columns[0]!.header) ? 2 : 1).map(labelKind);
  const kind = kinds.find((each) => each?.isSure);
  if (kind) return { role: kind.role };
  // “Date” is a fact about the report, while “Machine A” may be where a part came from.
  return isFact(first) && !(/\p{L} \p{L}/u.test(first) && row.cells.some(isNumber)) ? { role: 'note' } : undefined;
}

/** A label with its numbers left out: P1 and P12 have one shape. */
const shapeOf = (label: string): string => label.toLowerCase().replace(/ ?\d+/g, '#');

/** Whether the label of a row is unlike those of the other parts. */
function oddLabels(parts: readonly SheetRow[], labelOf: (row: SheetRow) => string): (row: SheetRow) => boolean {
  const shapes = Map.groupBy(parts, (row) => shapeOf(labelOf(row)));
  const coded = parts.filter((row) => /\d/.test(labelOf(row))).length;
  const hasPattern = [...shapes].some(
    ([shape, rows]) => shape.includes('#') && rows.length > 1 && 2 * rows.length >= parts.length,
  );
  // A few rows without a label, above or under parts that all have one, are limits or statistics.
  const [first, last] = [parts.findIndex(labelOf), parts.findLastIndex(labelOf)];
  const [above, under] = [first, parts.length - 1 - last];
  const areBlanksOutside = first >= 0 && above <= 6 && under <= 4 && shapes.get('')?.length === above + under;
  const labels = new Set(parts.map(labelOf));
  return (row) => {
    const label = labelOf(row);
    if (label === '') return areBlanksOutside;
    // N, R and s are statistics, unless the parts are lettered that far.
    if (/^[nrsxµ]$/i.test(label)) return !labels.has(String.fromCharCode(label.charCodeAt(0) - 1)) || !labels.has('A');
    const isAlone = hasPattern && shapes.get(shapeOf(label))!.length === 1 && !/^\D*\d+ ?(?:[a-z]|bis)$/i.test(label);
    return !!labelKind(label) || isAlone || (parts.length > 2 && 2 * coded >= parts.length && !/\d/.test(label));
  };
}

/** What each row of the body is. `own` holds what `ownGuess` said of them. */
export function rowGuesser(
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
  const isOdd = oddLabels(parts, labelOf);
  const repeats = Map.groupBy(
    body.filter((row) => own.get(row)),
    (row) => filled(row)[0]!.text,
  );
  // In a lone column, the word “Mean” stands above its value.
  const announced = new Set(
    body.filter((row, index) => {
      const above = body[index - 1];
      return above && own.get(above) && own.get(above)!.role !== 'note' && !above.cells.some(isNumber) && !labelOf(row);
    }),
  );
  const hasOtherLabel = (row: SheetRow): boolean => {
    const after = filled(row).length === 2 && !labelOf(row) ? [row.cells.at(-1)!.text] : [];
    const labels = [...labelsOf(row, columns).slice(1), ...after];
    return labels.some((text) => labelKind(text)?.isSure && !/^(?:high|low|hi|lo|in tol\w*)$/i.test(text));
  };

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
    // A heading between the parts may start another characteristic.
    if (!hasValue(row)) {
      const isHeading = isAmongParts && filled(row).length === 1 && /^\D{2,}$/.test(labelOf(row));
      return isHeading ? { role: 'note', isDoubtful: true, why: headingDoubt(row) } : { role: 'note' };
    }
    return isOdd(row) || announced.has(row) || hasOtherLabel(row)
      ? { role: 'unclear', isDoubtful: true }
      : ((row.cells.some(isNumber) ? withdrawn(row) : undefined) ?? { role: 'data' });
  };
}
