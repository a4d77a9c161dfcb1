/** Tables read as a command reads them with no flag, or with the choices given. */
import {
  allSeries,
  measurementLayouts,
  measurementSheet,
} from '../../src/core/notation/measurements/read-measurements.ts';
import type { Choices } from '../../src/core/notation/sheet/layout.ts';
import { readSheets } from '../../src/core/notation/sheet/read-sheets.ts';
import { layOutLinks, linkSheet } from '../../src/core/study/link-table/link-layout.ts';
import { linkTableOf } from '../../src/core/study/link-table/link-table.ts';
import { fromLayout } from '../../src/workbench/exchange/read-design.ts';
import type { readPasted } from '../../src/workbench/exchange/read-design.ts';

export const bytesOf = (file: string | Uint8Array) =>
  typeof file === 'string' ? new TextEncoder().encode(file) : new Uint8Array(file);

export const readLinks = async (file: string | Uint8Array, choices?: Choices) =>
  linkTableOf(layOutLinks(await readSheets(bytesOf(file), linkSheet), choices), 'en');

export const readSeries = async (file: string | Uint8Array, choices?: Choices) =>
  allSeries(measurementLayouts(await readSheets(bytesOf(file), measurementSheet), choices));

/** What the workbench takes when its preview is accepted as it is. */
export const accepted = (arrival: ReturnType<typeof readPasted>, lang: 'fr' | 'en' = 'en') =>
  Array.isArray(arrival) ? fromLayout(layOutLinks(arrival), lang) : arrival;
