import { resolve } from 'node:path';
import type { Storage } from '../../classroom/api/database/storage.ts';
import { StartError } from '../../classroom/api/database/storage.ts';

export const DEFAULT_OUT_DIR = 'dist';
export const LOOPBACK = '127.0.0.1';
const DEFAULT_PORT = 4321;
const DEFAULT_DATA = 'maillon-data';

/** The folder that the site is built into and served from. */
export function outDir(): string {
  return process.env.MAILLON_OUT_DIR || DEFAULT_OUT_DIR;
}

/** The port that a setting names, or the default one when it is empty. */
export function readPort(text: string | undefined): number {
  const digits = text?.trim();
  if (!digits) return DEFAULT_PORT;
  const port = Number(digits);
  if (/^\d+$/.test(digits) && port >= 1 && port <= 65535) return port;
  throw new StartError(`PORT must be a whole number from 1 to 65535; received "${text}".`);
}

export interface Settings extends Storage {
  port: number;
  host: string;
  /** The origin that people type, when a proxy stands in front. */
  publicUrl?: string;
  /** A student's session ends after this many minutes without use. */
  idleMinutes?: number;
}

/** The options of a command, which win over the environment. */
export interface Flags {
  port?: string;
  host?: string;
  data?: string;
}

function readPublicUrl(text: string | undefined): string | undefined {
  if (!text?.trim()) return undefined;
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new StartError(
    `MAILLON_URL must be an address without a path, such as https://maillon.example.org; received "${text}".`,
  );
}

function readIdleMinutes(text: string | undefined): number | undefined {
  if (!text?.trim()) return undefined;
  if (/^\d+$/.test(text.trim()) && Number(text) >= 10 && Number(text) <= 10_080) return Number(text);
  throw new StartError(`MAILLON_IDLE_MINUTES must be a whole number from 10 to 10080; received "${text}".`);
}

/** Every setting of the server, checked. */
export function readSettings(flags: Flags = {}, env: NodeJS.ProcessEnv = process.env): Settings {
  const databaseUrl = env.DATABASE_URL?.trim() || undefined;
  if (databaseUrl && !/^postgres(?:ql)?:\/\//.test(databaseUrl))
    throw new StartError('DATABASE_URL must begin with postgres://. Leave it unset to use SQLite.');
  if (databaseUrl && flags.data)
    throw new StartError('--data names a folder for SQLite, but DATABASE_URL is set. Use one of them.');
  return {
    port: readPort(flags.port ?? env.PORT),
    host: flags.host || env.MAILLON_HOST || LOOPBACK,
    data: resolve(flags.data || env.MAILLON_DATA || DEFAULT_DATA),
    databaseUrl,
    publicUrl: readPublicUrl(env.MAILLON_URL),
    idleMinutes: readIdleMinutes(env.MAILLON_IDLE_MINUTES),
  };
}

/** The address to give to whoever started the server. */
export function originOf({ publicUrl, host, port }: Settings): string {
  const name = host === '0.0.0.0' || host === '::' ? LOOPBACK : host.includes(':') ? `[${host}]` : host;
  return publicUrl ?? `http://${name}:${port}`;
}

/** Runs a command; a `StartError` is printed and gives exit status 1. */
export async function reportingStartErrors(work: () => void | Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof StartError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
