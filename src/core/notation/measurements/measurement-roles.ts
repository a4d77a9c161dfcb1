/** The roles that a column of measurements can have. */
import type { LaidColumn } from '../sheet/layout.ts';

/** A `value` column is a series of its own; the `reading` columns of a table make one series together. */
export const MEASUREMENT_ROLES = ['value', 'reading', 'label', 'characteristic', 'unit', 'count'] as const;
export type MeasurementRole = (typeof MEASUREMENT_ROLES)[number];
export type MeasurementColumn = LaidColumn<MeasurementRole>;
