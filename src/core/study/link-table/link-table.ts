/** A study from a table with a row a link. */
import { KEYS, kindNamed, METHOD_KEYS } from '../../methods/keys.ts';
import { combination, equation, symbol } from '../../notation/build-expression.ts';
import { unitFactor } from '../../notation/decimal.ts';
import type { Locale } from '../../notation/format.ts';
import { printEquation } from '../../notation/print-equation.ts';
import { normalise } from '../../notation/normalise.ts';
import { checkThousands } from '../../notation/sheet/cells.ts';
import { checkRowLengths, columnName, ignoredHeaders, settledRows } from '../../notation/sheet/layout.ts';
import type { SheetRow } from '../../notation/sheet/sheet.ts';
import { spellingOf } from '../../notation/symbols.ts';
import { TableError } from '../../notation/table.ts';
import { ONE } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { buildStudy } from '../build-study.ts';
import type { DimensionEntry } from '../schema/dimension.ts';
import type { RequirementEntry } from '../schema/requirement.ts';
import type { StudyFile } from '../schema/study.ts';
import { StudyError } from '../study-error.ts';
import type { Study } from '../study.ts';
import { glance } from './column-doubts.ts';
import type { LinkColumn } from './column-doubts.ts';
import { DEVIATIONS, LENGTHS, NOMINALS } from './columns.ts';
import type { Column } from './columns.ts';
import type { LinkLayout } from './link-layout.ts';
import { nameIn, rowNamer } from './link-names.ts';
import { requiredLimits } from './required-limits.ts';
import { coefficientOfRow, dimensionOfRow, isRequirement, quantityOfRow, requirementOfRow } from './row-entries.ts';
import { hasNegativeNominal, sizeOfRow, unsignedSize } from './row-size.ts';
import { Row, sizeHeading } from './row.ts';
import type { Headings } from './row.ts';

export interface LinkTable {
  /** Its structure is sound; its sizes and numbers have not all been read yet. */
  file: StudyFile;
  /** The headers that name no known column. */
  ignored: string[];
  /** The study's unit, if the table names one. */
  statedUnit?: StudyFile['unit'];
  /** Reads every value. Throws `StudyError`, placed on its row, or `TableError`. */
  build(): Study;
}

/** Whether a file is a table, by the end of its name. */
export const isTableFile = (name: string): boolean => /\.(?:csv|tsv|txt|md|xlsx?|xlsm|ods)$/i.test(name);

/** `a − b + c/2`, without the links whose coefficient is zero. */
export function chainText(links: readonly { name: string; coefficient: Exact }[], lang: Locale): string {
  const terms = links.flatMap(({ name, coefficient }) =>
    coefficient.equals(0) ? [] : [[coefficient, symbol(name)] as const],
  );
  return printEquation(equation(combination(terms)), lang);
}

/** The column of each role, once the table has those that it needs. */
function headingsOf(layout: LinkLayout): Headings {
  const headings = new Map<Column, LinkColumn>();
  for (const column of layout.columns) {
    if (column.role === 'ignored') continue;
    const first = headings.get(column.role);
    if (first) throw new TableError('role-twice', { first: columnName(first), second: columnName(column) });
    headings.set(column.role, column);
  }
  if (!layout.header && headings.size === 0) throw new TableError('no-header', { name: 'name' });
  if (!sizeHeading(headings)) throw new TableError('no-size-column', { names: layout.columns.map(columnName) });
  const [upper, lower] = [
    headings.get('upper') ?? headings.get('plus'),
    headings.get('lower') ?? headings.get('minus'),
  ];
  if (!upper !== !lower) throw new TableError('one-deviation-column', { name: columnName((upper ?? lower)!) });
  return headings;
}

/** Inches when every size is in inches, millimetres when the table names any other unit. */
function statedUnitOf(headings: Headings, rows: readonly SheetRow[]): StudyFile['unit'] {
  const units = rows.map((row) => glance(row, headings.get('unit')).replace(/\.$/, '') || sizeHeading(headings)!.unit);
  if (!units.some(Boolean)) return undefined;
  return units.every((unit) => unitFactor(unit ?? 'mm', 'in')?.equals(1)) ? 'in' : 'mm';
}

/** What gives the size and the coefficient of a link: a column of signs, the column it stands in, or its own sign. */
function linkReader(rows: readonly Row[], lang: Locale): (row: Row) => { size: string; coefficient?: Exact } {
  const has = (column: Column): boolean => rows[0]!.has(column);
  const signColumn = (['sign', 'coefficient'] as const).find(has);
  const isSigned =
    !signColumn && !has('chain') && (has('nominal') || DEVIATIONS.some(has)) && rows.some(hasNegativeNominal);
  return (row) => {
    const [size = '', isNegative, quantity] = [sizeOfRow(row, lang), hasNegativeNominal(row), quantityOfRow(row)];
    const written = coefficientOfRow(row);
    if (signColumn && !written) throw row.fault('empty-cell', signColumn);
    const isSubtracted = row.text('negative') !== undefined;
    const column = NOMINALS.find((each) => row.text(each))!;
    if (isSubtracted && row.text('positive') !== undefined) throw row.fault('not-a-sign', 'negative');
    if (written && (isNegative ? written.lt(0) : isSubtracted && written.gt(0)))
      throw row.fault('negative-length', column);
    const isPlaced = has('positive') || has('negative');
    if (written || !(isSigned || isPlaced)) {
      if (!written && !quantity.equals(1) && has('chain')) throw row.fault('not-a-quantity', 'quantity');
      return { size, coefficient: written?.mul(quantity) };
    }
    const coefficient = (isNegative || isSubtracted ? ONE.neg() : ONE).mul(quantity);
    return { size: isNegative ? unsignedSize(row, size, lang) : size, coefficient };
  };
}

/** A method or its settings, written beside a link, would be passed over. */
function checkSettings(links: readonly Row[], requirements: readonly RequirementEntry[]): void {
  const hasSettings = requirements.some(({ method }) => KEYS[kindNamed(method)].keys.length > 0);
  // A Cpk or a p beside a link is a remark in the worst case, but k and m may be its coefficient or its mean.
  const columns: Column[] = ['method', ...(hasSettings ? METHOD_KEYS.map(({ name }) => name) : (['k', 'm'] as const))];
  for (const row of links) {
    const column = columns.find((each) => row.text(each) !== undefined);
    if (column) throw row.fault('not-for-a-link', column);
  }
}

/** The study that a table describes. `lang` is that of the sizes put together from several cells. Throws `TableError`. */
export function linkTableOf(layout: LinkLayout, lang: Locale): LinkTable {
  const headings = headingsOf(layout);
  checkRowLengths(layout);
  const used = settledRows(layout);
  if (used.length === 0) throw new TableError('no-rows');
  checkThousands(
    layout.sheet,
    used,
    LENGTHS.flatMap((column) => headings.get(column) ?? []),
  );
  const statedUnit = statedUnitOf(headings, used);
  const all = used.map((row) => new Row(row, headings, statedUnit ?? 'mm'));
  const [nameOf, linkOf] = [rowNamer(all), linkReader(all, lang)];

  const rows = new Map<string, Row>();
  const dimensions = new Map<string, DimensionEntry>();
  const requirements = new Map<string, RequirementEntry>();
  const chains = new Map<string | undefined, { name: string; coefficient: Exact }[]>();
  for (const row of all) {
    const name = nameOf(row);
    const earlier = rows.get(spellingOf(name));
    const twice = (): TableError => row.fault('name-twice', 'name', { first: earlier!.number, text: name });
    if (!earlier) rows.set(spellingOf(name), row);
    if (isRequirement(row)) {
      if (earlier) throw twice();
      requirements.set(name, requirementOfRow(row, lang));
      continue;
    }

    const { size, coefficient } = linkOf(row);
    const entry = dimensionOfRow(row, size);
    const written = row.text('name');
    if (written && normalise(written).replace(/[\s-]+/g, '_') !== name) entry.label ??= written;
    const owner = headings.has('requirement') && coefficient ? nameIn(row, 'requirement', 'J') : undefined;
    const chain = chains.get(owner) ?? [];
    // A link comes back only to join another requirement, with the same size or none.
    const isSame = owner !== undefined && dimensions.has(name) && ['', dimensions.get(name)!.size].includes(entry.size);
    if (earlier && (!isSame || chain.some((link) => link.name === name))) throw twice();
    if (!earlier) dimensions.set(name, entry);
    if (coefficient) chains.set(owner, chain).get(owner)!.push({ name, coefficient });
  }

  checkSettings(
    all.filter((row) => !isRequirement(row)),
    [...requirements.values()],
  );
  const unchained = [...requirements].find(([, { chain }]) => chain === undefined)?.[0];
  for (const [owner, links] of chains) {
    let name = owner ?? unchained ?? 'J';
    while (owner === undefined && name !== unchained && rows.has(name)) name += "'";
    if (requirements.get(name)?.chain !== undefined || dimensions.has(name))
      throw rows.get(spellingOf(name))!.placed('name', { code: 'name-taken', values: { name, other: name } });
    requirements.set(name, {
      chain: chainText(links, lang),
      ...requiredLimits(layout.rows),
      ...requirements.get(name),
    });
  }

  const file: StudyFile = {
    format: 1,
    ...(statedUnit === 'in' && { unit: statedUnit }),
    dimensions: Object.fromEntries(dimensions),
    requirements: Object.fromEntries(requirements),
  };
  const build = (): Study => {
    if (requirements.size === 0) throw new TableError('no-sign-column', { names: layout.columns.map(columnName) });
    try {
      return buildStudy(file);
    } catch (error) {
      if (!(error instanceof StudyError)) throw error;
      const [, name, key = 'name'] = error.path.map(String);
      const column = key === 'size' && !headings.has('size') ? 'nominal' : key;
      throw rows.get(spellingOf(name ?? ''))?.placed(column, error) ?? error;
    }
  };
  return { file, ignored: ignoredHeaders(layout), build, statedUnit };
}
