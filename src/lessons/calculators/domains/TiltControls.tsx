import type { JSX } from 'preact';
import type { Milliradians } from '../../../paper/plain-blocks.ts';
import type { Mark } from '../../../ui/charts/PlaneMarks.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { DOMAINS } from '../../../i18n/domains.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { printer } from '../../../core/notation/printer.ts';

interface TiltProps {
  lang: Language;
  /** Whose tilt it is. */
  name: string;
  tilt: Milliradians;
  colour: string;
  onChange: (tilt: Milliradians) => void;
}

/** How far one face can be tilted, in milliradians. */
export const TILT_REACH: Milliradians = [1.8, 0.9];
const STEP = 0.05;

/** The point of a tilt that can be dragged. */
export function tiltMark({ lang, name, tilt, colour, onChange }: TiltProps): Mark {
  const { mrad } = printer(lang);
  const spoken = say(DOMAINS.point, lang, { name, rx: mrad(tilt[0]), ry: mrad(tilt[1]) });
  return {
    at: tilt,
    colour,
    move: { name: spoken, step: STEP, onMove: ([rx, ry]) => onChange([rx.valueOf(), ry.valueOf()]) },
  };
}

/** The sliders of rx and ry. */
export function TiltSliders({ lang, name, tilt, colour, onChange }: TiltProps): JSX.Element {
  return (
    <>
      {(['rx', 'ry'] as const).map((key, axis) => (
        <Slider
          label={
            <>
              <span class="sr-only">{name}, </span>
              {say(DOMAINS[key], lang)}
            </>
          }
          colour={colour}
          value={tilt[axis]!}
          text={printer(lang).mrad(tilt[axis]!, 2)}
          min={-TILT_REACH[axis]!}
          max={TILT_REACH[axis]!}
          step={STEP}
          onInput={(value) => onChange(axis === 0 ? [value.valueOf(), tilt[1]] : [tilt[0], value.valueOf()])}
        />
      ))}
    </>
  );
}
