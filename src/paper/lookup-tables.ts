/** The tables that a student would have on the desk. */
import { say } from '../i18n/language.ts';
import type { Language } from '../i18n/language.ts';
import { TABLES } from '../i18n/questions.ts';
import { unitFactor } from '../core/notation/decimal.ts';
import { formatNumber } from '../core/notation/format.ts';
import type { Size } from '../core/solver/chain.ts';
import { exact } from '../core/solver/exact.ts';
import { classNamed, classSize } from '../core/solver/iso286/classes.ts';
import { normalTail } from '../core/solver/normal.ts';
import type { Study } from '../core/study/study.ts';
import type { PaperTable } from './paper.ts';

/** The ends of the steps, with those that some letters subdivide. */
const ENDS = [
  3, 6, 10, 14, 18, 24, 30, 40, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500,
];

/** The deviations of some classes, over the steps of their sizes and one more on each side. */
export function fitTable(sizes: Size[], { unit }: Pick<Study, 'unit'>, lang: Language): PaperTable {
  const classes = [...new Set(sizes.map(({ fit }) => fit!))];
  const cellsAt = (end: number): string[] =>
    classes.map((name) => {
      const size = classSize(exact(end), classNamed(name)!);
      return size
        ? [size.upper, size.lower]
            .map((deviation) => formatNumber(deviation.mul(1000), lang, { signed: true }))
            .join('\u00a0/\u00a0')
        : '—';
    });
  const ends = ENDS.filter(
    (end, index) => index === ENDS.length - 1 || cellsAt(end).join() !== cellsAt(ENDS[index + 1]!).join(),
  );
  const places = sizes.map(({ nominal }) => ends.findIndex((end) => nominal.div(unitFactor('mm', unit)!).lte(end)));
  const rows = ends.map((end, index) => [`${ends[index - 1] ?? 0}–${end}`, ...cellsAt(end)]);
  return {
    caption: say(TABLES.fits, lang),
    head: ['mm', ...classes],
    rows: rows.slice(Math.max(0, Math.min(...places) - 1), Math.max(...places) + 2),
  };
}

/** The upper tail of the normal law from z = 0 to 4.48, close enough that the nearest entry is within 5 %. */
export function normalTable(lang: Language): PaperTable {
  const offsets = [0, 0.02, 0.04, 0.06, 0.08];
  const rows = Array.from({ length: 45 }, (_, tenths) => [
    formatNumber(tenths / 10, lang, { decimals: 1 }),
    ...offsets.map((offset) => formatNumber(exact((100 * normalTail(tenths / 10 + offset)).toPrecision(3)), lang)),
  ]);
  return {
    caption: say(TABLES.normal, lang),
    head: ['z', ...offsets.map((offset) => `+${formatNumber(offset, lang, { decimals: 2 })}`)],
    rows,
    folded: true,
  };
}
