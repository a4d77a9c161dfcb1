import { z } from 'zod';
import { commonKeys } from '../parts/schema.ts';

export const equationSchema = z.strictObject({ ask: z.literal('equation'), of: z.string(), ...commonKeys });
