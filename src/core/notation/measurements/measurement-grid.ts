/** Pasted or saved measurements as rows of cells. A comma may be a decimal mark or a separator: that is never guessed. */
import { DIGITS, UNIT } from '../decimal.ts';
import { normalise } from '../normalise.ts';
import { splitText } from '../sheet/text-sheet.ts';
import { TableError } from '../table.ts';

const NUMBER = new RegExp(`^[+-]? ?${DIGITS}(?:e[+-]?\\d+)?(?: ?${UNIT})?$`, 'iu');
const VALUE_AND_UNIT = new RegExp(`[^ ]+(?: ${UNIT})?`, 'giu');
const TWO_NAMES = /^(?:"[^"]*"|[^,"]+),(?:"[^"]*"|[^,\s"][^,]*)$/;

/** Whether a normalised cell is one number. A calculation is not: 2026-03-12 would read as 2011. */
export const isNumeral = (cell: string): boolean => cell.length < 60 && NUMBER.test(cell);

const isOneNumber = (cell: string): boolean => isNumeral(cell) && !/[.,].*[.,]/.test(cell);

function split(text: string, delimiter: string): { rows: string[][]; unclosed?: number } {
  const { grid, unclosed } = splitText(text, delimiter);
  return { rows: grid.map((row) => row.map(normalise)), unclosed };
}

function cellsOf({ rows, unclosed }: ReturnType<typeof split>): string[][] {
  if (unclosed) throw new TableError('unclosed-quote', { row: unclosed });
  return rows;
}

/** One line as numbers set apart by spaces, with or without a comma; undefined when it is anything else. */
function spacedNumbers(line: string): string[] | undefined {
  if (isOneNumber(line)) return [line];
  const cells = line.replace(/,(?= |$)/g, '').match(VALUE_AND_UNIT) ?? [];
  return cells.length > 0 && cells.every(isOneNumber) ? cells : undefined;
}

function commaSeparated(text: string, lines: string[]): string[][] {
  const rows = cellsOf(split(text, ','));
  const first = rows.findIndex((row) => row.some(isNumeral));
  const widths = new Set(rows.flatMap((row, index) => (index >= first && row.some(Boolean) ? [row.length] : [])));
  const hasHeader = rows.slice(0, first).some((row) => row.length > 1 && widths.has(row.length));
  const isTable = rows.filter((row) => row.some(isNumeral)).length > 1 && /\d\.\d/.test(lines.slice(first).join());
  // A comma between two whole numbers separates them only if the table's shape, or its decimal points, say so.
  const isSettled = widths.size === 1 && (hasHeader || isTable);
  const doubtful = lines.findIndex(
    (line, index) => index >= first && /(?<![\d.])\d+,\d+(?![\d.])/.test(line.replace(/"[^"]*"/g, 'x')),
  );
  if (doubtful >= 0 && !isSettled)
    throw new TableError('ambiguous-commas', { row: doubtful + 1, text: lines[doubtful]!.slice(0, 40) });
  return rows;
}

/** The cells of a column, a row or a table, separated by tabs, semicolons, bars, commas or spaces. */
export function measurementGrid(text: string): { grid: string[][]; separator: string } {
  for (const delimiter of ['\t', ';', '|']) {
    if (!text.includes(delimiter)) continue;
    const parsed = split(text, delimiter);
    if (parsed.unclosed || parsed.rows.some((row) => row.length > 1 && row.some(isNumeral)))
      return { grid: cellsOf(parsed), separator: delimiter };
  }
  const lines = text.split('\n').map(normalise);
  const bare = lines.map((line) => line.replace(/^"([^"]*)"$/, '$1').trim());
  const spaced = bare.map(spacedNumbers);
  const first = spaced.findIndex(Boolean);
  const separated = lines.filter(
    (line, index) =>
      !spaced[index] && line.includes(',') && line.split(',').some((cell) => isNumeral(cell.replace(/"/g, '').trim())),
  );
  if (separated.length > 0 && separated.length >= spaced.filter(Boolean).length)
    return { grid: commaSeparated(text, lines), separator: ',' };
  // Under `part,size`, the line `1,10` is as likely two cells as one number.
  const header = lines.slice(0, Math.max(first, 0)).findLast(Boolean) ?? '';
  if (TWO_NAMES.test(header) && !/\d.?,\d/.test(header) && /^[^"]*,/.test(lines[first]!))
    throw new TableError('ambiguous-commas', { row: first + 1, text: lines[first]! });
  return { grid: bare.map((line, index) => spaced[index] ?? [line]), separator: ' ' };
}
