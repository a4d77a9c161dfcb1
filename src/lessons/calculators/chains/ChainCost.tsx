import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { SignedSum } from '../../../ui/controls/SignedSum.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { MechanismView } from '../../../ui/drawing/MechanismView.tsx';
import { DETOUR } from '../../../i18n/chains.ts';
import { pickText, say } from '../../../i18n/language.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { lengthText } from '../../../core/notation/length.ts';
import type { Requirement } from '../../../core/solver/chain.ts';
import { decimalPlaces, ratio, type Exact } from '../../../core/solver/exact.ts';
import { directionOf, facesOf, partOf, type FaceId } from '../../../core/solver/mechanism.ts';
import { shareBudget, widthWith } from '../../../core/solver/share.ts';
import { budgetOf } from '../../../core/solver/solve.ts';
import { Calculator } from '../common/Calculator.tsx';
import { relativeCost } from '../common/relative-cost.ts';
import { useUnpacked } from '../props/packed.ts';
import { routed, type Routed } from '../props/routed.ts';
import type { StudyProps } from '../props/shown-study.ts';

interface Scheme {
  label: string;
  /** Other faces of one part, through which its link is made to pass. */
  via: FaceId[];
}

interface Props extends StudyProps {
  schemes: [Scheme, ...Scheme[]];
}

/** The chain with one part's link cut into several: a1′, a1″ and so on. */
function detour({ mechanism, requirement, steps }: Routed, via: FaceId[]): [Routed['steps'], Requirement] {
  const faces = facesOf(mechanism);
  const pieces = steps.flatMap((step) => {
    const link = requirement.links.find(({ name }) => name === step.name)!;
    const stops = [step.from, ...via.filter((face) => partOf(face) === step.part), step.to];
    return stops.slice(1).map((to, index) => {
      const span = { from: stops[index]!, to };
      const name = step.name + "'".repeat(stops.length > 2 ? index + 1 : 0);
      const sign = directionOf(faces, span);
      return { step: { ...step, ...span, name, sign }, link: { ...link, name, coefficient: ratio(sign) } };
    });
  });
  return [pieces.map(({ step }) => step), { ...requirement, links: pieces.map(({ link }) => link) }];
}

function equalShares(requirement: Requirement): Exact[] {
  const names = requirement.links.map(({ name }) => name);
  return [...shareBudget(requirement, names, budgetOf(requirement)!)!.values()];
}

/** Dimensions one part in several ways, and shows what each extra link takes from the others. */
export function ChainCost({ study: packed, lang, schemes }: Props): JSX.Element {
  const minimal = routed(useUnpacked(packed));
  const { mechanism, condition } = minimal;
  const [scheme, setScheme] = useState(schemes[0]);
  const [steps, requirement] = detour(minimal, scheme.via);
  const [shares, widest] = [equalShares(requirement), equalShares(minimal.requirement)];
  const [share, kept] = [shares[0]!, widest[0]!];
  const longer = steps.length > minimal.steps.length;
  const symbols = steps.map(({ name, sign, colour }) => ({
    sign,
    colour,
    term: <LinkSymbol name={name} lang={lang} colour={colour} />,
  }));

  return (
    <Calculator name="chain-cost">
      <Toggles
        label={say(DETOUR.schemes, lang)}
        options={schemes.map((value) => ({ value, label: pickText(value.label, lang) }))}
        value={scheme}
        onChange={setScheme}
      />
      <div class="beside">
        <MechanismView
          mechanism={mechanism}
          lang={lang}
          conditions={[condition]}
          links={steps}
          reserveRows={minimal.steps.length + Math.max(...schemes.map(({ via }) => via.length))}
        />
        <div>
          <p class="formula">
            <LinkSymbol name={condition.name} lang={lang} /> = <SignedSum terms={symbols} />
          </p>
          <div class="slices" aria-hidden="true">
            <p>
              <LinkSymbol name={condition.name} aspect="tolerance" lang={lang} /> ={' '}
              {lengthText(budgetOf(requirement)!, lang)}
            </p>
            {symbols.map(({ colour, term }) => (
              <span class={colour}>{term}</span>
            ))}
          </div>
          <Readouts
            items={[
              [say(DETOUR.links, lang), steps.length],
              [
                say(DETOUR.each, lang),
                (decimalPlaces(share)! > 3 ? '≈\u00a0' : '') + lengthText(share, lang, { atMost: 3 }),
              ],
              [say(DETOUR.cost, lang), `×\u00a0${formatNumber(relativeCost(shares, widest), lang, { atMost: 2 })}`],
            ]}
          />
          <Verdict tone={longer ? 'bad' : 'good'} title={say(longer ? DETOUR.longer : DETOUR.minimal, lang)}>
            {say(longer ? DETOUR.longerWhy : DETOUR.minimalWhy, lang, {
              kept: lengthText(kept, lang),
              width: lengthText(widthWith(requirement, new Map(steps.map(({ name }) => [name, kept]))), lang),
              budget: lengthText(budgetOf(requirement)!, lang),
            })}
          </Verdict>
        </div>
      </div>
    </Calculator>
  );
}
