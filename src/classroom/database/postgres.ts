/** PostgreSQL, with statements prepared once a connection: planning them anew is half of its work on an answer. */
import { PostgresDialect } from 'kysely';
import type { Dialect, PostgresPoolClient } from 'kysely';
import pg from 'pg';

/** Only the insertion of a roster has more, and its text changes with its length. */
const MAX_PARAMETERS = 20;

const names = new Map<string, string>();

/** The name to prepare a statement under. With `*` it has none, as a column added by a migration would break its plan. */
function nameOf(text: string, parameters: number): string | undefined {
  if (parameters === 0 || parameters > MAX_PARAMETERS || text.includes('*')) return undefined;
  if (!names.has(text)) names.set(text, `maillon_${names.size}`);
  return names.get(text);
}

/**
 * Whether a connection reaches the server itself. A pooler such as PgBouncer announces a process number of its own
 * making, and may hand each transaction to another process, which has prepared nothing.
 */
async function isDirect(client: pg.ClientBase & { processID?: number }): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>('select pg_backend_pid() as pid');
  return rows[0]!.pid === client.processID;
}

/** Opens a pool of connections to the database at an address. */
export function postgresDialect(connectionString: string): Dialect {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const direct = new WeakSet<pg.ClientBase>();
  const pool = new pg.Pool({
    connectionString,
    types,
    connectionTimeoutMillis: 10_000,
    // Answers come in bursts, and opening a connection costs more than several of them.
    idleTimeoutMillis: 120_000,
    async onConnect(client) {
      // Unheard, a connection that breaks would end the process. The query on it fails, and the pool opens another.
      client.on('error', () => {});
      if (await isDirect(client)) direct.add(client);
    },
  });
  pool.on('error', (error) => console.error(`PostgreSQL: ${error.message}`));

  async function connect(): Promise<PostgresPoolClient> {
    const client = await pool.connect();
    const query = (text: string, values: unknown[]): Promise<pg.QueryResult> =>
      client.query({ text, values, name: direct.has(client) ? nameOf(text, values.length) : undefined });
    // Kysely's type also has a form for cursors, which nothing here uses.
    return { query: query as unknown as PostgresPoolClient['query'], release: client.release };
  }
  return new PostgresDialect({ pool: { connect, end: () => pool.end(), options: pool.options } });
}
