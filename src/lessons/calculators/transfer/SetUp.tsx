import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Gauge } from '../../../ui/controls/Gauge.tsx';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { MechanismView } from '../../../ui/drawing/MechanismView.tsx';
import { PartsList } from '../../../ui/drawing/PartsList.tsx';
import { pickText, say } from '../../../i18n/language.ts';
import { SET_UP } from '../../../i18n/transfer.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { readSize } from '../../../core/notation/read-size.ts';
import { limitOf, midOf, resultantOf } from '../../../core/solver/chain.ts';
import { isPositive, larger, smaller, type Exact } from '../../../core/solver/exact.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import { routed } from '../props/routed.ts';
import type { StudyProps } from '../props/shown-study.ts';
import { linksOf } from './transfer.ts';

/** The limits that someone proposes for the second manufacturing dimension. */
interface Proposal {
  label: string;
  size: string;
}

/** Drawing units for a millimetre of deviation. */
const MAGNIFIED = 12;
const STYLE = { decimals: 2 };

/** A part in its set-up: move each tool within its limits, and see whether the part is to drawing. */
export function SetUp({
  study: packed,
  lang,
  proposals,
}: StudyProps & { proposals: [Proposal, ...Proposal[]] }): JSX.Element {
  const { mechanism, requirement, condition, steps } = routed(useUnpacked(packed));
  const [proposal, setProposal] = useState(proposals[0]);
  const [wanted, setWanted] = useState<Record<string, Exact>>({});

  const [first, second] = linksOf(requirement);
  const proposed = useMemo(() => readSize(proposal.size), [proposal]);
  const tools = [first, { ...second, size: proposed }].map((link) => {
    const [min, max] = [limitOf(link.size, 'min'), limitOf(link.size, 'max')];
    const value = larger(min, smaller(max, wanted[link.name] ?? midOf(link.size)));
    return { ...link, min, max, value, step: steps.find(({ name }) => name === link.name)! };
  });
  const length = resultantOf(tools, (link) => tools.find(({ name }) => name === link.name)!.value);
  const [missing, extra] = [requirement.min!.sub(length), length.sub(requirement.max!)];
  const excess = larger(missing, extra);
  const met = !isPositive(excess);

  return (
    <Calculator name="set-up">
      <Toggles
        label={say(SET_UP.sheets, lang)}
        options={proposals.map((value) => ({ value, label: pickText(value.label, lang) }))}
        value={proposal}
        onChange={setProposal}
      />
      <div class="beside">
        <div>
          <MechanismView
            mechanism={mechanism}
            lang={lang}
            conditions={[{ ...condition, state: met ? 'met' : 'unmet' }]}
            links={steps}
            stretches={tools.map(({ step: { from, to }, value, size }) => ({
              from,
              to,
              by: MAGNIFIED * value.sub(size.nominal).valueOf(),
            }))}
          />
          <PartsList mechanism={mechanism} lang={lang} />
        </div>
        <div>
          {tools.map(({ name, step: { colour }, value, min, max }) => (
            <Slider
              label={<LinkSymbol name={name} lang={lang} colour={colour} />}
              colour={colour}
              value={value}
              text={lengthText(value, lang, STYLE)}
              min={min}
              max={max}
              step={0.01}
              ends={[formatNumber(min, lang), formatNumber(max, lang)]}
              onInput={(to) => setWanted({ ...wanted, [name]: to })}
            />
          ))}
          <Gauge
            lang={lang}
            domain={[requirement.min!.sub(0.25), requirement.max!.add(0.25)]}
            min={requirement.min}
            max={requirement.max}
            value={length}
          >
            <LinkSymbol name={requirement.name} lang={lang} /> = {formatNumber(length, lang, STYLE)}
          </Gauge>
        </div>
      </div>
      <Verdict tone={met ? 'good' : 'bad'} title={say(met ? SET_UP.good : SET_UP.bad, lang)}>
        {say(met ? SET_UP.goodWhy : isPositive(missing) ? SET_UP.short : SET_UP.long, lang, {
          length: lengthText(length, lang, STYLE),
          excess: lengthText(excess, lang),
        })}
      </Verdict>
    </Calculator>
  );
}
