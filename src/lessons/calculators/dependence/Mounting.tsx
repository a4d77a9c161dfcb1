import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { MicrometreSlider } from '../../../ui/controls/MicrometreSlider.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { MechanismView } from '../../../ui/drawing/MechanismView.tsx';
import { PartsList } from '../../../ui/drawing/PartsList.tsx';
import type { DrawnCondition } from '../../../paper/drawn.ts';
import type { DrawnLink } from '../../../paper/drawn.ts';
import { DEPENDENCE, MOUNTINGS } from '../../../i18n/dependence.ts';
import { say } from '../../../i18n/language.ts';
import { micrometreText } from '../../../core/notation/micrometres.ts';
import { toleranceOf } from '../../../core/solver/chain.ts';
import { ratio, sum, ZERO } from '../../../core/solver/exact.ts';
import { partOf } from '../../../core/solver/mechanism.ts';
import type { Mechanism } from '../../../core/study/schema/mechanism.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import { linkOf, type StatisticalProps } from '../props/statistical-chain.ts';
import { DependenceChart } from './DependenceChart.tsx';

export interface MountingProps extends StatisticalProps {
  kind: keyof typeof MOUNTINGS;
  mechanism: Mechanism;
  condition: DrawnCondition;
  /** The links of the identical parts. */
  twins: DrawnLink[];
  /** Adds the parts list, for a mechanism that the lesson has not shown yet. */
  listsParts?: boolean;
}

/** How far the parts or the gap, whichever moves more, are drawn from rest when the batch is at its limit. */
const TRAVEL = 3.6;

/** Identical parts of one batch: what its setting does to one assembly, and what that makes of a whole production. */
export function Mounting({ lang, chain, kind, mechanism, condition, twins, listsParts }: MountingProps): JSX.Element {
  const requirement = useUnpacked(chain);
  const [offset, setOffset] = useState(ZERO);
  const links = twins.map(({ name }) => linkOf(requirement, name));
  const half = toleranceOf(links[0]!.size).div(2);
  const effect = sum(links.map(({ coefficient }) => coefficient));
  const by = (TRAVEL * offset.div(half).valueOf()) / Math.max(1, effect.abs().valueOf());
  const parts = twins.map(({ from }) => partOf(from));
  // The element is memoised, so that the assemblies are not drawn again while the slider moves.
  const production = useMemo(
    () => <DependenceChart lang={lang} requirement={requirement} labels={[DEPENDENCE.apart, DEPENDENCE.together]} />,
    [requirement, lang],
  );

  return (
    <Calculator name={`mounting-${kind}`}>
      <div class="beside">
        <MechanismView
          mechanism={mechanism}
          lang={lang}
          conditions={[condition]}
          links={twins}
          highlight={{ parts }}
          stretches={twins.map(({ from, to }) => ({ from, to, by }))}
        />
        <div>
          <MicrometreSlider
            lang={lang}
            label={say(MOUNTINGS[kind].slider, lang)}
            value={offset}
            range={[half.neg(), half, ratio(1, 100)]}
            onInput={setOffset}
          />
          <Verdict
            title={say(DEPENDENCE.moved, lang, { by: micrometreText(offset.mul(effect), lang, { signed: true }) })}
          >
            {say(MOUNTINGS[kind].why, lang)}
          </Verdict>
        </div>
      </div>
      {listsParts && <PartsList mechanism={mechanism} lang={lang} highlight={parts} />}
      {production}
    </Calculator>
  );
}
