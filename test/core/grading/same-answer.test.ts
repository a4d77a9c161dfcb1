import { expect, test } from 'vitest';
import { sameAnswer } from '../../../src/core/grading/same-answer.ts';

test.each([
  ['Ja max = a1 max - a2 min', 'Jamax=a1max−a2min'],
  ['0,6 mm', ' 0,6mm '],
  ['20 ± 0,1', '20±0,1'],
  ['a1 = 0,2 ; a2 = 0,1', 'a1=0,2;\u00a0a2=0,1'],
  ['A ; D', 'A;D'],
])('%j and %j are one answer', (a, b) => expect(sameAnswer(a, b)).toBe(true));

test.each([
  ['20 0/-0,1', '200/-0,1'],
  ['19, 20', '19,20'],
  ['a1M - a2m', 'a1m - a2M'],
  ['0,6', '0,61'],
])('%j and %j are two answers', (a, b) => expect(sameAnswer(a, b)).toBe(false));
