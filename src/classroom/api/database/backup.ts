import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { StartError } from './storage.ts';
import type { Storage } from './storage.ts';
import { databaseFile } from './sqlite.ts';

function copySqlite(folder: string, target: string): void {
  const file = databaseFile(folder);
  if (!existsSync(file)) throw new Error(`there is no database at ${file}; name its folder with --data`);
  const database = new Sqlite(file, { timeout: 15_000 });
  try {
    database.prepare('vacuum into ?').run(target);
  } finally {
    database.close();
  }
}

function dumpPostgres(databaseUrl: string, target: string): void {
  // Anybody on the machine can read a command line, so the password goes in the environment.
  const url = new URL(databaseUrl);
  const env = { ...process.env, ...(url.password && { PGPASSWORD: decodeURIComponent(url.password) }) };
  url.password = '';
  const options = ['--format=custom', '--no-owner', `--file=${target}`, `--dbname=${url}`];
  const { error, status, stderr } = spawnSync('pg_dump', options, { env, encoding: 'utf8' });
  if (error) throw new Error("pg_dump was not found; install PostgreSQL's client programs");
  if (status !== 0) throw new Error(stderr.trim());
}

/** Writes the database, as it was at one instant, to a new file. The server may be running. */
export function backUp({ data, databaseUrl }: Storage, target: string): void {
  let isOurs = false;
  try {
    if (existsSync(target)) throw new Error('that file exists, and is never overwritten');
    closeSync(openSync(target, 'wx', 0o600));
    isOurs = true;
    if (databaseUrl) dumpPostgres(databaseUrl, target);
    else copySqlite(data, target);
  } catch (error) {
    if (isOurs) rmSync(target);
    throw new StartError(`No backup was written to ${target}: ${(error as Error).message}.`);
  }
}
