import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Arrow } from '../../../ui/drawing/Arrow.tsx';
import { partColour } from '../../../paper/part-colours.ts';
import { mapMarks, placedMarks } from '../../../ui/drawing/figure.ts';
import { moveTo, pathOf, type Point } from '../../../ui/drawing/geometry.ts';
import { chooseHatches } from '../../../ui/drawing/hatching.ts';
import { labelOf } from '../../../ui/drawing/label.ts';
import { Marks } from '../../../ui/drawing/Marks.tsx';
import { MathLabel } from '../../../ui/drawing/MathLabel.tsx';
import { SHEET_WIDTH } from '../../../ui/drawing/metrics.ts';
import { poseOf } from '../../../ui/drawing/pose.ts';
import { fitSection } from '../../../ui/drawing/section.ts';
import type { Mechanism } from '../../../core/study/schema/mechanism.ts';

interface Props {
  /** The overhung arm: its post is part 2, its arm part 3 and its pad part 5. */
  mechanism: Mechanism;
  description: string;
  /** How much further out the pad is than on the drawing at rest. */
  extension: number;
  /** The post's position and parallelism tolerances, in millimetres. */
  position: number;
  parallelism: number;
  /** 1 for the highest pad, −1 for the lowest. */
  way: number;
}

/** Sheet units to a millimetre of defect. */
const GAIN = 150;
const ROOM = { left: 14, top: 78, right: 322, bottom: 330 };
/** From the end of the arm to the axis of the pad, in drawing units. */
const PAD_INSET = 12;

/** A dimension line with an arrow at each end. */
function Measure({ name, from, to, y }: { name: string; from: number; to: number; y: number }): JSX.Element {
  const head = (x: number, way: number): string => `M${x} ${y}l${8 * way} -2.5v5z`;
  return (
    <>
      <path class="d-thin" d={`M${from} ${y}H${to}`} />
      <path class="d-head" d={head(from, 1) + head(to, -1)} />
      <g transform={moveTo([from + 0.7 * (to - from), y - 6])}>
        <MathLabel {...labelOf(name)} anchor="middle" />
      </g>
    </>
  );
}

/** An arm on a post whose top face is as high, or as low, and as tilted as its tolerances allow. */
export function LeverDrawing({ mechanism, description, extension, position, parallelism, way }: Props): JSX.Element {
  const { draw, box, hatches } = useMemo(() => {
    const fitted = fitSection(mechanism, ROOM);
    return { ...fitted, hatches: chooseHatches(fitted.draw(poseOf(mechanism)).parts) };
  }, [mechanism]);
  const pose = poseOf(mechanism, [{ from: '3.left', to: '3.right', by: extension }]);
  const { parts, faces, guides } = draw(pose);
  const at = (face: string): number => faces.get(face)!.at;
  const [left, right, seat, top] = [at('2.left'), at('2.right'), at('2.top'), at('5.top')];
  const scale = (right - left) / (pose.get('2.right')! - pose.get('2.left')!);
  const [axis, pad] = [(left + right) / 2, at('3.right') - PAD_INSET * scale];

  // The angle is small, so a shear stands for the rotation of all that lies on the face.
  const lift = (x: number): number => way * GAIN * (position / 2 + (parallelism * (x - right)) / (right - left));
  const tilt = ([x, y]: Point): Point => [x, y < seat + 0.01 ? y - lift(x) : y];
  const [half, raised] = [(GAIN * position) / 2, top - lift(pad)];
  const arrow = { axis: 'vertical' as const, start: box.bottom, end: raised, across: 462, place: 0.5 };
  const colourOf = (part: string): string => `link-${partColour(mechanism, part)}`;

  return (
    <div class="drawing">
      <svg viewBox={`0 0 ${SHEET_WIDTH} ${Math.round(box.bottom + 44)}`} role="img" aria-label={description}>
        {parts.map((part) => (
          <g class={`d-part ${colourOf(part.id)}`} data-part={part.id}>
            <Marks marks={mapMarks(placedMarks(part), tilt)} hatch={hatches.get(part.id)} />
          </g>
        ))}
        <Marks marks={mapMarks(guides, tilt)} />
        <rect class="d-gap" x={left - 16} y={seat - half} width={right - left + 32} height={2 * half} />
        <path class={`d-face d-lit ${colourOf('2')}`} d={pathOf([[tilt([left, seat]), tilt([right, seat])]])} />
        <g transform={moveTo([left - 20, seat + 5])}>
          <MathLabel {...labelOf('t1')} anchor="end" />
        </g>
        <path class="d-hidden" d={`M${pad + 30} ${top}H436`} />
        <path
          class="d-extension"
          d={[
            `M${axis} ${at('3.top') - 22}V20M${pad} ${raised - 8}V20`,
            `M${left} ${box.bottom + 3}v34M${right} ${box.bottom + 3}v34`,
            `M${pad + 18} ${raised}H468M${box.right + 3} ${box.bottom}H468`,
          ].join('')}
        />
        <Measure name="L" from={axis} to={pad} y={26} />
        <Measure name="E" from={left} to={right} y={box.bottom + 31} />
        <Arrow
          line={{ ...arrow, label: labelOf('Jh'), labelSpan: [seat + 30, seat + 50] }}
          name="Jh"
          class="d-condition d-open"
          double
        />
      </svg>
    </div>
  );
}
