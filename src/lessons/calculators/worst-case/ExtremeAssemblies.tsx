import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Gauge } from '../../../ui/controls/Gauge.tsx';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { exaggerate } from '../../../ui/drawing/exaggerate.ts';
import { MechanismView } from '../../../ui/drawing/MechanismView.tsx';
import { say } from '../../../i18n/language.ts';
import { ASSEMBLY_VERDICTS, PARTS_MOVED } from '../../../i18n/worst-case.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { bareSize, limitOf, midOf, resultantOf, withSizes, type Link, type Side } from '../../../core/solver/chain.ts';
import { isNegative, larger, smaller, type Exact } from '../../../core/solver/exact.ts';
import { solve } from '../../../core/solver/solve.ts';
import { Calculator } from '../common/Calculator.tsx';
import type { DrawingProps } from '../props/routed.ts';
import { breachOf } from './breach.ts';
import { LiveSum } from './LiveSum.tsx';
import { useUnpacked } from '../props/packed.ts';
import type { ChainProps } from '../props/shown-chain.ts';
import { PartSliders, sizeIn, type Parts } from './PartSliders.tsx';

const PRESETS = ['min', 'mid', 'max'] as const;
type Preset = (typeof PRESETS)[number];

const presetSize = ({ size }: Link, preset: Preset): Exact => (preset === 'mid' ? midOf(size) : limitOf(size, preset));

/** The roller, built from any conforming parts: the reader hunts for the tightest and the loosest assembly. */
export function ExtremeAssemblies({
  chain: packed,
  lang,
  mechanism,
  condition,
  steps,
}: ChainProps & DrawingProps): JSX.Element {
  const chain = useUnpacked(packed);
  const worst = useMemo(() => solve(chain), [chain]);
  const [parts, setParts] = useState<Parts>({});
  const [found, setFound] = useState({ min: worst.mean, max: worst.mean });

  function assemble(next: Parts): void {
    const tried = resultantOf(chain.links, sizeIn(next));
    setParts(next);
    setFound({ min: smaller(found.min, tried), max: larger(found.max, tried) });
  }

  const sizeOf = sizeIn(parts);
  const gap = resultantOf(chain.links, sizeOf);
  const breach = breachOf(withSizes(chain, new Map(chain.links.map((link) => [link.name, bareSize(sizeOf(link))]))));
  const outcome = isNegative(gap) ? 'jammed' : breach === 'both' ? 'low' : breach;
  const sized = steps.map((step) => {
    const link = chain.links.find(({ name }) => name === step.name)!;
    const [min, max] = [limitOf(link.size, 'min').valueOf(), limitOf(link.size, 'max').valueOf()];
    return { ...step, size: sizeOf(link).valueOf(), min, max };
  });
  const mm = (value: Exact): string => lengthText(value, lang, { decimals: 2 });
  const record = (side: Side): JSX.Element => {
    const isWorst = found[side].equals(worst[side]);
    return (
      <>
        {mm(found[side])}{' '}
        <span class={isWorst ? 'badge good' : 'badge'}>
          {say(isWorst ? PARTS_MOVED.unbeatable : PARTS_MOVED.beatable, lang)}
        </span>
      </>
    );
  };
  const margin = worst.tolerance.div(10);

  return (
    <Calculator name="extreme-assemblies">
      <div class="beside">
        <MechanismView
          mechanism={mechanism}
          lang={lang}
          conditions={[{ ...condition, state: breach === 'met' ? 'met' : 'unmet' }]}
          stretches={exaggerate(mechanism, condition, sized)}
        />
        <div>
          <PartSliders chain={chain} lang={lang} parts={parts} onChange={assemble} />
        </div>
      </div>
      <Gauge
        lang={lang}
        domain={[worst.min.sub(margin), worst.max.add(margin)]}
        min={chain.min}
        max={chain.max}
        value={gap}
      >
        <LinkSymbol name={chain.name} lang={lang} /> = {mm(gap)}
      </Gauge>
      <LiveSum chain={chain} lang={lang} valueOf={sizeOf} />
      <Verdict tone={breach === 'met' ? 'good' : 'bad'} title={say(ASSEMBLY_VERDICTS[outcome], lang)}>
        {say(outcome === 'met' ? ASSEMBLY_VERDICTS.lucky : ASSEMBLY_VERDICTS.blameless, lang)}
        <span class="sr-only"> {mm(gap)}</span>
      </Verdict>
      <Toggles
        label={say(PARTS_MOVED.presets, lang)}
        options={PRESETS.map((value) => ({ value, label: say(PARTS_MOVED[value], lang) }))}
        value={PRESETS.find((preset) => chain.links.every((link) => presetSize(link, preset).equals(sizeOf(link))))}
        onChange={(preset) =>
          assemble(Object.fromEntries(chain.links.map((link) => [link.name, presetSize(link, preset)])))
        }
      />
      <Readouts
        items={[
          [say(PARTS_MOVED.smallest, lang), record('min')],
          [say(PARTS_MOVED.largest, lang), record('max')],
        ]}
      />
    </Calculator>
  );
}
