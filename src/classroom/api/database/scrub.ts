import { sql } from 'kysely';
import type { Database } from './open.ts';
import type { Db } from './tables.ts';

const RETRY_MILLISECONDS = 2000;

const retries = new WeakMap<Db, NodeJS.Timeout>();

/**
 * After a deletion, clears SQLite's journal of the pages that still hold the deleted data. That is impossible while
 * another program, such as a backup, is reading them. It is then retried in the background until it succeeds.
 */
export async function scrub({ db, engine }: Database): Promise<void> {
  if (engine !== 'sqlite') return;
  // The deletion is committed, so it must not be reported as failed because the disk is full or the server stopping.
  const result = await sql<{ busy: number }>`pragma wal_checkpoint(truncate)`.execute(db).catch(() => undefined);
  clearTimeout(retries.get(db));
  if (result?.rows[0]?.busy) retries.set(db, setTimeout(() => void scrub({ db, engine }), RETRY_MILLISECONDS).unref());
}
