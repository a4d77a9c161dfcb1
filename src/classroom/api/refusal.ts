import type { REFUSALS } from '../../i18n/classroom-refusals.ts';

export type RefusalCode = keyof typeof REFUSALS;

/** A request that is turned down, with the cause as a code that `i18n/` puts into words. */
export class Refusal extends Error {
  readonly code: RefusalCode;
  readonly values: Record<string, string | number>;

  constructor(code: RefusalCode, values: Refusal['values'] = {}) {
    super(code);
    this.code = code;
    this.values = values;
  }
}

/** For `executeTakeFirstOrThrow`. What belongs to somebody else is answered exactly like what does not exist. */
export const notFound = (): Refusal => new Refusal('not-found');
