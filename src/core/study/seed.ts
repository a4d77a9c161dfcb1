/**
 * Seeded draws. Marks are given on variants, so a seed must give the same one on every machine and in every
 * release: this file uses 32-bit integers only, and its results must never change.
 */

/** The variant of a file that is opened without a seed. */
export const DEFAULT_SEED = '0';

/** A seed is any text. A whole number is the same seed however a spreadsheet wrote it: 7, "007", "7,0". */
export function canonicalSeed(seed: string | number = ''): string {
  const text = String(seed).trim().normalize('NFC');
  return /^0*(\d+?)(?:[.,]0+)?$/.exec(text)?.[1] ?? (text || DEFAULT_SEED);
}

/** A whole number below `count`. Each name has its own draw, so adding a variable leaves the others as they were. */
export function drawIndex(seed: string, name: string, count: number): number {
  // FNV-1a over the UTF-8 bytes, then the finaliser of MurmurHash3 to spread neighbouring seeds.
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(`${seed}\n${name}`)) hash = Math.imul(hash ^ byte, 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) % count;
}
