/** Tells the rows of links from totals and notes. */
import { fold } from '../../notation/normalise.ts';
import { rowLabel } from '../../notation/sheet/layout.ts';
import type { RowGuess } from '../../notation/sheet/layout.ts';
import { widthOf } from '../../notation/sheet/sheet.ts';
import type { SheetRow } from '../../notation/sheet/sheet.ts';
import { glance, roughly, withRole } from './column-doubts.ts';
import type { LinkColumn } from './column-doubts.ts';
import { LENGTHS, NAMING } from './columns.ts';
import type { Column } from './columns.ts';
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
  let [sum, count] = [0, 0];

  return (row) => {
    const signText = glance(row, sign);
    if (signText === '=' || glance(row, chain)) return { role: 'data' };
    const labels = [rowLabel(row), ...naming.map((column) => glance(row, column))].map(fold);
    if (widthOf(row) === 1 && lengths.length > 0) {
      const isSentence = /:|\S \S+ \S|^[#*]|^notes?$/.test(labels[0]!) || row.cells.at(-1)!.kind === 'date';
      return { role: 'note', isDoubtful: !(isSentence && row.number > (last ?? Infinity)) };
    }
    const says = (key: keyof ReturnType<typeof senseOf>): boolean => labels.some((label) => senseOf(label)[key]);
    const isResult = says('isResult') || lengths.some(({ index }) => row.cells[index]?.isSummary);
    if (isResult && count > 0 && sign && signText === '') return { role: 'total' };

    const value = roughly(glance(row, nominal));
    const isSum = count > 1 && Math.abs(Math.abs(value) - Math.abs(sum)) < 1e-9;
    const mayBeResult = isResult || says('mayBeResult') || says('isGap');
    if (labels.some((label) => TOTAL.test(label)) || (isSum && mayBeResult) || (isSelfSigned && (isSum || mayBeResult)))
      return { role: 'total', isDoubtful: true };
    sum += value * (sign ? (signIn(signText) ?? roughly(signText)) : 1);
    count++;
    return { role: 'data' };
  };
}
