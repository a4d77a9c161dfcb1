/**
 * Requests are timestamped as they arrive, then queue here. If each one were served as soon as it was read, those
 * behind it would stay unread in their sockets, and a busy server would record answers as late.
 */
import { Refusal } from '../refusal.ts';

/**
 * How many requests are served at once: a few more than PostgreSQL has connections. A burst then waits in this queue
 * and not in the connection pool, which times out.
 */
const SERVED_AT_ONCE = 16;
/** A request that takes longer than this, such as a regrade, no longer counts towards `SERVED_AT_ONCE`. */
const PLACE_MILLISECONDS = 1000;
/**
 * Node accepts one connection per turn of its event loop, so up to this many turns in a row are left to new requests.
 */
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
