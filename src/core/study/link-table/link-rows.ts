/** Tells the rows of links from totals and notes. */
import { fold } from '../../notation/normalise.ts';
import { statedUnits } from '../../notation/sheet/headers.ts';
import { columnName, headingDoubt, rowLabel } from '../../notation/sheet/layout.ts';
import type { RowGuess } from '../../notation/sheet/layout.ts';
import { widthOf } from '../../notation/sheet/sheet.ts';
import type { SheetRow } from '../../notation/sheet/sheet.ts';
import { withdrawn } from '../../notation/sheet/withdrawn.ts';
import { TableError } from '../../notation/table.ts';
import { glance, roughly, withRole } from './column-doubts.ts';
import type { LinkColumn } from './column-doubts.ts';
import { DEVIATIONS, LENGTHS, NAMING } from './columns.ts';
import type { Column } from './columns.ts';
import { roughSize } from './rough-size.ts';
import { signIn } from './signs.ts';

const TOTAL = /^(?:(?:sous|sub|grand)[ _-]?)?(?:totals?|totaux|somme|sum|σ) ?:?$/;
const RESULT =
  /^(?:(?:sub)?totale?s?|totaux|somme|sum|σ|results?|resultats?|resultante?|worst|wc|rss|pire|stack(?:up)?|m(?:in|ax)(?:i|imum)?|mean|moyenne?|nominal|tol(?:erance)?|it|statistical|statistique|quadratique|arithmetique)$/;
const GAP = /^(?:gap|clearance|play|jeu|serrage|interference|condition|closing|j[a-z]?)$/;
const LINKING = /^(?:sous|sub|grand|case|des|cas|up|au|of|du|de|assembly|axial|end|mm)$/;

/** What a label says: that its row is a result, that it may be one, or that it is the gap. */
function senseOf(label: string): { isResult: boolean; mayBeResult: boolean; isGap: boolean } {
  const words = label.match(/\p{L}+/gu) ?? [];
  const hasResult = words.some((word) => RESULT.test(word));
  return {
    isResult: hasResult && words.every((word) => [RESULT, GAP, LINKING].some((kind) => kind.test(word))),
    mayBeResult: hasResult,
    isGap: words.some((word) => GAP.test(word)),
  };
}

/** The rows that hold nothing but a link's second deviation, under its first as on a drawing, with their column. */
export function loneDeviations(columns: LinkColumn[], body: SheetRow[]): Map<SheetRow, [LinkColumn, TableError]> {
  const found = new Map<SheetRow, [LinkColumn, TableError]>();
  for (const [index, row] of body.entries()) {
    const [above, column] = [body[index - 1], columns[row.cells.length - 1]];
    if (above?.number !== row.number - 1 || !column || !DEVIATIONS.includes(column.role as Column)) continue;
    const [first, text] = [glance(above, column), glance(row, column)];
    const isAlone = row.cells.filter((cell) => cell.text && !cell.isCopy).length === 1;
    if (isAlone && roughly(text) <= roughly(first) && (/^[+-]/.test(text) || roughly(text) === 0))
      found.set(row, [column, new TableError('deviation-alone', { row: row.number, name: columnName(column), text })]);
  }
  return found;
}

const isNear = (first: number, second: number): boolean => Math.abs(first - second) < 1e-9;

/** What each row is, when asked in order. A total that has a sign, or that needs none, could be a link: it is a doubt. */
export function rowGuesser(columns: LinkColumn[], body: SheetRow[]): (row: SheetRow) => RowGuess {
  const lengths = columns.filter(({ role }) => LENGTHS.includes(role as Column) || role === 'chain');
  const [sign, chain] = [withRole(columns, 'sign', 'coefficient'), withRole(columns, 'chain')];
  const nominal = withRole(columns, 'nominal', 'size');
  const naming = NAMING.flatMap((role) => withRole(columns, role) ?? []);
  const last = body.findLast((row) => lengths.some((column) => glance(row, column)) && widthOf(row) > 1)?.number;
  const isSelfSigned =
    !sign &&
    !chain &&
    (!!withRole(columns, 'positive', 'negative') || body.some((row) => glance(row, nominal).startsWith('-')));
  const lastSigned = body.findLast((row) => glance(row, sign));
  const lone = loneDeviations(columns, body);
  let [sum, count, widths, hasSubtracted] = [0, 0, 0, false];

  return (row) => {
    const signText = glance(row, sign);
    if (signText === '=' || glance(row, chain)) return { role: 'data' };
    if (lone.has(row)) return { role: 'unclear', isDoubtful: true, why: lone.get(row)![1] };
    if (widthOf(row) === 2 && /^unite?s? ?:?$/.test(fold(rowLabel(row))) && statedUnits([row]).length > 0)
      return { role: 'note', isDoubtful: count > 0 && row.number < (last ?? 0) };
    const labels = [rowLabel(row), ...naming.map((column) => glance(row, column))].map(fold);
    if (widthOf(row) === 1 && lengths.length > 0) {
      const isSentence = /:|\S \S+ \S|^[#*]|^notes?$/.test(labels[0]!) || row.cells.at(-1)!.kind === 'date';
      const why = count > 0 && row.number < (last ?? 0) && /\p{L}/u.test(labels[0]!) ? headingDoubt(row) : undefined;
      return { role: 'note', isDoubtful: !(isSentence && row.number > (last ?? Infinity)), why };
    }
    const says = (key: keyof ReturnType<typeof senseOf>): boolean => labels.some((label) => senseOf(label)[key]);
    const isResult = says('isResult') || lengths.some(({ index }) => row.cells[index]?.isSummary);
    if (isResult && count > 0 && sign && signText === '') return { role: 'total' };

    const { nominal: value, width } = roughSize(row, columns);
    const quantity = roughly(glance(row, withRole(columns, 'quantity'))) || 1;
    const factor = quantity * (sign ? (signIn(signText) ?? roughly(signText)) : 1);
    const isSum = count > 1 && isNear(Math.abs(value), Math.abs(sum));
    const mayBeResult = isResult || says('mayBeResult') || says('isGap');
    if (labels.some((label) => TOTAL.test(label)) || (isSum && mayBeResult) || (isSelfSigned && (isSum || mayBeResult)))
      return { role: 'total', isDoubtful: true };
    // A last link may well close the chain to zero, but it seldom has the tolerance of the rest, or repeats their gap.
    const isTheirs = (width > 0 && isNear(width, widths)) || (hasSubtracted && value * factor * sum > 0);
    if (isSum && isTheirs && row === lastSigned)
      return {
        role: 'total',
        isDoubtful: true,
        why: new TableError('sum-row', { row: row.number, text: rowLabel(row) }),
      };
    const doubt = withdrawn(row);
    if (doubt) return doubt;
    sum += value * factor;
    widths += width * Math.abs(factor);
    hasSubtracted ||= value * factor < 0;
    count++;
    return { role: 'data' };
  };
}
