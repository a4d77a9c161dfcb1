import { Kysely } from 'kysely';
import { Migrator } from 'kysely/migration';
import { StartError } from './storage.ts';
import type { Storage } from './storage.ts';
import * as first from './migrations/001-classroom.ts';
import * as second from './migrations/002-exam-day.ts';
import { postgresDialect } from './postgres.ts';
import { databaseFile, sqliteDialect } from './sqlite.ts';
import type { Db, Tables } from './tables.ts';

const MIGRATIONS = { '001-classroom': first, '002-exam-day': second };

export interface Database {
  db: Db;
  engine: 'sqlite' | 'postgres';
}

/** A database with its location, which a worker needs in order to open it too. */
export interface OpenDatabase extends Database {
  storage: Storage;
}

/** How long a query may wait for a lock or for an answer. */
const PATIENCE_MILLISECONDS = 15_000;
/** A migration may rewrite a large table, or wait for another process that does. */
const MIGRATION_MILLISECONDS = 600_000;

/** Connects to a database whose schema is up to date. */
export function connect({ data, databaseUrl }: Storage, patience: number = PATIENCE_MILLISECONDS): OpenDatabase {
  const dialect = databaseUrl ? postgresDialect(databaseUrl, patience) : sqliteDialect(data, patience);
  const engine = databaseUrl ? 'postgres' : 'sqlite';
  return { db: new Kysely<Tables>({ dialect }), engine, storage: { data, databaseUrl } };
}

/** Opens the database and brings its schema up to date, or says why it cannot be used. */
export async function openDatabase(storage: Storage): Promise<OpenDatabase> {
  const { data, databaseUrl } = storage;
  try {
    const { db } = connect(storage, databaseUrl ? MIGRATION_MILLISECONDS : undefined);
    const migrator = new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } });
    const { error } = await migrator.migrateToLatest().finally(() => db.destroy());
    if (error) throw error;
    const database = connect(storage);
    // Kysely closes only a connection that it has used.
    await database.db.connection().execute(async () => {});
    return database;
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    const cause = /previously executed migration/.test(message)
      ? 'it was written by a newer release of Maillon, and has been left as it is'
      : message || code;
    throw new StartError(
      `The database ${databaseUrl ? 'of DATABASE_URL' : databaseFile(data)} cannot be used: ${cause}.`,
    );
  }
}
