/**
 * Gets values to a platform, and says whether they arrived. Two habits of Moodle make that more than a commit. It sends
 * only the values that changed, and counts those of a failed commit as sent. And when its server cannot be reached, it
 * hands them to a beacon and answers "true".
 */
import type { Lms } from './lms.ts';

export type Values = Record<string, string>;

/** SCORM 1.2 does not oblige a platform to keep these, so a refusal is no failure. */
const OPTIONAL = ['cmi.core.score.min', 'cmi.core.score.max'];

/** For these elements a stand-in means the same as the real value, so it does no harm if the stand-in arrives last. */
const SAFE_TO_REPEAT = ['cmi.core.score.raw', 'cmi.suspend_data'];

/** A value that differs from `value`, to be committed before it so that the platform sees a change. */
function standIn(element: string, value: string): string {
  // "01:…" is still version 1.
  if (element === 'cmi.suspend_data') return `0${value}`;
  if (element === 'cmi.core.lesson_status') return value === 'incomplete' ? 'browsed' : 'incomplete';
  if (element === 'cmi.core.exit') return '';
  // Moodle compares scores as numbers, keeps five decimals in its gradebook, and refuses more than 100.
  return (Number(value) + (Number(value) < 100 ? 1e-6 : -1e-6)).toFixed(6);
}

export class Courier {
  readonly #lms: Lms;
  readonly #isReachable: () => Promise<boolean>;
  /** The last value that this launch gave to each element. */
  readonly #written = new Map<string, string>();
  /** The elements that changed in a commit that failed, and have not been sent since. */
  readonly #lost = new Set<string>();
  #previous: Promise<unknown> = Promise.resolve();

  constructor(lms: Lms, isReachable: () => Promise<boolean>) {
    this.#lms = lms;
    this.#isReachable = isReachable;
  }

  /** Commits at once, then finds out whether the platform holds all these values. Results come in the order of calls. */
  send(values: Values): Promise<boolean> {
    const isNew = (element: string): boolean => this.#written.get(element) !== values[element];
    const due = Object.keys(values).filter((element) => isNew(element) || this.#lost.has(element));
    const repeated = due.filter((element) => !isNew(element));
    this.#lost.clear();
    if (repeated.length > 0) {
      for (const element of repeated) this.#lms.set(element, standIn(element, values[element]!));
      this.#lms.commit();
    }
    const refused = Object.keys(values).filter((element) => !this.#lms.set(element, values[element]!));
    for (const element of due) this.#written.set(element, values[element]!);
    const isAccepted = this.#lms.commit() && refused.every((element) => OPTIONAL.includes(element));

    const lose = (): void => due.forEach((element) => this.#lost.add(element));
    if (!isAccepted) lose();
    const outcome = Promise.all([isAccepted && this.#isReachable(), this.#previous]).then(([hasArrived]) => {
      if (isAccepted && !hasArrived) lose();
      return hasArrived && this.#lost.size === 0;
    });
    this.#previous = outcome;
    return outcome;
  }

  /** The last commit of a launch. It repeats the score and the work, in case a loss went unnoticed. */
  sendLast(values: Values): void {
    for (const element of SAFE_TO_REPEAT) this.#lost.add(element);
    void this.send(values);
  }
}
