import type { Aspect } from '../../notation/symbols.ts';
import type { Exact } from '../../solver/exact.ts';
import type { WrongValue } from '../../grading/number-key.ts';
import type { Step } from '../../grading/step.ts';

/** One number that can be asked of a batch, a block or a capability, with all that grading needs of it. */
export interface Measure {
  value: Exact;
  mistakes: WrongValue[];
  steps: Step[];
  /** The value that follows from other results on the same subject; `own` gives the student's, where there is one. */
  from(own: (aspect: Aspect) => Exact | undefined): Exact | undefined;
}
