import type { MeasurementErrorCode } from '../notation/measurement-grid.ts';
import type { Message } from './language.ts';

/** Why the measurements of a batch could not be read. */
export const MEASUREMENT_ERRORS: Record<MeasurementErrorCode, Message> = {
  'no-numbers': {
    fr: 'Aucune mesure trouvée. Donnez un nombre par ligne, par exemple 10,02.',
    en: 'No measurements were found. Give one number a line, such as 10.02.',
  },
  'one-number': {
    fr: 'Une seule mesure a été lue, « {text} », ligne {row}. Il en faut au moins deux, une par ligne ou séparées par « ; ».',
    en: 'Only one measurement was read, “{text}”, in row {row}. Give at least two, one a line or separated by “;”.',
  },
  'not-a-measurement': {
    fr: "Ligne {row} : « {text} » n'est pas un nombre. Corrigez cette valeur ou supprimez-la.",
    en: 'Row {row}: “{text}” is not a number. Correct it or remove it.',
  },
  'several-marks': {
    fr: 'Ligne {row} : « {text} » contient plusieurs virgules ou points. Ne gardez que le séparateur décimal.',
    en: 'Row {row}: “{text}” has more than one comma or point. Keep only the decimal mark.',
  },
  'ambiguous-commas': {
    fr: 'Ligne {row} : dans « {text} », une virgule peut marquer les décimales ou séparer deux valeurs. Séparez les valeurs par « ; » ou par des tabulations.',
    en: 'Row {row}: in “{text}”, a comma may be a decimal mark or may separate two values. Separate the values with “;” or with tabs.',
  },
  'summary-row': {
    fr: "Ligne {row} : « {text} » n'annonce pas la mesure d'une pièce. Retirez cette ligne.",
    en: 'Row {row}: “{text}” is not the measurement of a part. Remove that row.',
  },
  'only-numbering': {
    fr: 'Seule la colonne {column} contient des nombres, et elle semble numéroter les pièces. Ne laissez dans la colonne des mesures que des nombres.',
    en: 'Only column {column} holds numbers, and it seems to count the parts. Leave nothing but numbers in the column of measurements.',
  },
  'date-cell': {
    fr: 'Ligne {row} : le tableur a changé la mesure en date. Saisissez-la de nouveau au format nombre.',
    en: 'Row {row}: the spreadsheet has turned the measurement into a date. Type it again as a number.',
  },
  'unclosed-quote': {
    fr: 'Ligne {row} : il manque un guillemet fermant.',
    en: 'Row {row}: a closing quotation mark is missing.',
  },
  'file-too-large': {
    fr: 'Les mesures dépassent la limite de 1 Mo.',
    en: 'The measurements are over the limit of 1 MB.',
  },
  'other-code-page': {
    fr: 'Ce fichier semble enregistré dans un ancien encodage non occidental (Shift-JIS, GBK, cyrillique…), qui serait mal lu. Enregistrez-le en « CSV UTF-8 » ou en XLSX.',
    en: 'This file seems to be saved in an old non-Western encoding (Shift-JIS, GBK, Cyrillic…), which would be misread. Save it as “CSV UTF-8” or XLSX.',
  },
  'not-xlsx': {
    fr: 'Ce fichier est illisible. Enregistrez les mesures en XLSX ou en CSV.',
    en: 'This file cannot be read. Save the measurements as XLSX or CSV.',
  },
  'xlsx-too-large': {
    fr: 'Décompressé, ce classeur dépasse {limit} Mo. Ne gardez que la feuille des mesures.',
    en: 'Unzipped, this workbook is over {limit} MB. Keep only the sheet of measurements.',
  },
};
