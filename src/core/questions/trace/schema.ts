import { z } from 'zod';
import { commonKeys } from '../parts/schema.ts';

export const traceSchema = z.strictObject({ ask: z.literal('trace'), of: z.string(), ...commonKeys });
