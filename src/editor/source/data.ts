/** Reading a draft's data, which may have any shape while it is being written. */
import type { Path } from '../../core/study/study-error.ts';

export const isBlock = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value at a path, if there is one. */
export const valueAt = (data: unknown, path: Path): unknown =>
  path.reduce<unknown>(
    (value, step) =>
      typeof value === 'object' && value !== null && Object.hasOwn(value, step)
        ? (value as Record<string, unknown>)[step]
        : undefined,
    data,
  );

/** The keys of the block at a path. */
export function keysAt(data: unknown, path: Path): string[] {
  const value = valueAt(data, path);
  return isBlock(value) ? Object.keys(value) : [];
}

/** The text or number at a path, as text; empty for anything else. */
export function textAt(data: unknown, path: Path): string {
  const value = valueAt(data, path);
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

/** The items of the list at a path. */
export function listAt(data: unknown, path: Path): unknown[] {
  const value = valueAt(data, path);
  return Array.isArray(value) ? value : [];
}

export const startsWith = (path: Path, head: Path): boolean =>
  head.every((step, index) => String(step) === String(path[index]));

/** Where a dimension's size is written: in its short form, that is the dimension itself. */
export const sizePath = (data: unknown, name: string): Path =>
  isBlock(valueAt(data, ['dimensions', name])) ? ['dimensions', name, 'size'] : ['dimensions', name];

/** The first of `name(1)`, `name(2)`… that is not taken, whatever its case. */
export function freeName(taken: readonly string[], name: (rank: number) => string): string {
  const folded = new Set(taken.map((text) => text.toLowerCase()));
  for (let rank = 1; ; rank++) if (!folded.has(name(rank).toLowerCase())) return name(rank);
}

/** Every name that a dimension, a requirement, a batch or a block has. */
export const namesIn = (data: unknown): string[] =>
  ['dimensions', 'requirements', 'batches', 'blocks'].flatMap((section) => keysAt(data, [section]));
