import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ROW_HEIGHT } from '../../../ui/charts/Annotations.tsx';
import { around } from '../../../ui/charts/frame.ts';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { say } from '../../../i18n/language.ts';
import { RANGE } from '../../../i18n/worst-case.ts';
import { formatNumber, formatSize } from '../../../core/notation/format.ts';
import { toleranceOf, withSizes, type Size } from '../../../core/solver/chain.ts';
import { HALF, ONE, ZERO } from '../../../core/solver/exact.ts';
import { solve } from '../../../core/solver/solve.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import type { ChainProps } from '../props/shown-chain.ts';
import { RangeChart } from './RangeChart.tsx';
import { RunVerdict } from './RunVerdict.tsx';

/** Three sizes with one nominal and one tolerance, whose zone lies below the nominal, astride it, and above it. */
function placements(size: Size): Size[] {
  const width = toleranceOf(size);
  return [ZERO, HALF, ONE].map((above) => ({ ...size, upper: width.mul(above), lower: width.mul(above.sub(1)) }));
}

/** Moves each tolerance zone about its nominal: the range follows the mean, and the nominal stays behind. */
export function ZonePlacement({ chain: packed, lang }: ChainProps): JSX.Element {
  const drawn = useUnpacked(packed);
  const [sizes, setSizes] = useState<ReadonlyMap<string, Size>>(new Map());
  const chain = withSizes(drawn, sizes);
  const solution = solve(chain);
  const { nominal, tolerance } = solution;
  const domain = around([nominal.sub(tolerance).valueOf(), nominal.add(tolerance).valueOf()]);
  return (
    <Calculator name="zone-placement">
      <RangeChart requirement={chain} lang={lang} domain={domain} rows={2}>
        {(frame) =>
          (['nominal', 'mean'] as const).map((mark, row) => (
            <svg class={`range-mark ${mark}`} x={frame.x(solution[mark].valueOf())} y={frame.top + row * ROW_HEIGHT}>
              <text y={14} text-anchor="middle">
                {say(RANGE[mark], lang)} {formatNumber(solution[mark], lang)}
              </text>
              <path d="M0 25l-4-7h8z" />
              <path d={`M0 ${frame.bottom - frame.top - row * ROW_HEIGHT}v-21`} />
            </svg>
          ))
        }
      </RangeChart>
      <div class="zone-rows">
        {chain.links.map(({ name, label, colour, size }) => {
          const zones = placements(size);
          const [head] = formatSize(size, lang).split('\u00a0');
          return (
            <div>
              <span>
                <LinkSymbol name={name} lang={lang} colour={colour} /> {label} <b>{head}</b>
              </span>
              <Toggles
                label={say(RANGE.zone, lang, { name })}
                options={zones.map((value) => ({ value, label: formatSize(value, lang).split('\u00a0')[1] }))}
                value={zones.find(({ upper }) => upper.equals(size.upper))}
                onChange={(zone) => setSizes(new Map([...sizes, [name, zone]]))}
              />
            </div>
          );
        })}
      </div>
      <RunVerdict requirement={chain} lang={lang} />
    </Calculator>
  );
}
