import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { memo } from '../controls/memo.ts';
import type { Mark } from './figure.ts';
import { joinedPathOf, moveTo, ORIGIN, pathOf } from './geometry.ts';
import type { Point } from './geometry.ts';
import { hatchLines } from './hatching.ts';
import type { Hatch } from './hatching.ts';

interface MarksProps {
  marks: Mark[];
  /** Translates all the marks, which is much faster for the browser than drawing new paths. */
  shift?: Point;
  hatch?: Hatch;
  class?: string;
}

/** Paints fills, their hatching and lines, in order. */
export const Marks = memo(({ marks, shift = ORIGIN, hatch, class: name }: MarksProps): JSX.Element => {
  const paths = useMemo(() => paint(marks, hatch), [marks, hatch]);
  return (
    <g class={name} transform={shift === ORIGIN ? undefined : moveTo(shift)}>
      {paths}
    </g>
  );
});

function paint(marks: Mark[], hatch: Hatch | undefined): JSX.Element[] {
  const paths: JSX.Element[] = [];
  const draw = (name: string, data: string): void => {
    if (data) paths.push(<path class={name} d={data} />);
  };
  for (const mark of marks) {
    if (!mark.fill) {
      // A dashed line starts its pattern afresh at each corner, so only plain ones are joined.
      draw(`d-${mark.style}`, mark.style === 'thick' ? joinedPathOf(mark.paths) : pathOf(mark.paths));
      continue;
    }
    const data = pathOf(mark.paths, true);
    const material = mark.fill === 'void' || mark.fill === 'blackened' ? undefined : mark.fill;
    const [solid, dashed] = hatch && material ? hatchLines(mark.paths, material, hatch) : [[], []];
    const fill = material ? 'd-matter' : `d-${mark.fill}`;
    const isBare = solid.length + dashed.length === 0;
    draw(mark.outlined && isBare ? `${fill} d-thick` : fill, data);
    draw('d-hatch', pathOf(solid));
    draw('d-hatch d-hatch-dashed', pathOf(dashed));
    if (mark.outlined && !isBare) draw('d-thick', data);
  }
  return paths;
}
