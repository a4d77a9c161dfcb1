import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BudgetBar } from '../../../ui/charts/BudgetBar.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { pickText, say } from '../../../i18n/language.ts';
import { SHORTFALL } from '../../../i18n/sharing.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { exact, isPositive, sum } from '../../../core/solver/exact.ts';
import { floorsOf, withShares } from '../../../core/solver/share.ts';
import { budgetOf } from '../../../core/solver/solve.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import { shownChain } from '../props/shown-chain.ts';
import type { StudyProps } from '../props/shown-study.ts';
import { budgetParts, freeNames, leftOver } from './spending.ts';
import './sharing.css';

interface Remedy {
  label: string;
  /** The tolerance that the change makes possible on some links. */
  holds?: Record<string, number>;
  /** The link that the change takes out of the chain. */
  removes?: string;
}

interface Props extends StudyProps {
  /** The maximum that the slider starts from. */
  asked: number;
  remedies: Remedy[];
}

/** Every part at the best that its process holds, under a limit that comes down; and the changes that make room. */
export function Shortfall({ study: packed, lang, asked, remedies }: Props): JSX.Element {
  const drawn = shownChain(useUnpacked(packed), lang);
  const [max, setMax] = useState(exact(asked));
  const [chosen, setChosen] = useState<Remedy[]>([]);

  const links = drawn.links.filter(({ name }) => !chosen.some(({ removes }) => removes === name));
  const held = chosen.flatMap(({ holds = {} }) =>
    Object.entries(holds).map(([name, to]) => [name, exact(to)] as const),
  );
  const shares = new Map([...floorsOf(drawn, freeNames(drawn)), ...held]);
  const chain = withShares({ ...drawn, links, max }, shares);
  const [left, needed] = [leftOver(chain), sum(freeNames(chain).map((name) => shares.get(name)!))];
  const state = !isPositive(left) ? 'spent' : needed.gt(left) ? 'floors' : 'possible';

  return (
    <Calculator name="shortfall">
      <BudgetBar lang={lang} unit="mm" budget={budgetOf(chain)!.valueOf()} parts={budgetParts(chain)} />
      <div class="control-grid">
        <Slider
          label={say(SHORTFALL.max, lang)}
          value={max}
          text={lengthText(max, lang, { decimals: 2 })}
          min={drawn.min!.add(0.1)}
          max={drawn.max!}
          step={0.01}
          onInput={setMax}
        />
        <div class="remedies" role="group" aria-label={say(SHORTFALL.remedies, lang)}>
          {remedies.map((remedy) => (
            <label>
              <input
                type="checkbox"
                autocomplete="off"
                checked={chosen.includes(remedy)}
                onChange={({ currentTarget: { checked } }) =>
                  setChosen(checked ? [...chosen, remedy] : chosen.filter((other) => other !== remedy))
                }
              />
              {pickText(remedy.label, lang)}
            </label>
          ))}
        </div>
      </div>
      <Verdict tone={state === 'possible' ? 'good' : 'bad'} title={say(SHORTFALL[state], lang)}>
        {say(state === 'spent' ? SHORTFALL.spentWhy : SHORTFALL.floorsWhy, lang, {
          left: lengthText(left, lang),
          needed: lengthText(needed, lang),
        })}
      </Verdict>
    </Calculator>
  );
}
