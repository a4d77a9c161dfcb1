import { merged } from '../state/design.ts';
import type { Design } from '../state/design.ts';
import type { Incoming } from './read-design.ts';

/** The design with a table of dimensions added. Undefined for a whole study, and for sizes in another unit. */
export function joinedDesign(design: Design, { file, isPartial, statedUnit }: Incoming): Design | undefined {
  if (!isPartial) return undefined;
  if (!statedUnit || statedUnit === (design.rest.unit ?? 'mm')) return merged(design, file.dimensions);
  if (design.dimensions.length > 0) return undefined;
  return merged({ ...design, rest: { ...design.rest, unit: statedUnit } }, file.dimensions);
}
