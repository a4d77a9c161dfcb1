import { expect, test } from 'vitest';
import { FORK, markOf, studyOf } from '../../support/studies.ts';

const fork = studyOf({
  ...FORK,
  questions: { trace: { ask: 'trace', of: 'g' }, parts: { ask: 'choice', of: 'g', about: 'parts' } },
});
const [PULLEY, COLLAR, CHEEKS] = ['3.right>3.left', '2.right>2.left', '1.left>1.right'];

test.each([
  `${PULLEY} ; ${COLLAR} ; ${CHEEKS}`,
  `${CHEEKS}\n${PULLEY}, ${COLLAR};`,
  '3.Right → 3.Left ; 2.right -> 2.left ; 1.left > 1.right',
  '3.right>3.left>2.right>2.left>1.left>1.right',
])('%j is the minimal chain', (answer) => {
  expect(markOf(fork, 'trace', answer)).toMatchObject({ status: 'correct', codes: [] });
});

test('the chain walked from the tip earns full marks, with a word on the convention', () => {
  expect(markOf(fork, 'trace', '1.right>1.left ; 2.left>2.right ; 3.left>3.right')).toMatchObject({
    score: 1,
    codes: ['reversed'],
  });
});

test.each([
  [[PULLEY, CHEEKS], 'partial', ['not-closed', 'missing-link'], ['g2']],
  [[CHEEKS], 'wrong', ['not-closed', 'missing-link'], ['g3']],
  [[PULLEY, '2.left>2.right', CHEEKS], 'partial', ['wrong-sign'], ['g2']],
  [['3.right>3.rim', COLLAR, CHEEKS], 'partial', ['not-closed', 'wrong-face'], ['g3']],
  [[PULLEY, COLLAR, '1.left>1.outer', '1.outer>1.right'], 'partial', ['part-twice', 'not-minimal'], ['g1']],
  [[PULLEY, COLLAR, CHEEKS, '5.head>5.end'], 'partial', ['extra-link', 'not-minimal'], ['g5']],
  [['4.left>4.right'], 'wrong', ['deformable-part'], ['g4']],
  [['3.right>1.right'], 'wrong', ['two-parts'], []],
])('%j is %s for %j', (links, status, codes, named) => {
  expect(markOf(fork, 'trace', links.join(' ; '))).toMatchObject({ status, codes, links: named });
});

test('an open chain points at the face where it stops', () => {
  expect(markOf(fork, 'trace', `${PULLEY} ; ${CHEEKS}`).diagnoses[0].faces).toEqual(['3.left']);
});

test.each([
  ['3.right>3.lft', 'unknown-face'],
  ['3.right', 'not-a-link'],
  [';', 'not-a-link'],
  ['3.right>3.right', 'same-face'],
  ['1.top>1.bottom', 'wrong-axis'],
])('%s is unreadable: %s', (answer, code) => {
  expect(markOf(fork, 'trace', answer)).toMatchObject({ status: 'unreadable', codes: [code] });
});

test.each([
  ['3 ; 1 ; 2', 1, []],
  ['1, 2 et 3', 1, []],
  ['1, 3', 1 / 3, ['missing-option']],
  ['1 2 3 4', 1 / 3, ['deformable-part']],
  ['1 2 3 4 5', 0, ['deformable-part', 'extra-link']],
])('ticking the parts %s earns %d', (answer, score, codes) => {
  expect(markOf(fork, 'parts', answer)).toMatchObject({ score: expect.closeTo(score, 12), codes });
});
