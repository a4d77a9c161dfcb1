/** A study from a table with a row a link. */
import { combination, equation, symbol } from '../../notation/build-expression.ts';
import { unitFactor } from '../../notation/decimal.ts';
import type { Locale } from '../../notation/format.ts';
import { printEquation } from '../../notation/print-equation.ts';
import { spellingOf } from '../../notation/symbols.ts';
import { TableError } from '../../notation/table.ts';
import type { Table } from '../../notation/table.ts';
import type { Exact } from '../../solver/exact.ts';
import { buildStudy } from '../build-study.ts';
import type { DimensionEntry } from '../schema/dimension.ts';
import type { RequirementEntry } from '../schema/requirement.ts';
import type { StudyFile } from '../schema/study.ts';
import { StudyError } from '../study-error.ts';
import type { Study } from '../study.ts';
import { headingsOf } from './columns.ts';
import type { Column } from './columns.ts';
import { coefficientOfRow, dimensionOfRow, isRequirement, nameIn, requirementOfRow } from './row-entries.ts';
import { Row } from './row.ts';

export interface LinkTable {
  /** Its structure is sound; its sizes and numbers have not all been read yet. */
  file: StudyFile;
  /** The headers that name no known column. */
  ignored: string[];
  /** The study's unit, if the header of its sizes names one. */
  statedUnit?: StudyFile['unit'];
  /** Reads every value. Throws `StudyError`, placed on its row, or `TableError`. */
  build(): Study;
}

const SIZE_COLUMNS: readonly Column[] = ['size', 'nominal', 'min'];
const TOTAL = /^(?:(?:sous|sub|grand)_?)?(?:total|totaux|somme|sum)$/i;

/** Whether a file is a table, by the end of its name. */
export const isTableFile = (name: string): boolean => /\.(?:csv|tsv|txt|xlsx?|xlsm|ods)$/i.test(name);

/** `a − b + c/2`, without the links whose coefficient is zero. */
export function chainText(links: readonly { name: string; coefficient: Exact }[], lang: Locale): string {
  const terms = links.flatMap(({ name, coefficient }) =>
    coefficient.equals(0) ? [] : [[coefficient, symbol(name)] as const],
  );
  return printEquation(equation(combination(terms)), lang);
}

/** Deviations under a header that is not understood would leave every size exact, and the chain seemingly met. */
function checkUnread({ header, rows }: Table, ignored: string[], dimensions: DimensionEntry[]): void {
  const isNumber = (cell: unknown): boolean => /^[+\-−±]?[\d\s]*[.,]?\d+$/.test(String(cell).trim());
  const names = ignored.filter((name) => rows.some(({ cells }) => isNumber(cells[header.indexOf(name)])));
  if (names.length > 0 && dimensions.every(({ size }) => isNumber(size)))
    throw new TableError('no-tolerance-column', { names });
}

/** The study that a table describes. `lang` is that of the sizes put together from several cells. */
export function linkTableOf(table: Table, lang: Locale): LinkTable {
  const { headings, ignored } = headingsOf(table.header);
  const sizes = SIZE_COLUMNS.flatMap((column) => headings.get(column) ?? []);
  if (sizes.length === 0) throw new TableError('no-size-column', { names: table.header });
  const [upper, lower] = [
    headings.get('upper') ?? headings.get('plus'),
    headings.get('lower') ?? headings.get('minus'),
  ];
  if (!upper !== !lower) throw new TableError('one-deviation-column', { name: (upper ?? lower)!.text });
  const unit = unitFactor(sizes[0]!.unit ?? 'mm', 'in')!.equals(1) ? 'in' : 'mm';
  const signColumn = (['sign', 'coefficient'] as const).find((column) => headings.has(column));

  const rows = new Map<string, Row>();
  const dimensions = new Map<string, DimensionEntry>();
  const requirements = new Map<string, RequirementEntry>();
  const chains = new Map<string | undefined, { name: string; coefficient: Exact }[]>();
  for (const row of table.rows.map((cells) => new Row(cells, headings, unit))) {
    const name = nameIn(row, 'name');
    const earlier = rows.get(spellingOf(name));
    const twice = (): TableError => row.fault('name-twice', 'name', { first: earlier!.number });
    if (!earlier) rows.set(spellingOf(name), row);
    if (isRequirement(row)) {
      if (earlier) throw twice();
      requirements.set(name, requirementOfRow(row, lang));
      continue;
    }

    if (TOTAL.test(name)) throw row.fault('total-row', 'name');
    const entry = dimensionOfRow(row, lang);
    const coefficient = coefficientOfRow(row);
    if (signColumn && !coefficient) throw row.fault('empty-cell', signColumn);
    const owner = headings.has('requirement') && coefficient ? nameIn(row, 'requirement') : undefined;
    const chain = chains.get(owner) ?? [];
    // A link comes back only to join another requirement, with the same size or none.
    const isSame = owner !== undefined && dimensions.has(name) && ['', dimensions.get(name)!.size].includes(entry.size);
    if (earlier && (!isSame || chain.some((link) => link.name === name))) throw twice();
    if (!earlier) dimensions.set(name, entry);
    if (coefficient) chains.set(owner, chain).get(owner)!.push({ name, coefficient });
  }

  checkUnread(table, ignored, [...dimensions.values()]);
  const unchained = [...requirements].find(([, { chain }]) => chain === undefined)?.[0];
  for (const [owner, links] of chains) {
    let name = owner ?? unchained ?? 'J';
    while (owner === undefined && name !== unchained && rows.has(name)) name += "'";
    if (requirements.get(name)?.chain !== undefined || dimensions.has(name))
      throw rows.get(spellingOf(name))!.placed('name', { code: 'name-taken', values: { name, other: name } });
    requirements.set(name, { chain: chainText(links, lang), ...requirements.get(name) });
  }

  const file: StudyFile = {
    format: 1,
    ...(unit === 'in' && { unit }),
    dimensions: Object.fromEntries(dimensions),
    requirements: Object.fromEntries(requirements),
  };
  const build = (): Study => {
    if (requirements.size === 0) throw new TableError('no-sign-column', { names: table.header });
    try {
      return buildStudy(file);
    } catch (error) {
      if (!(error instanceof StudyError)) throw error;
      const [, name, key = 'name'] = error.path.map(String);
      const column = key === 'size' && !headings.has('size') ? 'nominal' : key;
      throw rows.get(spellingOf(name ?? ''))?.placed(column, error) ?? error;
    }
  };
  return { file, ignored, build, statedUnit: sizes[0]!.unit ? unit : undefined };
}
