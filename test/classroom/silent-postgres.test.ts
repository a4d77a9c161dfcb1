import { once } from 'node:events';
import { connect as connectTo, createServer } from 'node:net';
import type { AddressInfo, Socket } from 'node:net';
import { sql } from 'kysely';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connect, openDatabase } from '../../src/classroom/api/database/open.ts';
import type { Db } from '../../src/classroom/api/database/tables.ts';
import { CLUSTER, temporaryStorage } from './support/storage.ts';

const PATIENCE = 3000;

/** A database behind a proxy on loopback that can stop passing on bytes without closing anything, as a firewall does. */
async function behindProxy() {
  const storage = await temporaryStorage();
  await (await openDatabase(storage)).db.destroy();
  const url = new URL(storage.databaseUrl!);
  const sockets: Socket[] = [];
  const proxy = createServer({ allowHalfOpen: true }, (client) => {
    const server = connectTo(Number(url.port), url.hostname);
    client.pipe(server).pipe(client);
    sockets.push(
      client.on('error', () => {}),
      server.on('error', () => {}),
    );
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  const databaseUrl = Object.assign(new URL(url), { port: (proxy.address() as AddressInfo).port }).href;
  const { db } = connect({ ...storage, databaseUrl }, PATIENCE);
  onTestFinished(async () => {
    await db.destroy();
    for (const socket of sockets) socket.destroy();
    proxy.close();
    await storage.remove();
  });
  return { db, silence: () => sockets.forEach((socket) => socket.unpipe().pause()) };
}

/** Uses all ten connections of the pool at once, and says how each query ended. */
async function tenQueries(db: Db): Promise<string[]> {
  const queries = Array.from({ length: 10 }, () => sql`select pg_sleep(0.05)`.execute(db));
  return (await Promise.allSettled(queries)).map((result) => ('reason' in result ? result.reason.message : 'answered'));
}

describe.runIf(CLUSTER)('when connections to PostgreSQL go silent', () => {
  test('their queries fail with the cause, and the whole pool serves again', async () => {
    const { db, silence } = await behindProxy();
    await tenQueries(db);
    silence();
    expect(await tenQueries(db)).toEqual(Array(10).fill('PostgreSQL did not answer within 3 s'));
    expect(await tenQueries(db)).toEqual(Array(10).fill('answered'));
  });

  test('one failure is enough to replace the idle ones too', async () => {
    const { db, silence } = await behindProxy();
    await tenQueries(db);
    silence();
    await expect(sql`select 1`.execute(db)).rejects.toThrow('did not answer');
    expect(await tenQueries(db)).toEqual(Array(10).fill('answered'));
  });

  test('a transaction that was cut off is undone, and gives its locks back', async () => {
    const { db, silence } = await behindProxy();
    const insert = (on: Db, value: string) => on.insertInto('setting').values({ name: 'key', value }).execute();
    const cutOff = db.transaction().execute(async (transaction) => {
      await insert(transaction, 'lost');
      silence();
    });
    await expect(cutOff).rejects.toThrow();
    await insert(db, 'kept');
    expect(await db.selectFrom('setting').select('value').execute()).toEqual([{ value: 'kept' }]);
  });
});
