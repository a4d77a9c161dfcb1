/**
 * A pool of PostgreSQL connections that drops those that stop responding, as they do when a firewall forgets them or
 * the database moves to another machine. The socket reports no error then, so a query would wait for ever and never
 * give its connection back.
 */
import pg from 'pg';

export interface Connection {
  query(query: pg.QueryConfig): Promise<pg.QueryResult>;
  /** Whether the connection goes to the PostgreSQL server itself, and not to a pooler. */
  isDirect: boolean;
  release(isBroken?: boolean): void;
}

export interface Pool {
  connect(): Promise<Connection>;
  end(): Promise<void>;
  options: object;
}

const CONNECT_MILLISECONDS = 10_000;
const GOODBYE_MILLISECONDS = 1000;

/** Opens a pool of ten connections, each of which has `patience` milliseconds to answer a query. */
export function postgresPool(connectionString: string, patience: number): Pool {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const clients = new Map<pg.Client, { isDirect: boolean; heardAt: number }>();
  /** When the last query that got no answer was sent. A connection not heard from since is probably silent too. */
  let silentSince = -Infinity;

  async function ask(client: pg.Client, query: pg.QueryConfig): Promise<pg.QueryResult> {
    const sentAt = performance.now();
    const timer = setTimeout(() => {
      silentSince = Math.max(silentSince, sentAt);
      client.connection.stream.destroy(new Error(`PostgreSQL did not answer within ${patience / 1000} s`));
    }, patience);
    try {
      const result = await client.query(query);
      const state = clients.get(client);
      if (state) state.heardAt = performance.now();
      return result;
    } finally {
      clearTimeout(timer);
    }
  }

  const pool = new pg.Pool({
    connectionString,
    types,
    connectionTimeoutMillis: CONNECT_MILLISECONDS,
    // Answers come in bursts, and opening a connection costs more than several of them.
    idleTimeoutMillis: 120_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
    async onConnect(connected) {
      const client = connected as pg.Client & { processID?: number };
      // Without an error listener, a connection that breaks would end the process. Its query fails, and the pool opens
      // another connection.
      client.on('error', () => {}).on('end', () => clients.delete(client));
      // A server that has stopped responding does not acknowledge a close either, so the socket is destroyed after a
      // delay.
      const { stream } = client.connection;
      stream.once('finish', () => setTimeout(() => stream.destroy(), GOODBYE_MILLISECONDS).unref());
      // A pooler such as PgBouncer announces a process number of its own making.
      const { rows } = await ask(client, { text: 'select pg_backend_pid() as pid' });
      clients.set(client, { isDirect: rows[0].pid === client.processID, heardAt: performance.now() });
    },
  });
  pool.on('error', (error) => console.error(`PostgreSQL: ${error.message}`));

  async function connect(): Promise<Connection> {
    for (;;) {
      const client = (await pool.connect()) as pg.PoolClient & pg.Client;
      const state = clients.get(client);
      if (state && state.heardAt > silentSince)
        return { query: (query) => ask(client, query), isDirect: state.isDirect, release: client.release };
      client.release(true);
    }
  }
  return { connect, end: () => pool.end(), options: pool.options };
}
