/**
 * Requests are timed as they arrive, then wait here for their turn. Were each one served as it is read, those behind
 * it would lie unread in their sockets, and a busy server would make answers late.
 */
import { Refusal } from '../refusal.ts';

/** A few more than PostgreSQL has connections, so that a rush waits here and not in the pool, which gives up. */
const SERVED_AT_ONCE = 16;
/** A request that takes longer, such as a regrade, stops counting among those. */
const PLACE_MILLISECONDS = 1000;
/** Node accepts one connection a turn of its loop, so turns are left to arrivals, but no more than this in a row. */
const TURNS_FOR_ARRIVALS = 200;
const LONGEST_LINE = 10_000;

/** Runs work in the order in which it came, one start a turn of the event loop. */
export type WaitingLine = (work: () => Promise<void>) => Promise<void>;

export function waitingLine(): WaitingLine {
  const waiting: (() => void)[] = [];
  let [served, turnsLeftToArrivals, hasArrival, isScheduled] = [0, TURNS_FOR_ARRIVALS, false, false];

  function turn(): void {
    isScheduled = false;
    if (hasArrival && turnsLeftToArrivals > 0) turnsLeftToArrivals--;
    else {
      turnsLeftToArrivals = TURNS_FOR_ARRIVALS;
      served++;
      waiting.shift()!();
    }
    hasArrival = false;
    schedule();
  }

  function schedule(): void {
    if (isScheduled || waiting.length === 0 || served >= SERVED_AT_ONCE) return;
    isScheduled = true;
    setImmediate(turn);
  }

  return async (work) => {
    if (waiting.length >= LONGEST_LINE) throw new Refusal('busy');
    hasArrival = true;
    await new Promise<void>((resolve) => {
      waiting.push(resolve);
      schedule();
    });
    let hasPlace = true;
    const leave = (): void => {
      if (hasPlace) served--;
      hasPlace = false;
      schedule();
    };
    const timer = setTimeout(leave, PLACE_MILLISECONDS);
    try {
      await work();
    } finally {
      clearTimeout(timer);
      leave();
    }
  };
}
