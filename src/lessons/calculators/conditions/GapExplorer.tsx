import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Gauge } from '../../../ui/controls/Gauge.tsx';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { exaggerate } from '../../../ui/drawing/exaggerate.ts';
import { MechanismView } from '../../../ui/drawing/MechanismView.tsx';
import { PartsList } from '../../../ui/drawing/PartsList.tsx';
import { GAP_STORIES, type GapState } from '../../../i18n/conditions.ts';
import { say } from '../../../i18n/language.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { midOf, resultantOf, type Link, type Requirement } from '../../../core/solver/chain.ts';
import { exact, isNegative, isPositive, type Exact } from '../../../core/solver/exact.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import type { DrawingProps } from '../props/routed.ts';
import type { ChainProps } from '../props/shown-chain.ts';

interface Props extends ChainProps, DrawingProps {
  story: keyof typeof GAP_STORIES;
  /** The links that have a slider; the others stay at their mid size. */
  moving: string[];
  /** How far a slider goes on each side of the mid size. */
  reach: number;
}

const STYLE = { decimals: 2 };

function stateOf(gap: Exact, { min, max }: Requirement): GapState {
  if (min?.gt(gap)) return isNegative(gap) && !isNegative(min) ? 'reversed' : 'low';
  if (max?.lt(gap)) return isPositive(gap) && !isPositive(max) ? 'reversed' : 'high';
  return 'met';
}

/** One real assembly: move a size, and see the gap open or shut and what that does to the mechanism. */
export function GapExplorer({ chain, mechanism, condition, steps, lang, story, moving, reach }: Props): JSX.Element {
  const requirement = useUnpacked(chain);
  const [sizes, setSizes] = useState<Record<string, Exact>>({});
  const sizeOf = ({ name, size }: Link): Exact => sizes[name] ?? midOf(size);

  const links = steps.map((step) => {
    const link = requirement.links.find(({ name }) => name === step.name)!;
    const travel = exact(moving.includes(step.name) ? reach : 0);
    const [min, max] = [midOf(link.size).sub(travel), midOf(link.size).add(travel)];
    return { ...step, label: link.label, size: sizeOf(link).valueOf(), min: min.valueOf(), max: max.valueOf() };
  });
  const sliders = moving.map((name) => links.find((link) => link.name === name)!);
  const gap = resultantOf(requirement.links, sizeOf);
  const mean = resultantOf(requirement.links, ({ size }) => midOf(size));
  const swing = exact(reach).mul(moving.length);
  const state = stateOf(gap, requirement);
  const [title, reason] = GAP_STORIES[story][state];

  return (
    <Calculator name={`gap-${story}`}>
      <div class="beside">
        <div>
          <MechanismView
            mechanism={mechanism}
            lang={lang}
            conditions={[{ ...condition, state: state === 'met' ? 'met' : 'unmet' }]}
            stretches={exaggerate(mechanism, condition, links)}
          />
          <PartsList mechanism={mechanism} lang={lang} />
        </div>
        <div>
          {sliders.map(({ name, label, colour, size, min, max }) => (
            <Slider
              label={label}
              colour={colour}
              value={size}
              text={lengthText(size, lang, STYLE)}
              min={min}
              max={max}
              step={0.01}
              onInput={(value) => setSizes({ ...sizes, [name]: value })}
            />
          ))}
          <Gauge
            lang={lang}
            domain={[mean.sub(swing), mean.add(swing)]}
            min={requirement.min}
            max={requirement.max}
            value={gap}
          >
            <LinkSymbol name={condition.name} lang={lang} /> = {lengthText(gap, lang, STYLE)}
          </Gauge>
          <Verdict tone={state === 'met' ? 'good' : 'bad'} title={say(title, lang)}>
            {say(reason, lang)}
            <span class="sr-only"> {lengthText(gap, lang, STYLE)}</span>
          </Verdict>
        </div>
      </div>
    </Calculator>
  );
}
