/**
 * The record of who changed what. It names people by id only, and is deleted with the class or student that it is
 * about.
 */
import { randomUUID } from 'node:crypto';
import type { Context } from './context.ts';
import type { Db } from './database/tables.ts';

interface Change {
  action: string;
  classId?: string;
  studentId?: string;
  /** The details of the change, which the function that makes it may fill in before it returns. */
  detail?: object;
}

/** Makes a change and writes its audit row, in one transaction. */
export function audited<T>(
  { db, now, teacherId }: Pick<Context, 'db' | 'now'> & { teacherId?: string },
  change: Change,
  work: (transaction: Db) => Promise<T>,
): Promise<T> {
  return db.transaction().execute(async (transaction) => {
    const result = await work(transaction);
    const row = { ...change, id: randomUUID(), at: now, teacherId, detail: JSON.stringify(change.detail ?? {}) };
    await transaction.insertInto('audit').values(row).execute();
    return result;
  });
}
