import { Kysely, PostgresDialect, sql } from 'kysely';
import type { Dialect } from 'kysely';
import { Migrator } from 'kysely/migration';
import pg from 'pg';
import { StartError } from '../../server/settings.ts';
import type { Storage } from '../../server/settings.ts';
import * as first from './migrations/001-classroom.ts';
import { databaseFile, sqliteDialect } from './sqlite.ts';
import type { Db, Tables } from './tables.ts';

const MIGRATIONS = { '001-classroom': first };

export interface Database {
  db: Db;
  engine: 'sqlite' | 'postgres';
}

function postgresDialect(connectionString: string): Dialect {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  // Answers come in bursts, and opening a connection costs more than several of them.
  const pool = new pg.Pool({ connectionString, types, connectionTimeoutMillis: 10_000, idleTimeoutMillis: 120_000 });
  // Unheard, a connection that breaks would end the process. The query on it fails, and the pool opens another.
  pool.on('error', (error) => console.error(`PostgreSQL: ${error.message}`));
  pool.on('connect', (client) => client.on('error', () => {}));
  return new PostgresDialect({ pool });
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
