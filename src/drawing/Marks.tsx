import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Mark } from './figure.ts';
import { pathOf } from './geometry.ts';
import { hatchLines } from './hatching.ts';
import type { Hatch } from './hatching.ts';

/** Paints fills, their hatching and lines, in order. */
export function Marks({ marks, hatch }: { marks: Mark[]; hatch?: Hatch }): JSX.Element {
  return useMemo(() => paint(marks, hatch), [marks, hatch]);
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
