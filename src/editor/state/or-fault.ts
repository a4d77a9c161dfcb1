import { StudyError } from '../../core/study/study-error.ts';

/** The result of some work, or the fault in the file that stopped it. */
export function orFault<T>(work: () => T): T | StudyError {
  try {
    return work();
  } catch (error) {
    return error instanceof StudyError
      ? error
      : new StudyError('out-of-bounds', [], { text: '…', detail: String(error) });
  }
}
