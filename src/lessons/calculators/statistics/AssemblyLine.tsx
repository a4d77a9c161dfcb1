import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { DistributionChart } from '../../../ui/charts/DistributionChart.tsx';
import { around } from '../../../ui/charts/frame.ts';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { exaggerate } from '../../../ui/drawing/exaggerate.ts';
import { MechanismView } from '../../../ui/drawing/MechanismView.tsx';
import { say, type Language } from '../../../i18n/language.ts';
import { formatCount } from '../../../i18n/share.ts';
import { BUILDING, STATISTICS } from '../../../i18n/statistics.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { assemble, type BuiltAssembly } from '../../../core/solver/assemble.ts';
import { limitOf } from '../../../core/solver/chain.ts';
import { simulate } from '../../../core/solver/monte-carlo.ts';
import { randomChain } from '../../../core/solver/random-chain.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import { linkOf, type DrawnStatisticalProps, type StatisticalChain } from '../props/statistical-chain.ts';
import { gapChart, worstCaseSpan } from './curves.ts';
import { useCountUp } from './use-count-up.ts';

const STYLE = { decimals: 3 };
const MOST = 100_000;

interface OneProps {
  route: DrawnStatisticalProps['route'];
  requirement: StatisticalChain;
  assembly: BuiltAssembly;
  rank: number;
  lang: Language;
}

/** One assembly on its drawing, with the place of each size in its tolerance. */
function OneAssembly({
  route: { mechanism, condition, steps },
  requirement,
  assembly,
  rank,
  lang,
}: OneProps): JSX.Element {
  const links = steps.map((step) => {
    const { size } = linkOf(requirement, step.name);
    const [min, max] = [limitOf(size, 'min').valueOf(), limitOf(size, 'max').valueOf()];
    return { ...step, size: assembly.sizes.get(step.name)!, min, max };
  });
  const met = assembly.verdict === 'within';
  return (
    <div class="beside">
      <MechanismView
        mechanism={mechanism}
        lang={lang}
        conditions={[{ ...condition, state: met ? 'met' : 'unmet' }]}
        stretches={exaggerate(mechanism, condition, links)}
      />
      <div>
        <ul class="drawn-sizes">
          {links
            .toSorted((a, b) => a.name.localeCompare(b.name))
            .map(({ name, colour, size, min, max }) => (
              <li>
                <LinkSymbol name={name} lang={lang} colour={colour} />
                <span class={`drawn-zone ${colour}`} style={{ '--at': `${(100 * (size - min)) / (max - min)}%` }} />
                <span>{formatNumber(size, lang, STYLE)}</span>
              </li>
            ))}
        </ul>
        <Verdict tone={met ? 'good' : 'bad'} title={say(BUILDING.last, lang, { rank: formatCount(rank, lang) })}>
          <br />
          <LinkSymbol name={condition.name} lang={lang} /> = {lengthText(assembly.resultant, lang, STYLE)},{' '}
          {say(BUILDING[assembly.verdict], lang)}
        </Verdict>
      </div>
    </div>
  );
}

/** Parts drawn at random and assembled: one mechanism on its drawing, and all those built so far in a histogram. */
export function AssemblyLine({ chain: packed, route, lang }: DrawnStatisticalProps): JSX.Element {
  const requirement = useUnpacked(packed);
  const [{ seed, count }, setRun] = useState({ seed: 1, count: 1 });
  const chain = useMemo(() => randomChain(requirement), [requirement]);
  // The element is memoised, so that the drawing is not redrawn while the histogram grows.
  const [last, drawing] = useMemo(() => {
    const assembly = assemble(chain, 1, seed, count - 1)[0]!;
    return [
      assembly,
      <OneAssembly route={route} requirement={requirement} assembly={assembly} rank={count} lang={lang} />,
    ] as const;
  }, [chain, seed, count]);

  const worst = worstCaseSpan(requirement, lang);
  const seen = simulate(chain, useCountUp(count), { seed, range: [worst.from, worst.to], bins: 36 });
  const build = (more: number, label: string): JSX.Element => (
    <button
      type="button"
      class={more === 1 ? 'button small primary' : 'button small'}
      aria-disabled={count >= MOST}
      onClick={() => setRun({ seed, count: Math.min(MOST, count + more) })}
    >
      {label}
    </button>
  );

  return (
    <Calculator name="assembly-line">
      {drawing}
      <div class="button-row">
        {build(1, say(BUILDING.one, lang))}
        {[100, 10_000].map((more) => build(more, `+\u00a0${formatCount(more, lang)}`))}
        <button type="button" class="button small quiet" onClick={() => setRun({ seed: seed + 1, count: 1 })}>
          {say(BUILDING.again, lang)}
        </button>
      </div>
      <DistributionChart
        {...gapChart(requirement, lang)}
        domain={around([worst.from, worst.to], 0.04)}
        histogram={seen.histogram}
        spans={[worst]}
        pointer={last.resultant}
      />
      <Readouts
        items={[
          [say(STATISTICS.assemblies, lang), formatCount(seen.count, lang)],
          [say(STATISTICS.outside, lang), formatCount(seen.failures, lang)],
          [say(BUILDING.smallest, lang), lengthText(seen.smallest, lang, STYLE)],
          [say(BUILDING.largest, lang), lengthText(seen.largest, lang, STYLE)],
        ]}
      />
    </Calculator>
  );
}
