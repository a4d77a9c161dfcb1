import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { minimalChain } from '../../../src/core/solver/minimal-chain.ts';
import { FORK } from '../../support/studies.ts';

const { mechanism } = FORK;
const gap = { from: '3.right', to: '1.right' };
const signs = (search) => search.steps.map(({ part, sign }) => `${sign > 0 ? '+' : '-'}${part}`);

test('the chain goes round a spring, and leaves out a part that only hangs on', () => {
  expect(signs(minimalChain(mechanism, gap))).toEqual(['-3', '-2', '+1']);
});

test('swapping the terminal faces reverses the order and every sign', () => {
  expect(signs(minimalChain(mechanism, { from: gap.to, to: gap.from }))).toEqual(['-1', '+2', '+3']);
});

test('a vertical condition runs through levels, positive upwards', () => {
  const parts = {
    1: { levels: { floor: 0, top: 12 } },
    2: { levels: { base: 0, top: 10 }, faces: { left: 0, right: 5 } },
  };
  expect(signs(minimalChain({ parts, contacts: [['1.floor', '2.base']] }, { from: '2.top', to: '1.top' }))).toEqual([
    '-2',
    '+1',
  ]);
});

test('with a rigid contact missing, the search names the spring that alone closes the loop', () => {
  const contacts = mechanism.contacts.filter(([face]) => face !== '2.right');
  expect(minimalChain({ ...mechanism, contacts }, gap)).toEqual({ kind: 'none', reached: ['3'], deformable: ['4'] });
});

test('two spacers side by side give two chains', () => {
  const parts = { ...mechanism.parts, 6: { faces: { left: 0, right: 6 } } };
  const contacts = [...mechanism.contacts, ['1.left', '6.left'], ['6.right', '3.left']];
  const { kind, chains } = minimalChain({ parts, contacts }, gap);
  expect(kind).toBe('ambiguous');
  expect(chains.map((steps) => steps[1].part).sort()).toEqual(['2', '6']);
});

describe('on random assemblies', () => {
  /** Every way from plane 0 to plane 1 that uses each part once at most. */
  function walks(parts, plane = 0, used = []) {
    if (plane === 1) return [used];
    return parts.flatMap((planes, part) =>
      used.includes(part) || !planes.includes(plane)
        ? []
        : planes.filter((other) => other !== plane).flatMap((other) => walks(parts, other, [...used, part])),
    );
  }

  test('the search agrees with trying every walk', async () => {
    const part = fc.uniqueArray(fc.nat(6), { minLength: 2, maxLength: 3 });
    await fc.assert(
      fc.property(fc.array(part, { minLength: 2, maxLength: 6 }), (parts) => {
        const facesOn = (plane) =>
          parts.flatMap((planes, index) => (planes.includes(plane) ? [`${index}.p${plane}`] : []));
        fc.pre(facesOn(0).length > 0 && facesOn(1).length > 0);
        const assembly = {
          parts: Object.fromEntries(
            parts.map((planes, index) => [
              index,
              { faces: Object.fromEntries(planes.map((plane) => [`p${plane}`, plane])) },
            ]),
          ),
          contacts: [0, 1, 2, 3, 4, 5, 6].flatMap((plane) =>
            facesOn(plane)
              .slice(1)
              .map((face) => [facesOn(plane)[0], face]),
          ),
        };
        const all = walks(parts);
        const shortest = all.filter((walk) => all.every((other) => other.length >= walk.length));
        const search = minimalChain(assembly, { from: facesOn(0)[0], to: facesOn(1)[0] });
        expect(search.kind).toBe(['none', 'found'][shortest.length] ?? 'ambiguous');
        if (search.kind === 'found') expect(search.steps.map((step) => Number(step.part))).toEqual(shortest[0]);
      }),
      { seed: 1, numRuns: 400 },
    );
  });
});
