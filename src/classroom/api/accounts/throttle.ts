/** Limits on guessing. Only wrong guesses count, and in the database, so that several processes share the counts. */
import { MINUTE } from '../context.ts';
import type { Context } from '../context.ts';
import { Refusal } from '../refusal.ts';
import { hashOf } from './secrets.ts';

export const WINDOW_MINUTES = 10;

export interface Limits {
  /** Where the guesses come from, and how many of them one process checks at the same time. */
  source: string;
  atOnce: number;
  /** By name, the number of wrong guesses from the source after which all of its guesses are refused. */
  failures: Record<string, number>;
}

const lines = new Map<string, { running: number; waiting: (() => void)[] }>();

/** Guesses sent together take turns, or they would all be examined before the first failure had been counted. */
async function inTurn<T>({ source, atOnce }: Limits, work: () => Promise<T>): Promise<T> {
  const line = lines.get(source) ?? { running: 0, waiting: [] };
  lines.set(source, line);
  if (line.running < atOnce) line.running++;
  else await new Promise<void>((resolve) => line.waiting.push(resolve));
  try {
    return await work();
  } finally {
    const next = line.waiting.shift();
    if (next) next();
    else if (--line.running === 0) lines.delete(source);
  }
}

async function countFailure({ db, now }: Context, keys: string[]): Promise<void> {
  await db.deleteFrom('throttle').where('expiresAt', '<=', now).execute();
  await db
    .insertInto('throttle')
    // Rows are always written in the same order, so that two statements cannot deadlock.
    .values(keys.toSorted().map((key) => ({ key, count: 1, expiresAt: now + WINDOW_MINUTES * MINUTE })))
    .onConflict((conflict) => conflict.column('key').doUpdateSet((row) => ({ count: row('throttle.count', '+', 1) })))
    .execute();
}

/** Runs a guess, which gives undefined when it is wrong. A right one writes nothing. */
export function throttled<T>(
  context: Context,
  limits: Limits,
  guess: () => Promise<T | undefined>,
): Promise<T | undefined> {
  const most = new Map(
    Object.entries(limits.failures).map(([name, limit]) => [hashOf(`${limits.source} ${name}`), limit]),
  );
  return inTurn(limits, async () => {
    const counts = await context.db
      .selectFrom('throttle')
      .select(['key', 'count'])
      .where('key', 'in', [...most.keys()])
      .where('expiresAt', '>', context.now)
      .execute();
    if (counts.some(({ key, count }) => count >= most.get(key)!))
      throw new Refusal('too-many-tries', { minutes: WINDOW_MINUTES });
    const found = await guess();
    if (found === undefined) await countFailure(context, [...most.keys()]);
    return found;
  });
}
