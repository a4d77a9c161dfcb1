/** SQLite, set up so that queries written for PostgreSQL's row locks are just as safe on it. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { CompiledQuery, SqliteAdapter, SqliteDialect, SqliteDriver, SqliteQueryCompiler } from 'kysely';
import type { DatabaseConnection, Dialect, SqliteDialectConfig } from 'kysely';
import { LRUCache } from 'lru-cache';

/** The database file of a data folder. */
export const databaseFile = (folder: string): string => join(folder, 'maillon.sqlite');

const PRAGMAS = [
  'journal_mode = wal',
  // A commit must be on the disk before it is acknowledged. Without `fullfsync`, macOS leaves it in the disk's cache.
  'synchronous = full',
  'fullfsync = on',
  'foreign_keys = on',
  'secure_delete = on',
  // From here on, `whenUnlocked` does the waiting.
  'busy_timeout = 0',
];

const LOCK_RETRY_MILLISECONDS = 5;

/** Waits for a lock that another program holds. SQLite's own way to wait would stop the whole process meanwhile. */
async function whenUnlocked<T>(query: () => Promise<T>, patience: number): Promise<T> {
  for (const start = performance.now(); ; await sleep(LOCK_RETRY_MILLISECONDS)) {
    try {
      return await query();
    } catch (error) {
      const isLocked = error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY');
      if (!isLocked || performance.now() - start > patience) throw error;
    }
  }
}

/** Each transaction takes SQLite's single write lock when it begins, which also excludes other processes. */
class LockingDriver extends SqliteDriver {
  readonly #patience: number;

  constructor(config: SqliteDialectConfig, patience: number) {
    super(config);
    this.#patience = patience;
  }

  override async acquireConnection(): Promise<DatabaseConnection> {
    const connection = await super.acquireConnection();
    return {
      executeQuery: (query) => whenUnlocked(() => connection.executeQuery(query), this.#patience),
      streamQuery: connection.streamQuery.bind(connection),
    };
  }

  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }
}

/**
 * Leaves out `for update` and `for share`, which SQLite lacks. The write lock of `LockingDriver` makes them needless.
 */
class Compiler extends SqliteQueryCompiler {
  protected override visitSelectModifier(): void {}
}

/** Runs migrations in a transaction, so that each is applied in full or not at all. */
class Adapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

/** Opens the database of a data folder, and creates both if need be. A lock is waited for `patience` milliseconds. */
export function sqliteDialect(folder: string, patience: number): Dialect {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const connection = new Sqlite(databaseFile(folder), { timeout: patience });
  for (const pragma of PRAGMAS) connection.pragma(pragma);
  // Kysely would prepare each statement anew, which costs more than running it.
  const statements = new LRUCache<string, Sqlite.Statement>({
    max: 200,
    memoMethod: (text) => connection.prepare(text),
  });
  const database = {
    prepare: (text: string) => statements.memo(text),
    close: () => void connection.close(),
    get inTransaction() {
      return connection.inTransaction;
    },
  };
  return {
    createDriver: () => new LockingDriver({ database }, patience),
    createQueryCompiler: () => new Compiler(),
    createAdapter: () => new Adapter(),
    createIntrospector: (db) => new SqliteDialect({ database }).createIntrospector(db),
  };
}
