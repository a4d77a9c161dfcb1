/** Where the faces of stacked blocks lie once their defects are magnified. */
import type { DrawnBlock } from '../../../paper/drawn.ts';
import { riseAt, stackTilt, type Tilt } from '../../../core/solver/deviation-domain.ts';
import { exact, ONE, ZERO, type Exact } from '../../../core/solver/exact.ts';
import { heightAt, type Block } from '../../../core/solver/form-defect.ts';
import { cornersOf } from './perspective.ts';
import { tiltOf } from '../../../paper/plain-blocks.ts';

export type Surface = (x: number, y: number) => number;

export interface Shape extends DrawnBlock {
  under: Surface;
  top: Surface;
}

/** A tilted or twisted face is bilinear, so four exact heights give all the others in floats. */
function bilinear(exactAt: (point: [Exact, Exact]) => Exact): Surface {
  const at = (x: Exact, y: Exact): number => exactAt([x, y]).valueOf();
  const [centre, onX, onY, onBoth] = [at(ZERO, ZERO), at(ONE, ZERO), at(ZERO, ONE), at(ONE, ONE)];
  return (x, y) => centre + (onX - centre) * x + (onY - centre) * y + (onBoth - onX - onY + centre) * x * y;
}

/** The shapes of stacked blocks of one height. Each touches the block below without sinking into it. */
export function shapesOf(blocks: readonly DrawnBlock[], height: number, magnification: number): Shape[] {
  const shapes: Shape[] = [];
  const below: Tilt[] = [];
  for (const block of blocks) {
    below.push(tiltOf(block.seat ?? [0, 0]));
    const slope = stackTilt(below);
    const rise = bilinear((point) => riseAt(slope, point));
    const plane: Surface = (x, y) => magnification * rise(x, y);
    const base = shapes.at(-1);
    const shared = base ? cornersOf(Math.min(base.a, block.a), Math.min(base.b, block.b)) : [];
    const lift = base ? Math.max(...shared.map(([x, y]) => base.top(x, y) - plane(x, y))) : 0;
    const face: Block = {
      a: exact(block.a),
      b: exact(block.b),
      tilt: tiltOf(block.tilt),
      flatness: exact(block.flatness ?? 0),
    };
    const relief = bilinear((point) => heightAt(face, point));
    const under: Surface = (x, y) => lift + plane(x, y);
    const top: Surface = (x, y) => under(x, y) + height + magnification * ((block.rise ?? 0) + relief(x, y));
    shapes.push({ ...block, under, top });
    below.push(face.tilt);
  }
  return shapes;
}
