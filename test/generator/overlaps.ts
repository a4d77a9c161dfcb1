import { edgesOf, intersect, merge } from '../../src/ui/drawing/geometry.ts';
import type { Interval, Point } from '../../src/ui/drawing/geometry.ts';
import { outliner } from '../../src/ui/drawing/outliner.ts';
import { poseOf } from '../../src/ui/drawing/pose.ts';
import type { Mechanism } from '../../src/core/study/schema/mechanism.ts';

const PITCH = 0.5;
const PHASE = 0.0137;

/** Where a ring cuts each horizontal line, by the line's number. */
function scan(ring: Point[]): [number, Interval][] {
  const crossings = new Map<number, number[]>();
  for (const [[x0, y0], [x1, y1]] of edgesOf(ring)) {
    for (let line = Math.ceil((Math.min(y0, y1) - PHASE) / PITCH); line * PITCH + PHASE < Math.max(y0, y1); line++) {
      if (!crossings.has(line)) crossings.set(line, []);
      crossings.get(line)!.push(x0 + ((line * PITCH + PHASE - y0) * (x1 - x0)) / (y1 - y0));
    }
  }
  return [...crossings].flatMap(([line, xs]) =>
    xs.sort((a, b) => a - b).flatMap((x, i): [number, Interval][] => (i % 2 ? [[line, [xs[i - 1]!, x]]] : [])),
  );
}

/** The matter of each part, holes taken out, on lines half a millimetre apart. Only the upper half: both are alike. */
export function matterOf(mechanism: Mechanism): Map<string, Map<number, Interval[]>> {
  const pose = poseOf(mechanism);
  return new Map(
    Object.keys(mechanism.parts).map((id) => {
      const lines = new Map<number, Interval[]>();
      for (const { fill, paths } of outliner(mechanism, id, pose).atRest.marks) {
        for (const [line, span] of fill ? paths.filter((ring) => ring.some(([, y]) => y > 0)).flatMap(scan) : []) {
          const known = lines.get(line) ?? [];
          const around: Interval[] = [
            [-Infinity, span[0]],
            [span[1], Infinity],
          ];
          lines.set(line, fill === 'void' ? intersect(known, around) : merge([...known, span]));
        }
      }
      return [id, lines];
    }),
  );
}

/** The pairs of parts that share some matter, by their English names. */
export function overlaps(mechanism: Mechanism): string[] {
  const parts = [...matterOf(mechanism)];
  const nameOf = (id: string): string => (mechanism.parts[id]!.name as { en: string }).en;
  return parts.flatMap(([id, lines], rank) =>
    parts
      .slice(rank + 1)
      .filter(([, others]) =>
        [...lines].some(([line, spans]) => others.has(line) && intersect(spans, others.get(line)!).length),
      )
      .map(([other]) => [nameOf(id), nameOf(other)].sort().join(' in ')),
  );
}
