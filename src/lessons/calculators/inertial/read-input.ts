/** What `MeasurementInput` loads once something is typed or a file is chosen. */
import { wordFileError } from '../../../i18n/file-errors.ts';
import { IMPORT, MEASUREMENT_COLUMNS } from '../../../i18n/import.ts';
import type { Language } from '../../../i18n/language.ts';
import { counted, seriesNames, shortList, wordLeftOut } from '../../../i18n/word-layout.ts';
import { layOutMeasurements } from '../../../core/notation/measurements/measurement-layout.ts';
import type { MeasurementLayout } from '../../../core/notation/measurements/measurement-layout.ts';
import { measurementSheet, seriesOf } from '../../../core/notation/measurements/read-measurements.ts';
import { readSheets } from '../../../core/notation/sheet/read-sheets.ts';
import type { Sheet } from '../../../core/notation/sheet/sheet.ts';
import { TableError } from '../../../core/notation/table.ts';
import type { Exact } from '../../../core/solver/exact.ts';

/** The series to choose from, and a sentence on the rows that are in none. */
export interface Offer {
  series: { name: string; read(): Exact[] }[];
  leftOut: string;
}

function offerOf(layout: MeasurementLayout, lang: Language): Offer {
  const all = seriesOf(layout);
  const series = seriesNames(all, lang).map((name, index) => ({ name, read: all[index]!.read }));
  return { series, leftOut: wordLeftOut(layout, lang) };
}

async function preview(source: string, sheets: Sheet[], lang: Language): Promise<Offer | undefined> {
  const { askImport } = await import('../../../ui/import/ask-import.tsx');
  const read = (layout: MeasurementLayout): { result: Offer; summary: string } => {
    const result = offerOf(layout, lang);
    const counts = result.series.map(({ name, read }) => `${name} (${read().length})`);
    return { result, summary: counted(IMPORT.series, lang, counts.length, { names: shortList(counts) }) };
  };
  return askImport({ source, sheets, roles: MEASUREMENT_COLUMNS, layOut: layOutMeasurements, read }, lang);
}

/** The series found in typed text, without the preview. */
export const readTyped = (text: string, lang: Language): Offer =>
  offerOf(layOutMeasurements([measurementSheet(text)]), lang);

/** What the user takes from typed text, in the preview; undefined if they cancel. */
export const previewTyped = (source: string, text: string, lang: Language): Promise<Offer | undefined> =>
  preview(source, [measurementSheet(text)], lang);

/** What the user takes from a file, in the preview; undefined if they cancel. */
export const previewFile = async (source: string, bytes: Uint8Array, lang: Language): Promise<Offer | undefined> =>
  preview(source, await readSheets(bytes, measurementSheet), lang);

/** Why the measurements were refused; undefined for a failure that is not about them. */
export const wordError = (error: unknown, lang: Language): string | undefined =>
  error instanceof TableError ? wordFileError(error, '', lang) : undefined;
