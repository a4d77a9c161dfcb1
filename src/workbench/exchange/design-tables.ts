/** A design as rows for a spreadsheet: a table of links that reads back, and a table of results. */
import type { Cell } from '../../export/spreadsheet.ts';
import { pickText } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { HEADERS } from '../../i18n/workbench.ts';
import { normalise } from '../../core/notation/normalise.ts';
import { chainText } from '../../core/study/link-table/link-table.ts';
import type { Text } from '../../core/study/schema/text.ts';
import { fillText } from '../../core/study/variables.ts';
import type { Design } from '../state/design.ts';
import type { Evaluation } from '../state/evaluate.ts';

type Key = keyof typeof HEADERS;

const WORDS: readonly Key[] = ['name', 'part', 'label', 'process', 'batch', 'chain'];
const RESULTS = ['mean', 'min', 'max', 'tolerance', 'margin'] as const;

/** A row a dimension, then a row a requirement, with only the columns that are used. */
export function designRows(design: Design, { study }: Evaluation, lang: Language): Cell[][] {
  const records: Partial<Record<Key, Text | number | boolean>>[] = [
    ...design.dimensions.map(({ name, entry }) => ({ name, ...entry })),
    ...design.requirements.flatMap(({ name, entry }) => {
      const chain = entry.chain ?? chainText(study.requirements.get(name)?.links ?? [], lang);
      return chain.trim() === '' ? [] : [{ name, ...entry, chain }];
    }),
  ];
  const cellOf = (key: Key, value: Text | number | boolean | undefined): Cell => {
    if (typeof value === 'boolean') return value ? 'x' : undefined;
    if (typeof value !== 'string') return typeof value === 'object' ? pickText(value, lang) : value;
    if (WORDS.includes(key)) return value;
    // To a spreadsheet `20e8` is a number.
    const text = fillText(value, study.variables, lang).replace(/^([\d.,]+)(e\d+)$/i, key === 'size' ? '$1 $2' : '$&');
    const plain = normalise(text).replace(',', '.');
    return /^[+-]?\d{1,6}(?:\.\d{1,9})?$/.test(plain) ? Number(plain) : text;
  };
  const keys = (Object.keys(HEADERS) as Key[]).filter(
    (key) => key === 'name' || key === 'size' || records.some((record) => record[key] !== undefined),
  );
  return [
    keys.map((key) => HEADERS[key][lang] + (key === 'size' ? ` (${study.unit})` : '')),
    ...records.map((record) => keys.map((key) => cellOf(key, record[key]))),
  ];
}

/** The figures of each solved requirement, in the order of `header`: name, mean, min, max, IT, margin. */
export function resultRows({ requirements }: Evaluation, header: string[]): Cell[][] {
  const solved = requirements.filter((outcome) => outcome.kind === 'solved');
  return [
    header,
    ...solved.map(({ requirement, solution }) => [requirement.name, ...RESULTS.map((key) => solution[key]?.valueOf())]),
  ];
}
