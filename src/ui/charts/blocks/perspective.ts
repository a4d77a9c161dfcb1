/** A fixed camera, above and in front of a stack and a little to its right, with z upwards. */
export type Point3 = readonly [x: number, y: number, z: number];

const [TURN, PITCH, DISTANCE] = [0.52, 0.36, 420];

/** Where a point appears, with y downwards as in SVG. */
export function project([x, y, z]: Point3): [x: number, y: number] {
  const right = x * Math.cos(TURN) + y * Math.sin(TURN);
  const away = y * Math.cos(TURN) - x * Math.sin(TURN);
  const up = z * Math.cos(PITCH) + away * Math.sin(PITCH);
  const scale = DISTANCE / (DISTANCE + away * Math.cos(PITCH) - z * Math.sin(PITCH));
  return [+(right * scale).toFixed(2), +(-up * scale).toFixed(2)];
}

/** A broken line through these points. */
export const line = (points: readonly Point3[]): string => `M${points.map(project).join(' ')}`;

/** A closed broken line through these points. */
export const loop = (points: readonly Point3[]): string => `${line(points)}Z`;

/** A line with an open arrowhead at its last point. */
export function arrow(points: readonly Point3[]): string {
  const [[fromX, fromY], [x, y]] = [project(points.at(-2)!), project(points.at(-1)!)];
  const heading = Math.atan2(y - fromY, x - fromX);
  const barb = (turn: number): string =>
    `${(x - 2.8 * Math.cos(heading + turn)).toFixed(2)},${(y - 2.8 * Math.sin(heading + turn)).toFixed(2)}`;
  return `${line(points)}M${barb(0.36)} ${x},${y} ${barb(-0.36)}`;
}

/** The corners of a face a × b, from the front left one towards the right. */
export const cornersOf = (a: number, b: number): [x: number, y: number][] => [
  [-b / 2, -a / 2],
  [b / 2, -a / 2],
  [b / 2, a / 2],
  [-b / 2, a / 2],
];
