import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import type { AddressInfo, Server } from 'node:net';
import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { openDatabase } from '../../src/classroom/api/database/open.ts';
import { startClassroom } from './support/in-process.ts';
import { classWith } from './support/school.ts';
import { CLUSTER } from './support/storage.ts';

/** `K` and its length, which come before the process number in the server's greeting. */
const BACKEND_KEY = Buffer.from([0x4b, 0, 0, 0, 12]);

/** Stands before the test's own cluster and, like a pooler, announces another process number. */
async function poolerFor({ port, hostname }: URL): Promise<Server> {
  const pooler = createServer((client) => {
    const server = connect(Number(port), hostname);
    client.pipe(server).on('end', () => client.end());
    server.on('data', (bytes: Buffer) => {
      const at = bytes.indexOf(BACKEND_KEY);
      if (at >= 0) bytes.writeInt32BE(1, at + BACKEND_KEY.length);
      client.write(bytes);
    });
  }).listen(0, '127.0.0.1');
  await once(pooler, 'listening');
  return pooler;
}

const { db, storage, teacher } = await startClassroom();

describe.runIf(CLUSTER)('on PostgreSQL', () => {
  /** How often a connection has prepared a query that it ran twice. */
  async function preparedAt(databaseUrl: string): Promise<number> {
    const { db: own } = await openDatabase({ ...storage, databaseUrl });
    const { rows } = await own.connection().execute(async (one) => {
      for (const name of ['a', 'b']) await one.selectFrom('setting').select('value').where('name', '=', name).execute();
      return sql`select name from pg_prepared_statements where statement like '%"setting"%'`.execute(one);
    });
    await own.destroy();
    return rows.length;
  }

  test('a statement is prepared once, and never behind a pooler', async () => {
    const url = new URL(storage.databaseUrl!);
    await using pooler = await poolerFor(url);
    const pooled = Object.assign(new URL(url), { port: (pooler.address() as AddressInfo).port });
    expect([await preparedAt(url.href), await preparedAt(pooled.href)]).toEqual([1, 0]);
  });

  test('a running server goes on when another adds columns', async () => {
    const { one, item, marks } = await classWith(teacher);
    await one.answer(item, 'width', '1');
    await marks();
    for (const table of ['assignment', 'item', 'student', 'work', 'answer'])
      await db.schema.alterTable(table).addColumn('later', 'text').execute();
    expect((await one.answer(item, 'width', '0.4')).status).toBe(200);
    expect((await marks())[0]).toBe(6.67);
  });
});
