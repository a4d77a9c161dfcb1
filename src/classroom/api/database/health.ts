/** Whether the database could take an answer now. */
import { statfs } from 'node:fs/promises';
import type { OpenDatabase } from './open.ts';

export type Health = 'ok' | 'no-database' | 'disk-full';

export interface HealthCheck {
  check(): Promise<Health>;
  /** Called with the error of each request that has failed. */
  notice(error: unknown): void;
}

/** With less free space than this, SQLite's journal cannot grow to its usual 4 MB and be copied into the database. */
const LEAST_FREE_BYTES = 10_000_000;
/** A small write can still find room on a full disk, so a refused one is remembered for this long. */
const MEMORY_MILLISECONDS = 30_000;

/** The error codes with which SQLite, PostgreSQL and the operating system report a full disk. */
const DISK_FULL = new Set(['SQLITE_FULL', '53100', 'ENOSPC', 'EDQUOT']);

/** Whether an error comes from a full disk. */
export const isDiskFull = (error: unknown): boolean =>
  error instanceof Error && (DISK_FULL.has((error as NodeJS.ErrnoException).code ?? '') || isDiskFull(error.cause));

/** Checks by writing a row, since a database that can no longer be written to can still be read. */
export function healthCheck({ db, engine, storage }: OpenDatabase, clock: () => number): HealthCheck {
  let fullUntil = -Infinity;
  let running: Promise<Health> | undefined;

  async function probe(): Promise<Health> {
    const value = String(clock());
    try {
      await db
        .insertInto('setting')
        .values({ name: 'health-checked-at', value })
        .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
        .execute();
    } catch (error) {
      return isDiskFull(error) ? 'disk-full' : 'no-database';
    }
    const disk = engine === 'sqlite' ? await statfs(storage.data).catch(() => undefined) : undefined;
    // Some file systems report no size at all.
    const isShort = disk && disk.blocks > 0 && disk.bavail * disk.bsize < LEAST_FREE_BYTES;
    return isShort || clock() < fullUntil ? 'disk-full' : 'ok';
  }

  return {
    // Checks that come together share one write.
    check: () => (running ??= probe().finally(() => (running = undefined))),
    notice(error) {
      if (isDiskFull(error)) fullUntil = clock() + MEMORY_MILLISECONDS;
    },
  };
}
