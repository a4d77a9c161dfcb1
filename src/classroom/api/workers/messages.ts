/** The messages between the server and a worker. Only plain data can be sent, so errors are serialised and rebuilt. */
import Fraction from 'fraction.js';
import type { Values } from '../../../core/notation/reading.ts';
import { TableError } from '../../../core/notation/table.ts';
import type { Storage } from '../database/storage.ts';
import { StudyError } from '../../../core/study/study-error.ts';
import type { Context } from '../context.ts';
import { Refusal } from '../refusal.ts';
import type { Task } from './tasks.ts';

export interface Order extends Pick<Context, 'lang' | 'now'> {
  task: Task;
  args: unknown[];
  storage: Storage;
}

export type Reply = { done: number; total: number } | { result: unknown } | { error: PackedError };

const CLASSES = { Refusal, StudyError, TableError };

interface PackedError {
  kind?: keyof typeof CLASSES;
  /** The error's stack, and the fields that its class adds. */
  fields: { stack?: string; values?: Values };
}

/** An error as plain data. */
export function packError(error: unknown): PackedError {
  const kind = (Object.keys(CLASSES) as (keyof typeof CLASSES)[]).find((name) => error instanceof CLASSES[name]);
  return { kind, fields: { ...(kind && (error as object)), stack: (error as Error).stack ?? String(error) } };
}

/** Rebuilds a packed error, with its class and its exact numbers. */
export function unpackError({ kind, fields }: PackedError): Error {
  const values = Object.entries(fields.values ?? {}).map(([name, value]) => [
    name,
    typeof value === 'object' && 'n' in value ? new Fraction(value.s * value.n, value.d) : value,
  ]);
  const error = Object.assign(new Error('A task has failed.'), fields, { values: Object.fromEntries(values) });
  return kind ? (Object.setPrototypeOf(error, CLASSES[kind].prototype) as Error) : error;
}
