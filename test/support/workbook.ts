/** Workbooks written as XML, with what a writing library will not produce: errors, hidden rows, far cells. */
import { strToU8, zipSync } from 'fflate';

/** A value, or a cell with its number format, error, formula, struck-out font or own reference. */
export type TestCell =
  | string
  | number
  | { value?: string | number; format?: string; error?: string; formula?: string; struck?: boolean; at?: string };

export interface TestSheet {
  name?: string;
  rows: TestCell[][];
  hiddenRows?: number[];
  merges?: string[];
  isHidden?: boolean;
}

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export function workbookOf(...sheets: TestSheet[]): Uint8Array {
  const styles = [{ format: 'General', struck: false }];
  const cellXml = (given: TestCell, reference: string) => {
    const cell = typeof given === 'object' ? given : { value: given };
    const { value, format = 'General', error, formula, struck = false, at = reference } = cell;
    const style = format === 'General' && !struck ? 0 : styles.push({ format, struck }) - 1;
    const head = `<c r="${at}" s="${style}"`;
    if (error) return `${head} t="e"><v>${error}</v></c>`;
    if (typeof value === 'string') return `${head} t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
    return `${head}>${formula ? `<f>${formula}</f>` : ''}${value === undefined ? '' : `<v>${value}</v>`}</c>`;
  };
  const files: Record<string, string> = {};
  sheets.forEach(({ rows, hiddenRows = [], merges = [] }, index) => {
    const data = rows.map((cells, row) => {
      const inner = cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (row + 1)));
      return `<row r="${row + 1}" hidden="${hiddenRows.includes(row + 1)}">${inner.join('')}</row>`;
    });
    const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('');
    files[`xl/worksheets/${index}.xml`] =
      `<worksheet><sheetData>${data.join('')}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`;
  });
  const each = <T>(items: T[], xml: (item: T, index: number) => string) => items.map(xml).join('');
  files['xl/workbook.xml'] = `<workbook xmlns:r="${RELATIONS}"><sheets>${each(
    sheets,
    ({ name = 'Sheet', isHidden }, index) =>
      `<sheet name="${name}" state="${isHidden ? 'hidden' : 'visible'}" r:id="s${index}"/>`,
  )}</sheets></workbook>`;
  files['xl/_rels/workbook.xml.rels'] = `<Relationships>${each(
    sheets,
    (_, index) => `<Relationship Id="s${index}" Type="${RELATIONS}/worksheet" Target="worksheets/${index}.xml"/>`,
  )}</Relationships>`;
  files['xl/styles.xml'] = `<styleSheet><numFmts>${each(
    styles,
    ({ format }, index) => `<numFmt numFmtId="${164 + index}" formatCode="${escaped(format)}"/>`,
  )}</numFmts><fonts><font/><font><strike/></font></fonts><cellXfs>${each(
    styles,
    ({ struck }, index) => `<xf numFmtId="${164 + index}" fontId="${Number(struck)}"/>`,
  )}</cellXfs></styleSheet>`;
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
}
