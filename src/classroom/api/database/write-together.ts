import { sql } from 'kysely';
import type { OperationNodeSource } from 'kysely';
import type { Database } from './open.ts';

/** An insert, an update or a delete that has not been run yet. */
export type Write = OperationNodeSource & { execute(): Promise<unknown> };

/**
 * Runs writes of a transaction that do not depend on one another. PostgreSQL gets them as one statement, since a round
 * trip costs more than the write that it carries; SQLite has no such statement, and no round trip.
 */
export async function writeTogether(
  { db, engine }: Database,
  first: Write,
  ...others: [Write, ...Write[]]
): Promise<void> {
  if (engine === 'sqlite') {
    for (const write of [first, ...others]) await write.execute();
    return;
  }
  const steps = others.map((write, index) => sql`${sql.id(`write_${index}`)} as (${write})`);
  await sql`with ${sql.join(steps)} ${first}`.execute(db);
}
