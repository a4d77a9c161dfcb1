import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BlocksView } from '../../../ui/charts/blocks/BlocksView.tsx';
import { faceOf, tiltOf, type Milliradians, type PlainFace } from '../../../paper/plain-blocks.ts';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { DOMAINS } from '../../../i18n/domains.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { printer } from '../../../core/notation/printer.ts';
import { inclusionOf, parallelismDomain } from '../../../core/solver/deviation-domain.ts';
import { Calculator } from '../common/Calculator.tsx';
import { DomainChart, outlineOf } from './DomainChart.tsx';
import { ParallelismVerdict } from './ParallelismVerdict.tsx';
import { TILT_REACH, tiltMark, TiltSliders } from './TiltControls.tsx';
import './domains.css';

/** One face moved by its torsor, and its point in the rhombus of a parallelism. */
export function TiltedFace({ lang, face }: { lang: Language; face: PlainFace }): JSX.Element {
  const [tilt, setTilt] = useState<Milliradians>([0.3, 0.2]);
  const [rise, setRise] = useState(0);
  const parallelism = faceOf(face);
  const { worst, met } = inclusionOf([tiltOf(tilt)], parallelism);
  const controls = { lang, name: say(DOMAINS.face, lang), tilt, colour: 'link-0', onChange: setTilt };
  return (
    <Calculator name="tilted-face">
      <div class="domain-pair">
        <BlocksView
          description={say(DOMAINS.facePicture, lang)}
          blocks={[{ ...face, tilt, rise }]}
          zone={{ tolerance: face.tolerance, met }}
          annotated
        />
        <DomainChart
          lang={lang}
          description={say(DOMAINS.rhombus, lang)}
          reach={TILT_REACH}
          outlines={[
            outlineOf(parallelismDomain(parallelism), { colour: 'link-0', label: say(DOMAINS.allowed, lang) }),
          ]}
          marks={[tiltMark(controls)]}
        />
      </div>
      <div class="control-grid">
        <TiltSliders {...controls} />
        <Slider
          label={say(DOMAINS.tz, lang)}
          colour="link-0"
          value={rise}
          text={printer(lang).mm(rise, 2)}
          min={-0.1}
          max={0.1}
          step={0.01}
          onInput={(value) => setRise(value.valueOf())}
        />
      </div>
      <ParallelismVerdict lang={lang} defect={worst} tolerance={parallelism.tolerance} />
    </Calculator>
  );
}
