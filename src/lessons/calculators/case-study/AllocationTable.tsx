import type { JSX } from 'preact';
import { percent } from '../../../ui/charts/frame.ts';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { ALLOCATING } from '../../../i18n/case-study.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { exact, roundTo, type Exact } from '../../../core/solver/exact.ts';
import type { Grade } from '../../../core/solver/iso286/grades.ts';
import type { ShownDimension } from './design.ts';
import { DimensionName } from './DimensionName.tsx';
import './case-study.css';

interface Props {
  lang: Language;
  rows: { dimension: ShownDimension; value: Exact; limitedBy?: string | undefined; grade?: Grade | undefined }[];
  /** The tolerance that fills a bar. */
  scale: number;
  /** Also shows each dimension's weight or cost. */
  factor?: 'weight' | 'cost' | undefined;
}

/** The tolerance of each free dimension, as a bar and to the micrometre below, with the requirement that limits it. */
export function AllocationTable({ lang, rows, scale, factor }: Props): JSX.Element {
  return (
    <table class="data-table design-table allocation-table">
      <thead>
        <tr>
          <th scope="col">{say(ALLOCATING.dimension, lang)}</th>
          {factor && (
            <th scope="col" class="sign">
              {say(ALLOCATING[`${factor}Of`], lang)}
            </th>
          )}
          <th scope="col">{say(ALLOCATING.tolerance, lang)}</th>
          <th scope="col" class="sign">
            {say(ALLOCATING.limitedBy, lang)}
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ dimension, value, limitedBy, grade }) => (
          <tr>
            <th scope="row">
              <DimensionName lang={lang} of={dimension} />
            </th>
            {factor && <td class="sign">{formatNumber(dimension[factor] ?? 1, lang)}</td>}
            <td class="tolerance-bar">
              <i class={dimension.colour} style={{ width: percent(value.valueOf() / scale) }} />
              {formatNumber(roundTo(value, exact(0.001), 'down'), lang, { decimals: 3 })}
              {grade !== undefined && ` (IT${grade})`}
            </td>
            <td class="sign">{limitedBy && <LinkSymbol name={limitedBy} lang={lang} />}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
