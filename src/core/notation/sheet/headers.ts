/** The words and the units of headers and titles. */
import { UNIT } from '../decimal.ts';
import { fold, normalise } from '../normalise.ts';
import type { SheetRow } from './sheet.ts';

/** A header is looked for in this many rows, and has no cell longer than this. */
export const [HEADER_ROWS, HEADER_LENGTH] = [1000, 120];

/** A word to compare without case, accents, spaces or punctuation. */
export const keyword = (text: string): string =>
  fold(text.slice(0, HEADER_LENGTH))
    .replace(/\+ ?\/? ?-/g, '±')
    .replace(/[\s._:,'()[\]*]|(?<=\p{L})[-/](?=\p{L})/gu, '');

/** A test for the words of a list, set apart by spaces and written as `keyword` gives them. */
export function oneOfWords(list: string): (text: string) => boolean {
  const words = new Set(list.split(/\s+/));
  return (text) => words.has(keyword(text));
}

/** Lengths that are not converted. They are named so that they are refused, not read as millimetres. */
const OTHER_LENGTH = String.raw`m|dm|nm|ft|µin|1/1000?(?: ?mm)?|centi[eè]mes?`;
const IN_BRACKETS = new RegExp(
  String.raw`(?<=[([] ?(?:± ?|\+/?- ?)?)(?:en |in )?(${UNIT}|%|${OTHER_LENGTH})\.? ?(?=[)\]])`,
  'iu',
);
const AT_END = new RegExp(String.raw`(?:^|,? (?:en |in )?| ?[_/] ?|(?<=±))(${UNIT}|%|nm)$`, 'iu');

/** A header without its unit, and that unit: `ES (µm)`, `Size in mm`, `Tolerance (±mm)`, `length_in`. */
export function splitUnit(header: string): { words: string; unit?: string } {
  const plain = normalise(header.slice(0, HEADER_LENGTH)).replace(/\s+/g, ' ');
  const pattern = IN_BRACKETS.test(plain) ? IN_BRACKETS : AT_END;
  return {
    words: plain
      .replace(pattern, '')
      .replace(/[([] ?[)\]]/, '')
      .trim(),
    unit: pattern.exec(plain)?.[1],
  };
}

const UNIT_CELL = new RegExp(String.raw`^[([]?(?:en )?(${UNIT}|%|${OTHER_LENGTH})[)\]]?$`, 'iu');

/** The unit that is all that a cell holds. */
export const unitInCell = (text: string): string | undefined => UNIT_CELL.exec(normalise(text))?.[1];

const STATED = [
  String.raw`\b(?:units?|unit[eé]s?)(?: of \p{L}+| de \p{L}+)? ?[:=]? ?(${UNIT}|(?:${OTHER_LENGTH})(?![\p{L}\d]))`,
  String.raw`(?:\b(?:in|en) |[([])(?!in [\p{L}\d])(${UNIT})(?<!")`,
].map((source) => new RegExp(source, 'iu'));

/** The units that titles and notes state, as in “Units: inches” or “Écarts en µm”, each with its clause. */
export function statedUnits<Row extends SheetRow>(rows: readonly Row[]): { unit: string; clause: string; row: Row }[] {
  return rows.slice(0, HEADER_ROWS).flatMap((row) => {
    const line = normalise(row.cells.map(({ text }) => text.slice(0, 300)).join(' '));
    return line.split(/[,;.] | (?:and|et) /).flatMap((clause) => {
      const unit = STATED.map((pattern) => pattern.exec(clause)?.[1]).find(Boolean);
      return unit ? [{ unit, clause: fold(clause), row }] : [];
    });
  });
}

/** Whether a header is that of a column that only counts or identifies the rows. */
export const isCounterHeader = oneOfWords(
  `# n n° nº no nr num numero number item itemno item# index idx rang line ligne row order ordre seq pos position step`,
);
