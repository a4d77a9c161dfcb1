/** What every reader of a table starts from: the filled rows of a sheet, each with its number in the file. */

export interface Cell {
  /** What the spreadsheet shows, but with every digit of a number and no thousands separator. */
  text: string;
  /** `uncomputed` is a formula that was saved without its result. */
  kind?: 'number' | 'date' | 'error' | 'uncomputed';
  /** A formula that sums or averages its own column. */
  isSummary?: boolean;
  /** Covered by a merged cell, whose value it repeats. */
  isCopy?: boolean;
}

export interface SheetRow {
  /** From 1. */
  number: number;
  cells: Cell[];
  /** In a text file, how many cells the line has, with the empty ones at its end. */
  span?: number;
  /** How the author set the row aside, if they did. */
  aside?: 'hidden' | 'struck';
}

export interface Sheet {
  /** Empty for a text file. */
  name: string;
  rows: SheetRow[];
  isHidden?: boolean;
  /** The reference of a filled cell that lies too far out to be read. */
  stray?: string;
  /** What separates the cells of a text file. */
  separator?: string;
  /** A list of records, which has no titles, totals or notes. */
  isJson?: boolean;
}

export const EMPTY_CELL: Cell = { text: '' };

/** Whether text shows nothing. */
export const isBlank = (text: string): boolean => !/[^\s\p{Cf}]/u.test(text);

const ERROR = /^(?:#(?:N\/[AD]|NV|DIV\/0!|\p{Lu}{3,9}[!?]|¡\p{Lu}{3,9}!|##+)|Err ?: ?5\d\d)$/u;

/** The cell of a piece of text. A spreadsheet saves its errors, such as `#REF!`, as text in CSV. */
export const textCell = (text: string): Cell =>
  isBlank(text) ? EMPTY_CELL : ERROR.test(text.trim()) ? { text: text.trim(), kind: 'error' } : { text };

/** The filled rows of a grid of text that starts at row 1, each up to its last filled cell. */
export const rowsOfGrid = (grid: readonly (readonly string[])[]): SheetRow[] =>
  grid.flatMap((texts, index) => {
    const length = texts.findLastIndex((text) => !isBlank(text)) + 1;
    return length === 0 ? [] : [{ number: index + 1, cells: texts.slice(0, length).map(textCell), span: texts.length }];
  });

/** How many cells of a row are filled. */
export const widthOf = ({ cells }: SheetRow): number => cells.filter(({ text }) => text !== '').length;

/** `A` for 0, `AA` for 26. */
export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** 0 for `A`, 26 for `AA`. */
export const columnIndex = (letters: string): number =>
  [...letters.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
