import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { XAxis, YAxis } from '../../../ui/charts/Axis.tsx';
import { around, frameOf, unitPath } from '../../../ui/charts/frame.ts';
import { Legend } from '../../../ui/charts/Legend.tsx';
import { Plot, Stretched } from '../../../ui/charts/Plot.tsx';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { say } from '../../../i18n/language.ts';
import { formatPercent } from '../../../i18n/share.ts';
import { TRANSFER } from '../../../i18n/transfer.ts';
import { formatSize } from '../../../core/notation/format.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { limitOf, sizeBetween, toleranceOf } from '../../../core/solver/chain.ts';
import { exact, type Exact } from '../../../core/solver/exact.ts';
import { budgetOf } from '../../../core/solver/solve.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import { routed } from '../props/routed.ts';
import type { StudyProps } from '../props/shown-study.ts';
import { linksOf, transferOf } from './transfer.ts';
import './transfer.css';

interface Props extends StudyProps {
  /** The tolerance that the condition starts with; by default the drawing's. */
  budget?: number;
}

const STEP = 0.01;
const STYLE = { decimals: 2 };
const TONES = { possible: 'good', fine: 'partial', impossible: 'bad' } as const;

/** The parts that a drawing accepts, as a parallelogram, and the rectangle in it that manufacturing limits can take. */
export function TransferPlane({ study: packed, lang, budget: given }: Props): JSX.Element {
  const { requirement, steps } = routed(useUnpacked(packed));
  const [drawn, sought] = linksOf(requirement);
  const [budget, setBudget] = useState(given === undefined ? budgetOf(requirement)! : exact(given));
  const [held, setHeld] = useState(toleranceOf(drawn.size));
  const [low, high] = [requirement.min!, requirement.min!.add(budget)];
  const { state, first, second, least, kept } = transferOf({ ...requirement, max: high }, held);

  const [left, right] = [limitOf(drawn.size, 'min'), limitOf(drawn.size, 'max')];
  const frame = frameOf(
    around([left, right].map(Number), 0.2),
    around([left.sub(requirement.max!), right.sub(low)].map(Number), 0.06),
    6,
    250,
  );
  /** The outline of the points from `from` to `to` across, each with a least and a greatest height. */
  const region = (from: Exact, to: Exact, heights: (x: Exact) => [Exact, Exact]): string => {
    const side = (x: Exact) => heights(x).map((y) => [x.valueOf(), y.valueOf()] as const);
    return `${unitPath(frame, [...side(from), ...side(to).reverse()])}z`;
  };
  const symbol = (name: string, aspect?: 'tolerance'): JSX.Element => (
    <LinkSymbol name={name} lang={lang} aspect={aspect} colour={steps.find((step) => step.name === name)?.colour} />
  );
  const share = formatPercent(kept.valueOf(), lang);
  const series = [
    { label: say(TRANSFER.drawing, lang), look: 'area', colour: 'transfer-drawing' },
    { label: say(TRANSFER.shop, lang), look: 'area', colour: 'transfer-shop' },
  ] as const;

  return (
    <Calculator name="transfer-plane">
      <div class="beside transfer-plane">
        <Plot
          frame={frame}
          description={say(TRANSFER.picture, lang, { share })}
          legend={<Legend series={series} />}
          indented
        >
          <YAxis frame={frame} lang={lang} title={`${sought.name} (mm)`} />
          <Stretched frame={frame}>
            <path class="transfer-drawing" d={region(left, right, (x) => [x.sub(high), x.sub(low)])} />
            {second && (
              <path
                class="transfer-shop"
                d={region(limitOf(first.size, 'min'), limitOf(first.size, 'max'), () => [second.min, second.max])}
              />
            )}
          </Stretched>
          <XAxis frame={frame} lang={lang} title={`${drawn.name} (mm)`} />
        </Plot>
        <div>
          <Slider
            label={symbol(drawn.name, 'tolerance')}
            colour={steps.find(({ name }) => name === drawn.name)?.colour}
            value={held}
            text={lengthText(held, lang, STYLE)}
            min={STEP}
            max={toleranceOf(drawn.size)}
            step={STEP}
            onInput={setHeld}
          />
          {given !== undefined && (
            <Slider
              label={symbol(requirement.name, 'tolerance')}
              value={budget}
              text={lengthText(budget, lang, STYLE)}
              min={5 * STEP}
              max={budgetOf(requirement)!}
              step={STEP}
              onInput={setBudget}
            />
          )}
          <Readouts
            items={[
              [symbol(drawn.name), formatSize(first.size, lang)],
              [symbol(sought.name), second ? formatSize(sizeBetween(second.min, second.max), lang) : '—'],
              [say(TRANSFER.kept, lang), share],
            ]}
          />
        </div>
      </div>
      <Verdict tone={TONES[state]} title={say(TRANSFER[state], lang)}>
        {say(TRANSFER[`${state}Why`], lang, {
          least: lengthText(least, lang),
          floor: lengthText(sought.minTolerance ?? 0, lang),
          taken: lengthText(held, lang),
          budget: lengthText(budget, lang),
        })}
      </Verdict>
    </Calculator>
  );
}
