/** Marks for Moodle's grade import, where a blank cell erases a grade and an unknown identifier stops the import. */
import { strToU8, zipSync } from 'fflate';
import { csvOf } from '../../../export/spreadsheet.ts';
import { Refusal } from '../refusal.ts';

export interface MarkColumn {
  heading: string;
  /** By the id of the student. */
  values: ReadonlyMap<string, number | null>;
}

/** A heading as a file's name on any system. */
const nameOf = (heading: string, index: number): string =>
  `${index + 1} ${heading.replace(/ \/[^/]*$/, '').replace(/[\p{Cc}"*/:<>?\\|]/gu, '-')}`.replace(
    /(?<=^.{60}).*/su,
    '',
  );

/**
 * One CSV file without a blank cell. When a student has some of the marks but not all, no such table holds every mark,
 * and the result is a zip archive of one file a column.
 */
export function moodleFile(heading: string, identifiers: ReadonlyMap<string, string>, all: MarkColumn[]): Blob {
  if (identifiers.size === 0) throw new Refusal('no-identifier');
  const has = ({ values }: MarkColumn, id: string): boolean => typeof values.get(id) === 'number';
  const markedOn = (columns: MarkColumn[]): string[] =>
    [...identifiers.keys()].filter((id) => columns.some((column) => has(column, id)));
  const table = (columns: MarkColumn[]): string => {
    const rows = markedOn(columns).map((id) => [identifiers.get(id), ...columns.map(({ values }) => values.get(id)!)]);
    return csvOf([[heading, ...columns.map((column) => column.heading)], ...rows], 'en');
  };

  const columns = all.filter((column) => markedOn([column]).length > 0);
  if (columns.length === 0) throw new Refusal('no-marks');
  if (markedOn(columns).every((id) => columns.every((column) => has(column, id))))
    return new Blob([table(columns)], { type: 'text/csv;charset=utf-8' });
  const files = columns.map((column, index) => [`${nameOf(column.heading, index)}.csv`, strToU8(table([column]))]);
  return new Blob([zipSync(Object.fromEntries(files)) as Uint8Array<ArrayBuffer>], { type: 'application/zip' });
}
