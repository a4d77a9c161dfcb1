import { Kysely, sql } from 'kysely';
import { Migrator } from 'kysely/migration';
import { StartError } from '../../server/settings.ts';
import type { Storage } from '../../server/settings.ts';
import * as first from './migrations/001-classroom.ts';
import { postgresDialect } from './postgres.ts';
import { databaseFile, sqliteDialect } from './sqlite.ts';
import type { Db, Tables } from './tables.ts';

const MIGRATIONS = { '001-classroom': first };

export interface Database {
  db: Db;
  engine: 'sqlite' | 'postgres';
}

/** Opens the database and brings its schema up to date, or says why it cannot be used. */
export async function openDatabase({ data, databaseUrl }: Storage): Promise<Database> {
  let db: Db | undefined;
  try {
    db = new Kysely<Tables>({ dialect: databaseUrl ? postgresDialect(databaseUrl) : sqliteDialect(data) });
    const { error } = await new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } }).migrateToLatest();
    if (error) throw error;
    return { db, engine: databaseUrl ? 'postgres' : 'sqlite' };
  } catch (error) {
    await db?.destroy();
    const { message, code } = error as NodeJS.ErrnoException;
    const cause = /previously executed migration/.test(message)
      ? 'it was written by a newer release of Maillon, and has been left as it is'
      : message || code;
    throw new StartError(
      `The database ${databaseUrl ? 'of DATABASE_URL' : databaseFile(data)} cannot be used: ${cause}.`,
    );
  }
}

/** After a deletion, empties SQLite's journal of the pages that still hold what was deleted. */
export async function scrub({ db, engine }: Database): Promise<void> {
  if (engine === 'sqlite') await sql`pragma wal_checkpoint(truncate)`.execute(db);
}
