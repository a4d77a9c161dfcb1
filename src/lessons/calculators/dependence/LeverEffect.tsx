import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { MicrometreSlider } from '../../../ui/controls/MicrometreSlider.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { LEVER } from '../../../i18n/dependence.ts';
import { say } from '../../../i18n/language.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { micrometreText } from '../../../core/notation/micrometres.ts';
import { sizeBetween, toleranceOf } from '../../../core/solver/chain.ts';
import { ratio } from '../../../core/solver/exact.ts';
import { worstCaseTolerance } from '../../../core/methods/worst-case/limits.ts';
import type { Mechanism } from '../../../core/study/schema/mechanism.ts';
import { Calculator } from '../common/Calculator.tsx';
import { Trailing } from '../common/Trailing.tsx';
import { useUnpacked } from '../props/packed.ts';
import { linkOf, type StatisticalProps } from '../props/statistical-chain.ts';
import { DependenceChart } from './DependenceChart.tsx';
import { leverFactor } from './lever.ts';
import { LeverDrawing } from './LeverDrawing.tsx';

interface Props extends StatisticalProps {
  mechanism: Mechanism;
  /** The links that hold the position and the parallelism of the post's top face. */
  position: string;
  parallelism: string;
}

/** A part with a position and a parallelism tolerance, under an arm whose length multiplies the second. */
export function LeverEffect({ lang, chain, mechanism, position, parallelism }: Props): JSX.Element {
  const given = useUnpacked(chain);
  const [placed, tilted] = [linkOf(given, position), linkOf(given, parallelism)];
  const { left, right } = mechanism.parts[placed.part!]!.faces!;
  const width = ratio(right! - left!);
  const atRest = tilted.coefficient.add(1).mul(width).div(2);
  const [reach, setReach] = useState(atRest);
  const [tilt, setTilt] = useState(toleranceOf(tilted.size));
  const [way, setWay] = useState(1);

  const factor = leverFactor(reach, width);
  const requirement = useMemo(() => {
    const changed = { ...tilted, coefficient: factor, size: sizeBetween(tilt.div(-2), tilt.div(2)) };
    return { ...given, links: given.links.map((link) => (link === tilted ? changed : link)) };
  }, [given, reach, tilt]);
  const moved = worstCaseTolerance([placed, linkOf(requirement, parallelism)])
    .mul(way)
    .div(2);
  const production = useMemo(
    () => (
      <DependenceChart
        lang={lang}
        requirement={requirement}
        labels={[LEVER.apart, LEVER.together]}
        title={say(LEVER.axis, lang)}
      />
    ),
    [requirement, lang],
  );

  return (
    <Calculator name="lever-effect">
      <div class="beside">
        <LeverDrawing
          mechanism={mechanism}
          description={say(LEVER.picture, lang)}
          extension={reach.sub(atRest).valueOf()}
          position={toleranceOf(placed.size).valueOf()}
          parallelism={tilt.valueOf()}
          way={way}
        />
        <div>
          <Slider
            label={say(LEVER.reach, lang)}
            value={reach}
            text={lengthText(reach, lang)}
            min={width.div(2)}
            max={width.mul(3)}
            step={width.div(10)}
            onInput={setReach}
          />
          <MicrometreSlider
            lang={lang}
            label={say(LEVER.parallelism, lang)}
            value={tilt}
            range={[0, 0.06, 0.005]}
            colour={tilted.colour}
            onInput={setTilt}
          />
          <Toggles
            label={say(LEVER.extreme, lang)}
            options={[
              { value: 1, label: say(LEVER.highest, lang) },
              { value: -1, label: say(LEVER.lowest, lang) },
            ]}
            value={way}
            onChange={setWay}
          />
          <Readouts
            items={[
              ['2L/E − 1', formatNumber(factor, lang)],
              [say(LEVER.moved, lang), micrometreText(moved, lang, { signed: true })],
            ]}
          />
        </div>
      </div>
      <Trailing>{production}</Trailing>
    </Calculator>
  );
}
