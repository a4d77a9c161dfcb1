import { expect, test } from 'vitest';
import { buildPaper } from '../../src/paper/build-paper.ts';
import { exercise } from '../bank/bank.ts';

function keysOf(id: string) {
  const { questions } = buildPaper(exercise(id)(0), 'en');
  return questions.find((question) => question.ask === 'equation')!.symbols;
}

test('the keypad offers a link for each named part, in the chain or not', () => {
  expect(keysOf('roller-end-play')).toEqual(['a1', 'a2', 'a3', 'a4', 'a5', 'a6']);
});

test.each([
  ['drill-jig-fits', ['a1', 'a2']],
  ['pin-shoulder-transfer', ['Cf1', 'Cf2']],
])('beside the renamed chain of %s, it offers no default name', (id, keys) => {
  expect(keysOf(id)).toEqual(keys);
});
