import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ROW_HEIGHT } from '../../../ui/charts/Annotations.tsx';
import { Bar } from '../../../ui/charts/Bar.tsx';
import { around, type Frame } from '../../../ui/charts/frame.ts';
import { labelOf } from '../../../ui/drawing/label.ts';
import { MathLabel } from '../../../ui/drawing/MathLabel.tsx';
import { say, type Language } from '../../../i18n/language.ts';
import { RANGE } from '../../../i18n/worst-case.ts';
import { toleranceOf } from '../../../core/solver/chain.ts';
import { exact } from '../../../core/solver/exact.ts';
import { withShares, type Shares } from '../../../core/solver/share.ts';
import { solve } from '../../../core/solver/solve.ts';
import { drivingLimit, worstCaseLimit, worstCaseTolerance } from '../../../core/methods/worst-case/limits.ts';
import { Calculator } from '../common/Calculator.tsx';
import type { ShownLink } from '../props/shown-chain.ts';
import { LinkSlider } from './LinkSlider.tsx';
import { useUnpacked } from '../props/packed.ts';
import type { ChainProps } from '../props/shown-chain.ts';
import { RangeChart } from './RangeChart.tsx';
import { RunVerdict } from './RunVerdict.tsx';

const WIDEST = 0.3;
const STEP = 0.02;

/** From the tightest assembly to the loosest, one part at a time: each moves the gap on by its own tolerance. */
function Stairs({ links, frame, lang }: { links: ShownLink[]; frame: Frame; lang: Language }): JSX.Element {
  const start = worstCaseLimit(links, 'min');
  const after = (count: number): number => start.add(worstCaseTolerance(links.slice(0, count))).valueOf();
  return (
    <>
      {links.map((link, index) => {
        const [from, to, y] = [after(index), after(index + 1), frame.top + 5 + index * ROW_HEIGHT];
        const swap = (['min', 'max'] as const).map((side) => say(RANGE[drivingLimit(link, side)], lang)).join(' → ');
        const isLeft = frame.across((from + to) / 2) < 0.5;
        return (
          <g class={link.colour}>
            <Bar frame={frame} from={from} to={to} y={y} height={ROW_HEIGHT - 6} class="range-step" />
            <svg x={frame.x(isLeft ? to : from)} y={y + 13}>
              <g transform={`translate(${isLeft ? 5 : -5})`}>
                <MathLabel {...labelOf(link.name, swap)} anchor={isLeft ? 'start' : 'end'} />
              </g>
            </svg>
          </g>
        );
      })}
    </>
  );
}

/** Why tolerances add whatever their sign: the range of a condition, cut into one step a link. */
export function ToleranceStaircase({ chain: packed, lang }: ChainProps): JSX.Element {
  const drawn = useUnpacked(packed);
  const [shares, setShares] = useState<Shares>(new Map());
  const chain = withShares(drawn, shares);
  const widest = solve(withShares(drawn, new Map(drawn.links.map(({ name }) => [name, exact(WIDEST)]))));
  const domain = around([widest.min.valueOf(), widest.max.valueOf()], 0.02);
  return (
    <Calculator name="tolerance-staircase">
      <RangeChart requirement={chain} lang={lang} domain={domain} rows={chain.links.length}>
        {(frame) => <Stairs links={chain.links} frame={frame} lang={lang} />}
      </RangeChart>
      <div class="link-sliders">
        {chain.links.map((link) => (
          <LinkSlider
            link={link}
            lang={lang}
            aspect="tolerance"
            value={toleranceOf(link.size)}
            min={STEP}
            max={WIDEST}
            step={STEP}
            onInput={(value) => setShares(new Map([...shares, [link.name, value]]))}
          />
        ))}
      </div>
      <RunVerdict requirement={chain} lang={lang} />
    </Calculator>
  );
}
