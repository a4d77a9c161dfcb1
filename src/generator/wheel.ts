import type { Shape } from '../core/study/schema/outline.ts';
import type { Piece } from './layout.ts';

export interface Wheel {
  kind: 'gear' | 'pinion' | 'pulley' | 'flatPulley' | 'roller';
  /** The faces of the hub. */
  left: number;
  right: number;
  /** The sides of the rim, where they are not those of the hub: it may be narrower, or overhang on the left. */
  rimLeft?: number;
  rimRight?: number;
  bore: number;
  hub: number;
  radius: number;
}

const TOOTH_DEPTH = 4.5;

/** The outer edge of a rim, from left to right. */
function tread({ kind, radius }: Wheel, from: number, to: number): string {
  const middle = (from + to) / 2;
  if (kind === 'roller') return `${from} ${radius} r2, ${to} ${radius} r2`;
  if (kind === 'flatPulley')
    return `${from} ${radius}, ${from + 2} ${radius}, ${from + 2} ${radius - 2.5}, ${to - 2} ${radius - 2.5}, ${to - 2} ${radius}, ${to} ${radius}`;
  if (kind === 'pulley')
    return `${from} ${radius}, ${middle - 4.5} ${radius}, ${middle - 2.3} ${radius - 6}, ${middle + 2.3} ${radius - 6}, ${middle + 4.5} ${radius}, ${to} ${radius}`;
  return `${from} ${radius - TOOTH_DEPTH}, ${to} ${radius - TOOTH_DEPTH}`;
}

/** A gear, pulley or roller. */
export function wheel(spec: Wheel): Piece {
  const { kind, left, right, rimLeft = left, rimRight = right, bore, hub, radius } = spec;
  const step = rimLeft < left ? hub + 2 : hub;
  const body = [
    `${left} ${bore}`,
    ...(rimLeft === left ? [] : [`${left} ${step}, ${rimLeft} ${step}`]),
    tread(spec, rimLeft, rimRight),
    ...(rimRight === right ? [] : [`${rimRight} ${hub}, ${right} ${hub}`]),
    `${right} ${bore}`,
  ];
  const isToothed = kind === 'gear' || kind === 'pinion';
  const teeth: Shape[] = [
    { box: `${rimLeft} ${radius - TOOTH_DEPTH}, ${rimRight} ${radius} c0.8`, material: 'uncut' },
    { line: `${rimLeft - 1.5} ${radius - 2}, ${rimRight + 1.5} ${radius - 2}`, style: 'centre' },
  ];
  const rim = isToothed ? 'teeth' : 'rim';
  return {
    kind,
    faces: {
      left,
      right,
      ...(rimLeft !== left && { [`${rim}-left`]: rimLeft }),
      ...(rimRight !== right && { [`${rim}-right`]: rimRight }),
    },
    outline: [{ polygon: body.join(', ') }, ...(isToothed ? teeth : [])],
    balloon: [(Math.max(left, rimLeft) + rimRight) / 2, radius - 8],
  };
}

/** The face of a wheel that would rub on a wall to its left. */
export const leftFlank = ({ faces }: Piece): 'teeth-left' | 'rim-left' | 'left' =>
  'teeth-left' in faces ? 'teeth-left' : 'rim-left' in faces ? 'rim-left' : 'left';
