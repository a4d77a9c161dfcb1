import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { around } from '../../../ui/charts/frame.ts';
import { say } from '../../../i18n/language.ts';
import { UNKNOWN } from '../../../i18n/sharing.ts';
import { formatSize } from '../../../core/notation/format.ts';
import { limitOf, sizeBetween, withSizes, type Side } from '../../../core/solver/chain.ts';
import { larger, smaller, type Exact } from '../../../core/solver/exact.ts';
import { budgetOf, solve } from '../../../core/solver/solve.ts';
import { extremeSize } from '../../../core/methods/worst-case/limits.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import { shownChain, type ShownChain } from '../props/shown-chain.ts';
import type { StudyProps } from '../props/shown-study.ts';
import { LinkSlider } from '../worst-case/LinkSlider.tsx';
import { LiveSum } from '../worst-case/LiveSum.tsx';
import { RangeChart } from '../worst-case/RangeChart.tsx';
import { RunVerdict } from '../worst-case/RunVerdict.tsx';

interface Props extends StudyProps {
  of: string;
  unknown: string;
}

const SIDES = ['min', 'max'] as const;
/** How far the sliders go beyond the limits that the file gives the link. */
const REACH = 0.1;

/** The reader sets both limits of one link, and sees which limit of the condition each of them moves. */
export function UnknownLimits({ study: packed, lang, of, unknown }: Props): JSX.Element {
  const drawn = shownChain(useUnpacked(packed), lang, of);
  const link = drawn.links.find(({ name }) => name === unknown)!;
  const [size, setSize] = useState(link.size);
  const between = (min: Exact, max: Exact): ShownChain => withSizes(drawn, new Map([[unknown, sizeBetween(min, max)]]));
  const [min, max] = [limitOf(size, 'min'), limitOf(size, 'max')];
  const [low, high] = [limitOf(link.size, 'min').sub(REACH), limitOf(link.size, 'max').add(REACH)];
  const chain = between(min, max);
  const [{ tolerance }, widest] = [solve(chain), solve(between(low, high))];
  const state = tolerance.equals(budgetOf(chain)!) ? 'widest' : 'narrow';
  const whenMet = {
    tone: state === 'widest' ? ('good' as const) : ('partial' as const),
    title: say(UNKNOWN[state], lang),
    children: say(UNKNOWN[`${state}Why`], lang, { size: formatSize(size, lang) }),
  };

  // One limit pushes the other along rather than crossing it.
  const move = (side: Side, to: Exact): void =>
    setSize(sizeBetween(side === 'min' ? to : smaller(min, to), side === 'max' ? to : larger(max, to), size.nominal));

  return (
    <Calculator name="unknown-limits">
      <RangeChart requirement={chain} lang={lang} domain={around([widest.min.valueOf(), widest.max.valueOf()], 0.03)} />
      <div class="link-sliders">
        {SIDES.map((side) => (
          <LinkSlider
            link={{ ...link, label: say(UNKNOWN[side], lang) }}
            lang={lang}
            aspect={side}
            value={limitOf(size, side)}
            min={low}
            max={high}
            onInput={(value) => move(side, value)}
          />
        ))}
      </div>
      <div>
        {SIDES.map((side) => (
          <LiveSum chain={chain} lang={lang} aspect={side} valueOf={(one) => extremeSize(one, side)} />
        ))}
      </div>
      <RunVerdict requirement={chain} lang={lang} whenMet={whenMet} />
    </Calculator>
  );
}
