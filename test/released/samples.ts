/** What the fixtures are made of, and how variants are summed up. Their writer and their tests share it. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

export const FIXTURES = new URL('fixtures/', import.meta.url);
export const bytesOf = (name: string): Buffer => readFileSync(new URL(name, FIXTURES));
export const jsonOf = (name: string) => JSON.parse(bytesOf(name).toString());

/** With A1 = a ±0.1: Ja max = 1000.3 − a, and IT Ja = 0.4. */
export const SHIM = `format: 1
title: { fr: Jeu de la cale, en: Play of the shim }
# a private note
variables:
  a: { from: 10, to: 990, step: 0.5 }
dimensions:
  A1: $a ±0.1
  A2: 1000 +0.2/0
requirements:
  Ja: { chain: A2 - A1 }
questions:
  equation: { ask: equation, of: Ja max }
  max: { ask: value, of: Ja max, within: 0.001 }
  width: { ask: value, of: IT Ja }
`;
export const EQUATION = 'Ja maxi = A2 maxi − A1 mini';
export const PASSWORD = 'un mot de passe inventé';

export const DESIGN = {
  format: 1,
  title: 'Arbre d’essai',
  dimensions: {
    H: { size: '50,3 ±0,1', part: 'Carter', label: 'Entre faces', weight: 2, cost: 4 },
    B: { size: '15 0/-0,12', part: 'Roulement', fixed: true },
    S: { size: '35 h11', part: 'Arbre' },
  },
  requirements: {
    Ja: { label: 'Jeu axial', chain: 'H - B - S', min: '0,1', max: '0,7' },
    Jb: { chain: 'H - S', min: '15', method: 'statistical' },
  },
};
export const HALF_TYPED_DESIGN = {
  format: 1,
  dimensions: { A1: { size: '12 ±' } },
  requirements: { J1: { chain: '' } },
};

/** The seeds of printed copies and of SCORM learners, then others such as addresses and the classroom hold. */
export const SEEDS = [...Array(200).keys(), '007', '7,0', 4217, 'Zoé', 's0123456789abcdef01234567'];

export const digestOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);

/** The numbers that a variant drew. */
export const drawnIn = ({ variables }): string => [...variables].map(([name, value]) => `${name}=${value}`).join(' ');

/** What a generated exercise gives and asks, without its wording. */
export const taskIn = ({ dimensions, requirements: { Ja }, questions }): string =>
  [
    ...Object.entries(dimensions).map(([name, { size }]) => `${name}=${size}`),
    `${Ja.from} > ${Ja.to} in ${Ja.min}..${Ja.max}`,
    ...Object.entries(questions).map(([id, { ask, of, unknown }]) => [id, ask, of, unknown].join(':')),
  ].join('; ');

/** A browser's storage that starts with these items. */
export function storageWith(items: Record<string, string> = {}): () => Storage {
  const storage = {
    getItem: (key: string) => items[key] ?? null,
    setItem: (key: string, value: string) => void (items[key] = value),
    removeItem: (key: string) => void delete items[key],
    key: (index: number) => Object.keys(items)[index] ?? null,
    get length() {
      return Object.keys(items).length;
    },
  };
  return () => storage as Storage;
}
