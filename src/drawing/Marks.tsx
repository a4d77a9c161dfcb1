import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { shiftBetween } from './figure.ts';
import type { Mark } from './figure.ts';
import { moveTo, pathOf } from './geometry.ts';
import { hatchLines } from './hatching.ts';
import type { Hatch } from './hatching.ts';

/** Paints fills, their hatching and lines, in order. */
export function Marks({ marks, hatch, class: name }: { marks: Mark[]; hatch?: Hatch; class?: string }): JSX.Element {
  // Most parts only slide while a size changes. Their paths are kept and shifted, which spares the browser too.
  const painted = useRef<{ marks: Mark[]; hatch?: Hatch; paths: JSX.Element }>();
  const last = painted.current;
  const shift = last && last.hatch === hatch ? shiftBetween(last.marks, marks) : undefined;
  if (!shift) painted.current = { marks, hatch, paths: paint(marks, hatch) };
  return (
    <g class={name} transform={shift?.some(Boolean) ? moveTo(shift) : undefined}>
      {painted.current!.paths}
    </g>
  );
}

function paint(marks: Mark[], hatch: Hatch | undefined): JSX.Element {
  const paths = marks.flatMap((mark): [name: string, data: string][] => {
    if (!mark.fill) return [[mark.style, pathOf(mark.paths)]];
    const data = pathOf(mark.paths, true);
    if (mark.fill === 'void') return [['void', data]];
    const [solid, dashed] = hatch ? hatchLines(mark.paths, mark.fill, hatch) : [[], []];
    return [
      ['matter', data],
      ['hatch', pathOf(solid)],
      ['hatch d-hatch-dashed', pathOf(dashed)],
    ];
  });
  return <>{paths.map(([name, data]) => (data ? <path class={`d-${name}`} d={data} /> : null))}</>;
}
