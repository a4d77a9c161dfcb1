/** PostgreSQL, with statements prepared once a connection: planning them anew is half of its work on an answer. */
import { PostgresDialect } from 'kysely';
import type { Dialect, PostgresPoolClient } from 'kysely';
import type pg from 'pg';
import { postgresPool } from './postgres-pool.ts';

/**
 * Statements with more parameters than this are not prepared. Only a roster's insertion has more, and its text varies.
 */
const MAX_PARAMETERS = 20;

const names = new Map<string, string>();

/** The name to prepare a statement under. With `*` it has none, as a column added by a migration would break its plan. */
function nameOf(text: string, parameters: number): string | undefined {
  if (parameters === 0 || parameters > MAX_PARAMETERS || text.includes('*')) return undefined;
  if (!names.has(text)) names.set(text, `maillon_${names.size}`);
  return names.get(text);
}

/** Connects to the database at an address. A query fails when it has had no answer for `patience` milliseconds. */
export function postgresDialect(connectionString: string, patience: number): Dialect {
  const pool = postgresPool(connectionString, patience);
  // PostgreSQL cannot detect a dead connection either, and would keep its locks. This timeout makes it release them
  // before a query that is waiting for them times out.
  const begin = `begin; set local idle_in_transaction_session_timeout = ${Math.round((patience * 2) / 3)}`;

  async function connect(): Promise<PostgresPoolClient> {
    const connection = await pool.connect();
    const query = (text: string, values: unknown[]): Promise<pg.QueryResult> =>
      text === 'begin'
        ? connection.query({ text: begin })
        : // A pooler may hand each transaction to another process, which has prepared nothing.
          connection.query({ text, values, name: connection.isDirect ? nameOf(text, values.length) : undefined });
    // Kysely's type also has a form for cursors, which nothing here uses.
    return { query: query as unknown as PostgresPoolClient['query'], release: connection.release };
  }
  return new PostgresDialect({ pool: { ...pool, connect } });
}
