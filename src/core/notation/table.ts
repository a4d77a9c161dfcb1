/** Why a table is refused, and how large one may be. */
import { CodedError } from './reading.ts';

export type TableErrorCode =
  // The file
  | 'file-too-large'
  | 'not-json'
  | 'not-rows'
  | 'other-code-page'
  | 'not-xlsx'
  | 'xlsx-too-large'
  | 'too-many-cells'
  | 'stray-cell'
  | 'unclosed-quote'
  | 'too-many-rows'
  | 'too-many-columns'
  // The layout of the table
  | 'several-sheets'
  | 'no-such-sheet'
  | 'no-such-column'
  | 'no-such-role'
  | 'no-such-row'
  | 'no-header'
  | 'column-twice'
  | 'role-twice'
  | 'row-too-long'
  | 'no-rows'
  | 'hidden-row'
  | 'struck-row'
  | 'doubtful-row'
  | 'second-table'
  | 'rows-of-second-table'
  | 'total-row'
  | 'heading-row'
  | 'withdrawn-row'
  // The cells of the table
  | 'date-cell'
  | 'error-cell'
  | 'uncomputed-cell'
  | 'empty-cell'
  | 'thousands'
  | 'unknown-unit'
  | 'units-disagree'
  // Links
  | 'unknown-column'
  | 'no-size-column'
  | 'no-sign-column'
  | 'one-deviation-column'
  | 'limits-as-deviations'
  | 'deviations-as-limits'
  | 'unsigned-deviation'
  | 'deviation-too-large'
  | 'negative-length'
  | 'signed-nominal'
  | 'signed-half'
  | 'deviation-alone'
  | 'quantity-in-words'
  | 'sum-row'
  | 'limits-outside'
  | 'one-link-each'
  | 'not-a-sign'
  | 'not-a-quantity'
  | 'not-for-a-link'
  | 'name-twice'
  | 'deviations-reversed'
  | 'tolerance-ambiguous'
  | 'sizes-disagree'
  // Measurements
  | 'no-numbers'
  | 'one-number'
  | 'not-a-count'
  | 'not-a-measurement'
  | 'several-marks'
  | 'ambiguous-commas'
  | 'only-numbering'
  | 'stray-value'
  | 'unlabelled-figures'
  | 'repeated-labels'
  // Answers
  | 'no-answer-column'
  | 'no-student';

/** A table that cannot be used. */
export class TableError extends CodedError<TableErrorCode> {}

export const MAX_ROWS = 10_000;
export const MAX_COLUMNS = 500;
