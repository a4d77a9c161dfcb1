import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { Arrow } from '../../../ui/drawing/Arrow.tsx';
import { labelOf } from '../../../ui/drawing/label.ts';
import { SHEET_WIDTH } from '../../../ui/drawing/metrics.ts';
import type { ShownLink } from '../props/shown-chain.ts';

interface Props {
  description: string;
  condition: string;
  /** The distance from the axis to the guard, the pulley's diameter and the belt's thickness. */
  links: ShownLink[];
  /** How far each is from its mid size, in millimetres. */
  offsets: number[];
}

const [X, Y] = [200, 130];
/** Drawing units to a millimetre of offset. */
const GAIN = 22;

/** A belt round a pulley, facing a guard, with the chain of the gap between them. */
export function BeltDrawing({ description, condition, links, offsets }: Props): JSX.Element {
  const hatch = useId();
  const [frame, pulley, belt] = links as [ShownLink, ShownLink, ShownLink];
  const [far = 0, wide = 0, thick = 0] = offsets;
  const radius = 90 + (GAIN * wide) / 2;
  const outer = radius + 20 + GAIN * thick;
  const guard = X + 176 + GAIN * far;
  const half = (r: number): string => `M30 ${Y - r}H${X}A${r} ${r} 0 0 1 ${X} ${Y + r}H30`;
  const band = `${half(outer)}V${Y + radius}H${X}A${radius} ${radius} 0 0 0 ${X} ${Y - radius}H30Z`;
  const plate = `M${guard} 8h26v244h-26z`;
  const arrows = [
    { name: condition, colour: 'd-condition d-open', start: X + outer, end: guard, across: 276 },
    { ...belt, start: X + outer, end: X + radius, across: 276 },
    { ...pulley, start: X + radius, end: X, across: 304, rest: '/2' },
    { ...frame, start: X, end: guard, across: 332 },
  ];
  return (
    <div class="drawing">
      <svg viewBox={`0 0 ${SHEET_WIDTH} 342`} role="img" aria-label={description}>
        <rect class="d-gap" x={X + outer} y={Y - 16} width={guard - X - outer} height={32} />
        <g class={pulley.colour}>
          {[radius, radius - 12, 28].map((r) => (
            <circle class="d-matter d-thick" cx={X} cy={Y} r={r} />
          ))}
        </g>
        <circle class="d-void d-thick" cx={X} cy={Y} r={16} />
        <g class={belt.colour}>
          <path d={band} fill="currentColor" fill-opacity="0.3" />
          <path class="d-thick" d={half(outer) + half(radius)} />
        </g>
        <g class={frame.colour}>
          <pattern id={hatch} width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
            <path class="d-hatch" d="M3 0v7" />
          </pattern>
          <path class="d-matter" d={plate} />
          <path d={plate} fill={`url(#${hatch})`} />
          <path class="d-thick" d={`M${guard} 8v244m26 0V8`} />
        </g>
        <path class="d-centre" d={`M${X - 104} ${Y}H${X + outer}M${X} 8V252`} />
        <path class="d-step" d={`M${X} 252V332M${X + radius} ${Y}V304M${X + outer} ${Y}V276M${guard} 252V332`} />
        {arrows.map(({ name, colour, start, end, across, ...more }) => {
          const label = { ...labelOf(name), ...('rest' in more && { rest: more.rest }) };
          const isBeside = name === belt.name;
          const labelSpan: [number, number] = isBeside
            ? [end - 28, end - 4]
            : [Math.min(start, end), Math.max(start, end)];
          const line = { axis: 'horizontal' as const, start, end, across, place: 0.5, labelSpan, label };
          return <Arrow line={line} name={name} class={colour} double={name === condition} />;
        })}
      </svg>
    </div>
  );
}
