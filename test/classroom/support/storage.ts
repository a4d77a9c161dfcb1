import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import type { Storage } from '../../../src/classroom/api/database/storage.ts';

/** Set by scripts/with-postgres.sh; without it the tests run on SQLite. */
export const CLUSTER = process.env.MAILLON_TEST_DATABASE_URL;

export type TemporaryStorage = Storage & { remove(): Promise<void> };

async function onCluster(statement: string): Promise<void> {
  const client = new pg.Client(CLUSTER);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** An empty folder and, on PostgreSQL, an empty database. */
export async function temporaryStorage(): Promise<TemporaryStorage> {
  const data = mkdtempSync(join(tmpdir(), 'maillon-'));
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  if (CLUSTER) await onCluster(`create database ${name}`);
  return {
    data,
    databaseUrl: CLUSTER && new URL(name, CLUSTER).href,
    async remove() {
      rmSync(data, { recursive: true, force: true });
      if (CLUSTER) await onCluster(`drop database if exists ${name} with (force)`);
    },
  };
}
