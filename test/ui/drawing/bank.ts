/** The shared mechanisms, with the conditions and chains that the comments at the top of their files claim. */
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import type { DrawnCondition } from '../../../src/paper/drawn.ts';
import type { DrawnLink } from '../../../src/paper/drawn.ts';
import { minimalChain } from '../../../src/core/solver/minimal-chain.ts';
import { mechanismSchema } from '../../../src/core/study/schema/mechanism.ts';
import type { Mechanism } from '../../../src/core/study/schema/mechanism.ts';

const FOLDER = new URL('../../../exercises/mechanisms/', import.meta.url);
const read = (name: string): string => readFileSync(new URL(`${name}.yaml`, FOLDER), 'utf8');

export const NAMES = readdirSync(FOLDER).map((file) => file.replace('.yaml', ''));

export const load = (name: string): Mechanism => mechanismSchema.parse(parse(read(name)));

export const withoutOutlines = (mechanism: Mechanism): Mechanism => ({
  ...mechanism,
  parts: Object.fromEntries(Object.entries(mechanism.parts).map(([id, part]) => [id, { ...part, outline: [] }])),
});

export interface Case {
  title: string;
  mechanism: Mechanism;
  condition: DrawnCondition;
  links: (DrawnLink & { sign: 1 | -1 })[];
  claimed: string;
}

export const CASES: Case[] = NAMES.flatMap((file) =>
  [...read(file).matchAll(/^#.* from (\S+) to (\S+) +(\w+) = (.+)$/gm)].map(([, from, to, name, claimed]) => {
    const mechanism = load(file);
    const condition = { name: `J${name}`, from: from!, to: to! };
    const search = minimalChain(mechanism, condition);
    const steps = search.kind === 'found' ? search.steps : [];
    const links = steps.map((step) => ({ ...step, name: name + step.part, condition: condition.name }));
    return { title: `${file}, ${name}`, mechanism, condition, links, claimed: claimed! };
  }),
);
