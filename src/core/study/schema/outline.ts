import { z } from 'zod';
import { readPoints } from '../outline-points.ts';
import { SHAPE_KINDS } from '../outline-points.ts';

/** Between `least` and `most` points, written `x y, x y`. */
export function pointsSchema(least: number, most = Infinity): z.ZodString {
  const count = least === most ? `${least}` : `${least} or more`;
  return z.string().refine((text) => {
    const length = readPoints(text)?.length ?? 0;
    return length >= least && length <= most;
  }, `expected ${count} point(s) written "x y", with commas between points and a dot in decimals`);
}

const coordinateSchema = z.union([z.number(), z.string()]);
const placesSchema = z.union([coordinateSchema, z.array(coordinateSchema).min(1)]);

/** The line that shapes are turned about; several places repeat them, as for a row of screws. */
export const axisSchema = z.union([
  z.strictObject({ x: placesSchema }),
  z.strictObject({ y: placesSchema }),
  z.literal('none'),
]);

/** How a section is filled; `uncut` is for shafts, screws, nuts and keys, which are never hatched lengthwise. */
export const materialSchema = z.enum(['metal', 'bronze', 'elastomer', 'uncut']);

/** One element of a part's drawing: exactly one kind, with its points. */
export const shapeSchema = z
  .strictObject({
    polygon: pointsSchema(3).optional(),
    box: pointsSchema(2, 2).optional(),
    hole: pointsSchema(2).optional(),
    line: pointsSchema(2).optional(),
    thread: pointsSchema(2, 2).optional(),
    hex: pointsSchema(2, 2).optional(),
    bearing: pointsSchema(2, 2).optional(),
    spring: pointsSchema(2, 2).optional(),
    axis: axisSchema.optional(),
    material: materialSchema.optional(),
    style: z.enum(['thick', 'thin', 'centre', 'hidden']).optional(),
  })
  .refine(
    (shape) => SHAPE_KINDS.filter((kind) => shape[kind] !== undefined).length === 1,
    `expected exactly one of ${SHAPE_KINDS.join(', ')}`,
  );

export type Shape = z.output<typeof shapeSchema>;
export type Material = z.output<typeof materialSchema>;
export type TurningAxis = z.output<typeof axisSchema>;
