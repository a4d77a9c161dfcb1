/** One row of a table of links, whose every refusal names the row and the column. */
import { UNIT, unitFactor } from '../../notation/decimal.ts';
import type { Unit } from '../../notation/decimal.ts';
import { normalise } from '../../notation/normalise.ts';
import { readNumber } from '../../notation/read-number.ts';
import { attempt } from '../../notation/reading.ts';
import type { Values } from '../../notation/reading.ts';
import { cellText } from '../../notation/sheet/cells.ts';
import { keyword } from '../../notation/sheet/headers.ts';
import { columnName } from '../../notation/sheet/layout.ts';
import { columnLetter } from '../../notation/sheet/sheet.ts';
import type { SheetRow } from '../../notation/sheet/sheet.ts';
import { TableError } from '../../notation/table.ts';
import type { TableErrorCode } from '../../notation/table.ts';
import { ONE } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { StudyError } from '../study-error.ts';
import type { LinkColumn } from './column-doubts.ts';
import { DEVIATIONS, headingOf, LENGTHS, NOMINALS } from './columns.ts';
import type { Column } from './columns.ts';

const LAST_UNIT = new RegExp(`^[^\\p{L}]*\\d ?(${UNIT})$`, 'iu');

export type Headings = ReadonlyMap<Column, LinkColumn>;

/** The column whose header gives the unit of the sizes. */
export const sizeHeading = (headings: Headings): LinkColumn | undefined =>
  [...NOMINALS, 'min' as const].map((column) => headings.get(column)).find(Boolean);

export class Row {
  readonly number: number;
  readonly unit: Unit;
  readonly #row: SheetRow;
  readonly #headings: Headings;

  constructor(row: SheetRow, headings: Headings, unit: Unit) {
    [this.number, this.#row, this.#headings, this.unit] = [row.number, row, headings, unit];
  }

  /** Whether the table has the column. */
  has(column: Column): boolean {
    return this.#headings.has(column);
  }

  /** Whether the user has given a column the role that its header had already, which is how a doubt is answered. */
  isConfirmed(column: Column): boolean {
    const heading = this.#headings.get(column);
    return !!heading?.isChosen && headingOf(heading.header)?.role === column;
  }

  /** A cell's text, less the apostrophe that keeps a spreadsheet from taking it for a formula. */
  text(column: Column): string | undefined {
    const cell = cellText(this.#row, this.#headings.get(column));
    return cell === '' ? undefined : cell.trim().replace(/^'(?='*[=+\-−@])/, '');
  }

  /** The unit of a bare number in a column: that of its header, or else of the nominal, the row or the sizes' header. */
  unitOf(column: Column): string | undefined {
    const own = this.#headings.get(column)?.unit;
    if (!LENGTHS.includes(column)) return column === 'minTolerance' ? own : undefined;
    const [ofRow, ofSizes] = [this.text('unit')?.replace(/\.$/, ''), sizeHeading(this.#headings)?.unit];
    const nominal = NOMINALS.includes(column) ? undefined : (this.text('nominal') ?? this.text('size'));
    const unit = own ?? LAST_UNIT.exec(normalise(nominal ?? ''))?.[1] ?? ofRow ?? ofSizes;
    if (unit === '%' && DEVIATIONS.includes(column)) return unit;
    const factorOf = (word: string, place: Column): Exact => {
      const factor = unitFactor(normalise(word), this.unit);
      if (!factor) throw this.fault('unknown-unit', place, { text: word });
      return factor;
    };
    if (ofRow && !factorOf(ofRow, 'unit').equals(factorOf(ofSizes ?? ofRow, column)))
      throw this.fault('units-disagree', 'unit', { second: ofSizes! });
    return unit && !factorOf(unit, column).equals(1) ? normalise(unit) : undefined;
  }

  /** What a bare number in a column is worth in the study's unit. */
  scaleOf(column: Column): Exact {
    return unitFactor(this.unitOf(column) ?? this.unit, this.unit) ?? ONE;
  }

  /** A cell's text, with its unit when that is not the study's. */
  measure(column: Column): string | undefined {
    const text = this.text(column);
    const unit = text && /[\d)\]]$/.test(text) && this.unitOf(column);
    return unit ? `${text} ${unit}` : text;
  }

  /** What a reader makes of a cell, or of other text that stands for it. */
  read<T>(column: Column, reader: (text: string, unit: Unit) => T, text = this.measure(column)): T | undefined {
    const reading = attempt(text ?? '', (typed) => reader(typed, this.unit));
    if (reading.kind === 'unreadable') throw this.placed(column, reading.cause);
    return reading.kind === 'read' ? reading.value : undefined;
  }

  value(column: Column): Exact | undefined {
    return this.read(column, readNumber);
  }

  /** The option that a cell spells, from the other words for each. */
  choice<Option extends string>(column: Column, options: Record<Option, string>): Option | undefined {
    const text = this.text(column);
    if (text === undefined) return undefined;
    const names = Object.keys(options) as Option[];
    const found = names.find((name) => [keyword(name), ...options[name].split(' ')].includes(keyword(text)));
    if (found === undefined) throw this.placed(column, { code: 'not-allowed', values: { text, names } });
    return found;
  }

  /** A fault of the file format, placed on a cell. */
  placed(column: string, { code, values }: Pick<StudyError, 'code' | 'values'>): StudyError {
    const heading = this.#headings.get(column as Column);
    const error = new StudyError(code, [heading ? columnName(heading) : (this.text('name') ?? column)], values);
    return Object.assign(error, { line: this.number });
  }

  /** A fault that only a table can have. */
  fault(code: TableErrorCode, column: Column, values: Values = {}): TableError {
    const heading = this.#headings.get(column);
    const name = heading ? columnName(heading) : column;
    const letter = heading ? columnLetter(heading.index) : '';
    return new TableError(code, { row: this.number, name, letter, text: this.text(column) ?? '', ...values });
  }
}
