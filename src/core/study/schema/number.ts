import { z } from 'zod';

/** A number, or text such as `0,35`, `350 µm` or `$gap` that is read when a variant is built. */
export const numberSchema = z.union([z.number(), z.string()]);

export type WrittenNumber = z.output<typeof numberSchema>;
