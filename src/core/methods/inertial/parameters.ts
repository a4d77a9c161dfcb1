/** `offsets` is the hypothesis on how the batches' offsets from their targets combine. */
export type InertialMethod = { kind: 'inertial' } & (
  | { offsets: 'random' | 'worst-case' }
  | { offsets: 'systematic'; k: number; m?: number }
  | { offsets: 'guaranteed'; cpk: number }
);

export interface InertialEntry {
  offsets?: InertialMethod['offsets'];
  cpk?: number | string;
  k?: number | string;
  m?: number;
}

/** The inertial method with its default hypothesis. */
export const RANDOM_OFFSETS: InertialMethod = { kind: 'inertial', offsets: 'random' };
