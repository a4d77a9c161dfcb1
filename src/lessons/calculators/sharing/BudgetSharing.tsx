import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { BudgetBar } from '../../../ui/charts/BudgetBar.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { Verdict, type Tone } from '../../../ui/controls/Verdict.tsx';
import { useOf } from '../../../core/questions/allocation/budget-use.ts';
import { pickText, say } from '../../../i18n/language.ts';
import { SHARING } from '../../../i18n/sharing.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { floorOf, withShares, type Shares } from '../../../core/solver/share.ts';
import { budgetOf } from '../../../core/solver/solve.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import { shownChain } from '../props/shown-chain.ts';
import type { StudyProps } from '../props/shown-study.ts';
import { LinkSlider } from '../worst-case/LinkSlider.tsx';
import { budgetParts, equalShares, weightedShares } from './spending.ts';
import './sharing.css';

const TONES = { over: 'bad', tight: 'bad', under: 'partial', fits: 'good' } satisfies Record<string, Tone>;
const WAYS = ['equal', 'weighted'] as const;

/** A slider for the tolerance of each machined part, and the budget that they spend together. */
export function BudgetSharing({ study: packed, lang }: StudyProps): JSX.Element {
  const study = useUnpacked(packed);
  const chain = useMemo(() => shownChain(study, lang), [study, lang]);
  const ways = useMemo(() => ({ equal: equalShares(chain)!, weighted: weightedShares(chain)! }), [chain]);
  const budget = budgetOf(chain)!;
  const free = chain.links.filter(({ fixed }) => !fixed);
  // The calculator opens on the beginner's answer, which divides by the number of links and forgets the bought parts.
  const [shares, setShares] = useState<Shares>(new Map(free.map(({ name }) => [name, budget.div(chain.links.length)])));

  const tight = free.filter((link) => shares.get(link.name)!.lt(floorOf(link, chain.method)));
  const use = useOf(chain, shares, budget);
  const state = use !== 'over' && tight.length > 0 ? 'tight' : use;

  return (
    <Calculator name="budget-sharing">
      <BudgetBar lang={lang} unit="mm" budget={budget.valueOf()} parts={budgetParts(withShares(chain, shares))} />
      <div class="link-sliders">
        {free.map((link) => (
          <div>
            <LinkSlider
              link={link}
              lang={lang}
              aspect="tolerance"
              value={shares.get(link.name)!}
              min={0.01}
              max={0.25}
              onInput={(value) => setShares(new Map([...shares, [link.name, value]]))}
            />
            <p class={tight.includes(link) ? 'process-floor broken' : 'process-floor'}>
              {say(SHARING.floor, lang, {
                process: pickText(study.file.dimensions[link.name]?.process, lang),
                floor: formatNumber(floorOf(link, chain.method), lang),
              })}
            </p>
          </div>
        ))}
      </div>
      <Toggles
        label={say(SHARING.presets, lang)}
        options={WAYS.map((value) => ({ value, label: say(SHARING[value], lang) }))}
        value={WAYS.find((way) => [...shares].every(([name, share]) => ways[way].get(name)!.equals(share)))}
        onChange={(way) => setShares(ways[way])}
      />
      <Verdict tone={TONES[state]} title={say(SHARING[state], lang)}>
        {say(SHARING[`${state}Why`], lang, { parts: tight.map(({ label }) => label.toLowerCase()).join(', ') })}
      </Verdict>
    </Calculator>
  );
}
