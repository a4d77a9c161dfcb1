/** The sheets of an XLSX workbook, with what a plain grid of values would lose: formats, errors and hidden rows. */
import { TableError } from '../table.ts';
import { builtInFormat, cellMaker } from './cell-format.ts';
import type { Cell, Sheet } from './sheet.ts';
import { MAX_UNZIPPED_MEGABYTES, unzipParts, walk } from './workbook-parts.ts';
import { isTrue, MAX_CELLS, readWorksheet, storedText } from './worksheet.ts';
import type { CellStyle, Shared } from './worksheet.ts';

type Part = ReturnType<typeof unzipParts>;
const NO_XML = '<none/>';

/** The parts that a part points to, each with the last word of its type. */
function relationsOf(part: Part, path: string): { id?: string; type?: string; path: string }[] {
  const relations: ReturnType<typeof relationsOf> = [];
  walk(part(path.replace(/[^/]*$/, '_rels/$&.rels')) ?? NO_XML, {
    open(name, attribute) {
      if (name !== 'Relationship' || attribute('TargetMode') === 'External') return;
      const { pathname } = new URL(attribute('Target') ?? '', `file:///${path}`);
      const type = attribute('Type')?.split('/').at(-1);
      relations.push({ id: attribute('Id'), type, path: decodeURIComponent(pathname.slice(1)) });
    },
  });
  return relations;
}

function stringsOf(xml: string): Cell[] {
  const strings: Cell[] = [];
  let [whole, isText, isPhonetic] = ['', false, false];
  walk(xml, {
    open(name) {
      if (name === 'si') whole = '';
      if (name === 'rPh') isPhonetic = true;
      isText = name === 't' && !isPhonetic;
    },
    text(text) {
      if (isText) whole += text;
    },
    close(name) {
      isText = false;
      if (name === 'rPh') isPhonetic = false;
      if (name === 'si') strings.push(storedText(whole));
    },
  });
  return strings;
}

function stylesOf(xml: string): Shared['styleOf'] {
  const patterns = new Map<number, string | undefined>();
  const struck: boolean[] = [];
  const styles: { format: number; font: number }[] = [];
  let section = '';
  walk(xml, {
    open(name, attribute) {
      const format = (): number => Number(attribute('numFmtId') ?? 0);
      if (['numFmts', 'fonts', 'cellXfs'].includes(name)) section = name;
      else if (section === 'numFmts' && name === 'numFmt') patterns.set(format(), attribute('formatCode'));
      else if (section === 'fonts' && name === 'font') struck.push(false);
      else if (section === 'fonts' && name === 'strike') struck[struck.length - 1] = isTrue(attribute('val') ?? '1');
      else if (section === 'cellXfs' && name === 'xf')
        styles.push({ format: format(), font: Number(attribute('fontId') ?? 0) });
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  const known = new Map<number, CellStyle>();
  return (index) => {
    const { format = 0, font = 0 } = styles[index] ?? {};
    if (!known.has(index))
      known.set(index, { cellOf: cellMaker(patterns.get(format) ?? builtInFormat(format)), isStruck: !!struck[font] });
    return known.get(index)!;
  };
}

function sheetsOf(part: Part): Sheet[] {
  const path = relationsOf(part, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const relations = relationsOf(part, path);
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  const xmlOf = (kind: string): string =>
    part(relations.find(({ type }) => type === kind)?.path ?? `xl/${kind}.xml`) ?? NO_XML;
  const shared: Shared = {
    strings: stringsOf(xmlOf('sharedStrings')),
    styleOf: stylesOf(xmlOf('styles')),
    left: { cells: MAX_CELLS, characters: MAX_UNZIPPED_MEGABYTES * 1e6 },
  };
  const sheets: Sheet[] = [];
  walk(part(path) ?? NO_XML, {
    open(tag, attribute) {
      if (tag !== 'sheet') return;
      const relation = byId.get(attribute('id'));
      if (relation?.type === 'chartsheet') return;
      const xml = relation && part(relation.path);
      if (!xml) throw new TableError('not-xlsx');
      const isHidden = /hidden/i.test(attribute('state') ?? '');
      sheets.push({ name: attribute('name') ?? '', ...(isHidden && { isHidden }), ...readWorksheet(xml, shared) });
    },
  });
  if (sheets.length === 0) throw new TableError('not-xlsx');
  return sheets;
}

/** Every sheet, in the workbook's order. Throws `TableError`. */
export function readWorkbook(bytes: Uint8Array): Sheet[] {
  try {
    return sheetsOf(unzipParts(bytes));
  } catch (cause) {
    throw cause instanceof TableError ? cause : new TableError('not-xlsx');
  }
}
