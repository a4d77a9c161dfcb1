import { describe, expect, test } from 'vitest';
import { FORK, markOf, SPINDLE, studyOf } from '../../support/studies.ts';

const equations = (name) =>
  Object.fromEntries(
    Object.entries({ chain: name, max: `${name} max`, min: `${name} min`, it: `IT ${name}` }).map(([id, of]) => [
      id,
      { ask: 'equation', of },
    ]),
  );
const spindle = studyOf({ ...SPINDLE, questions: equations('J') });

test.each([
  ['chain', 'J = B3 - B1 - B2'],
  ['chain', 'b3 − (b1 + b2)'],
  ['chain', 'B1 + B2 + J = B3'],
  ['chain', 'J + B1 + B2 - B3 = 0'],
  ['chain', '2J = 2B3 - 2(B1 + B2)'],
  ['chain', 'J = B3 - B1 - B2 + B4 - B4'],
  ['chain', 'J = B3 - B1 - B2 = 40,6 - 30 - 10 = 0,6'],
  ['max', 'Jmaxi = B3maxi - (B1mini + B2mini)'],
  ['max', 'B3 max - B1 min - B2 min <= 1'],
  ['max', '1 mm ≥ B3 max - B1 min - B2 min'],
  ['max', 'B3 max ≤ 1 + B1 min + B2 min'],
  ['max', 'B3 max - B1 min - B2 min ≤ J max'],
  ['max', 'J max = B3 max - B1 min - B2 min ≤ 1'],
  ['max', 'J max = B3 moy - B1 moy - B2 moy + (ITB1 + ITB2 + ITB3)/2'],
  ['max', 'J max = J mean + (ITB1 + ITB2 + ITB3)/2'],
  ['max', 'J max = B3 + ITB3/2 - B1 min - B2 min'],
  ['min', 'B3 min - B1 max - B2 max ≥ 200 µm'],
  ['min', 'B1 max + B2 max - B3 min ≤ -0,2'],
  ['min', '2(B3 min - B1 max - B2 max) ≥ 0,4'],
  ['it', 'IT J = IT B1 + IT B2 + IT B3'],
  ['it', 'J max - J min = ITB1 + ITB2 + B3 max - B3 min'],
  ['it', 'IT J = J max - J min = ITB1 + ITB2 + ITB3'],
  ['it', 'ITB3 = ITJ - ITB1 - ITB2'],
  ['it', 'IT = ITB1 + ITB2 + ITB3'],
  ['chain', '½J = ½(B3 - B1 - B2)'],
  ['it', 'ITB1 + ITB2 + ITB3 ≤ 0,8'],
  ['it', 'ITB1 + ITB2 + ITB3 ≤ IT J'],
])('%s: %s is right', (id, answer) => {
  expect(markOf(spindle, id, answer)).toMatchObject({ status: 'correct', score: 1, codes: [] });
});

test.each([
  ['chain', 'J = B3 - B1 + B2', 1 / 3, ['wrong-sign'], ['B2']],
  ['chain', 'J = B1 + B2 - B3', 1 / 4, ['reversed'], ['B3', 'B1', 'B2']],
  ['chain', 'J = B3 - B2', 1 / 3, ['missing-link'], ['B1']],
  ['chain', 'J = B3', 0, ['missing-link'], ['B1', 'B2']],
  ['chain', 'J = B3 - B1 - B2 - B4', 3 / 8, ['extra-link'], ['B4']],
  ['chain', 'J = B3 - B1/2 - B2', 1 / 3, ['wrong-coefficient'], ['B1']],
  ['chain', 'J = B3 - B1 - B2 + 0,1', 3 / 8, ['stray-constant'], []],
  ['chain', 'J = B3 max - B1 - B2', 1 / 3, ['needless-limit'], ['B3']],
  ['chain', 'J ≥ B3 - B1 - B2', 1 / 2, ['wrong-relation'], []],
  ['chain', 'J = B3 - B1 - B2 = B3 + B1 - B2', 1 / 3, ['wrong-sign'], ['B1']],
  ['chain', 'J = J', 0, ['identity'], []],
  ['chain', 'B1 + B2 = B2 + B1', 0, ['identity'], []],
  ['chain', 'B3 = B1 + B2', 0, ['no-condition'], []],
  ['chain', 'J = 40,6 - 30 - 10', 0, ['not-in-links'], []],
  ['max', 'J max = B3 min - B1 min - B2 min', 1 / 3, ['swapped-limit'], ['B3']],
  ['max', 'J max = B3 min - B1 max - B2 max', 0, ['swapped-limit'], ['B3', 'B1', 'B2']],
  ['max', 'J min = B3 min - B1 max - B2 max', 0, ['wrong-quantity', 'swapped-limit'], ['B3', 'B1', 'B2']],
  ['max', 'J = B3 max - B1 min - B2 min', 1 / 2, ['wrong-quantity'], []],
  ['max', 'J max = B3 - B1 - B2', 0, ['missing-limit'], ['B3', 'B1', 'B2']],
  ['max', 'J max = B3 - B1 - B2 + (ITB1 + ITB2 + ITB3)/2', 1 / 3, ['centred-on-nominal'], ['B2']],
  ['max', 'J max = J mean + IT J/2', 0, ['not-in-links'], []],
  ['max', 'J = B3 - B1 - B2', 0, ['wrong-quantity', 'missing-limit'], ['B3', 'B1', 'B2']],
  ['max', 'J max ≤ 1', 0, ['not-in-links'], []],
  ['min', 'B3 min - B1 max - B2 max ≤ 0,2', 1 / 2, ['wrong-direction'], []],
  ['min', 'J min ≥ B3 min - B1 max - B2 max', 1 / 2, ['wrong-direction'], []],
  ['min', 'B3 min - B1 max - B2 max ≥ 0,3', 1 / 2, ['wrong-bound'], []],
  ['min', 'B3 min - B1 max - B2 max = 0,2', 1 / 2, ['wrong-relation'], []],
  ['min', 'B3 min - B1 min - B2 max ≥ 0,2', 1 / 3, ['swapped-limit'], ['B1']],
  ['it', 'IT J = ITB3 - ITB1 - ITB2', 0, ['subtracted-tolerances'], ['B1', 'B2']],
  ['it', 'IT J = (ITB1 + ITB2 + ITB3)/2', 1 / 4, ['half-tolerance'], ['B3', 'B1', 'B2']],
  ['it', 'IT J = B1 + B2 + B3', 0, ['size-for-tolerance'], ['B3', 'B1', 'B2']],
  ['it', 'IT J = J max - J min', 0, ['identity'], []],
  ['it', 'IT J = √(ITB1² + ITB2² + ITB3²)', 0, ['wrong-method'], []],
])('%s: %s earns %d for %j', (id, answer, score, codes, links) => {
  const mark = markOf(spindle, id, answer);
  expect(mark).toMatchObject({ status: score ? 'partial' : 'wrong', codes, links });
  expect(mark.score).toBeCloseTo(score, 12);
});

test.each([
  'J = B1 * B2',
  'J = B3/B1',
  'J = B3²',
  'J = B3/0',
  'J = B9',
  `J = ${'1/(√2+√3+√5+√7+√11+√13+√17+√19) + '.repeat(50)}B3`,
  'J = (B3',
  `J = B3${' + B1 - B1'.repeat(200)}`,
])('%.20s is unreadable', (answer) => {
  expect(markOf(spindle, 'chain', answer)).toMatchObject({ status: 'unreadable', score: 0 });
});

test('coefficients are compared exactly', () => {
  const lever = studyOf({
    dimensions: { a: '30 ±0,1', b: '9 ±0,1' },
    requirements: { H: { chain: '(a - 2b)/3' } },
    questions: equations('H'),
  });
  expect(markOf(lever, 'max', '3H max = a max - 2b min').status).toBe('correct');
  expect(markOf(lever, 'it', 'ITa/3 + 2ITb/3').status).toBe('correct');
  expect(markOf(lever, 'chain', 'H = 0,333333 a - 2b/3').codes).toEqual(['wrong-coefficient']);
});

test('a link of the spring is named as deformable, although it has no size', () => {
  expect(markOf(studyOf({ ...FORK, questions: equations('g') }), 'chain', 'g = g1 - g2 - g3 - g4').codes).toEqual([
    'extra-link',
    'deformable-part',
  ]);
});

describe('a wrong limit is refuted', () => {
  const example = (study, id, answer) => {
    const { kind, actual, bound, supposed } = markOf(study, id, answer).counterExample;
    return [kind, actual.valueOf(), bound.valueOf(), supposed.map(({ name }) => name)];
  };

  test('by parts that go past it', () => {
    expect(example(spindle, 'max', 'B3 max - B1 max - B2 min')).toEqual(['beyond-claim', 0.95, 0.75, []]);
    expect(example(spindle, 'min', 'B3 min - B1 max')).toEqual(['beyond-claim', 0.3, 10.3, []]);
  });

  test('by the extreme parts, when it is out of reach', () => {
    expect(example(spindle, 'max', 'B3 max - B1 min')).toEqual(['short-of-claim', 0.95, 10.9, []]);
  });

  test('without giving away a tolerance that another question asks for', () => {
    const study = studyOf({
      ...SPINDLE,
      questions: { ...equations('J'), size: { ask: 'dimension', of: 'J', unknown: 'B3' } },
    });
    expect(example(study, 'max', 'B3 min - B1 min - B2 min')).toEqual(['beyond-claim', 0.8, 0.7, ['B3']]);
  });
});

describe('root-sum-square equations', () => {
  const statistical = (dimensions, change = {}) =>
    studyOf({
      dimensions: { a: '30 ±0,1', b: '10 0/-0,1', c: '5 ±0,1', ...dimensions },
      requirements: { X: { chain: 'a - b - 2c', method: 'statistical', min: 9.7, max: 10.3, ...change } },
      questions: { ...equations('X'), sigma: { ask: 'equation', of: 'sigma X' } },
    });
  const all = (model) => Object.fromEntries(['a', 'b', 'c'].map((name) => [name, { size: '10 ±0,1', ...model }]));
  const SQUARES = 'ITa² + ITb² + 4ITc²';
  const studies = {
    quadratic: statistical({}),
    p4: statistical({}, { p: 4 }),
    uniform: statistical(all({ model: 'uniform' })),
    q2: statistical(all({ model: 'centred', q: 2 })),
    semi: statistical(all({ model: 'semi-quadratic' })),
    known: statistical(all({ model: 'semi-quadratic', sigma: 0.01 })),
    batch: statistical({ b: { size: '5 ±0,1', batch: 'C' }, c: { size: '5 ±0,1', batch: 'C' } }),
  };

  test.each([
    ['quadratic', 'it', `√(${SQUARES})`],
    ['quadratic', 'it', 'IT X² = ITa² + ITb² + (2ITc)²'],
    ['quadratic', 'it', 'ITa = √(ITX² - ITb² - 4ITc²)'],
    ['quadratic', 'it', '6√(σa² + σb² + 4σc²)'],
    ['quadratic', 'it', `(${SQUARES})^(1/2)`],
    ['quadratic', 'it', `√(${SQUARES}) ≤ 0,6`],
    ['quadratic', 'it', `${SQUARES} ≤ 0,6²`],
    ['quadratic', 'sigma', `√(${SQUARES})/6`],
    ['quadratic', 'max', `a moy - b moy - 2c moy + √(${SQUARES})/2`],
    ['quadratic', 'min', `X moy - 3√(σa² + σb² + 4σc²) ≥ 9,7`],
    ['p4', 'it', `4/3 √(${SQUARES})`],
    ['uniform', 'it', `√(3(${SQUARES}))`],
    ['uniform', 'sigma', '√((ITa/3,46)² + (ITb/(2√3))² + ITc²/3)'],
    ['semi', 'it', `6/5,07 √(${SQUARES})`],
    ['semi', 'it', '6√((ITa/5,07)² + (ITb/5,07)² + (2ITc/5,07)²)'],
    ['known', 'it', 'ITRa + ITRb + 2ITRc + 6√(σa² + σb² + 4σc²)'],
    ['known', 'sigma', '√(σa² + σb² + 4σc²)'],
    ['batch', 'sigma', '√(σa² + (σb + 2σc)²)'],
    ['batch', 'sigma', '√(σa² + (3σc)²)'],
  ])('%s, %s: %s is right', (study, id, answer) => {
    expect(markOf(studies[study], id, answer)).toMatchObject({ status: 'correct', codes: [] });
  });

  test.each([
    ['quadratic', 'it', 'ITa + ITb + 2ITc', 'wrong-method'],
    ['quadratic', 'it', SQUARES, 'forgotten-root'],
    ['quadratic', 'it', '√(ITa² + ITb² + 2ITc²)', 'wrong-coefficient'],
    ['quadratic', 'it', '√(ITa² - ITb² - 4ITc²)', 'subtracted-tolerances'],
    ['quadratic', 'it', '√(ITa² + ITb²)', 'missing-link'],
    ['quadratic', 'it', `1,001√(${SQUARES})`, 'wrong-factor'],
    ['quadratic', 'it', `-√(${SQUARES})`, 'wrong-formula'],
    ['quadratic', 'max', `a - b - 2c + √(${SQUARES})/2`, 'centred-on-nominal'],
    ['quadratic', 'max', `X moy + √(${SQUARES})`, 'half-tolerance'],
    ['quadratic', 'max', `X moy - √(${SQUARES})/2`, 'swapped-limit'],
    ['p4', 'it', `√(${SQUARES})`, 'wrong-p'],
    ['q2', 'it', `√(${SQUARES})`, 'wrong-q'],
    ['uniform', 'it', `√(${SQUARES})`, 'wrong-method'],
    ['known', 'it', '6√(σa² + σb² + 4σc²)', 'forgotten-shift'],
    ['batch', 'sigma', '√(σa² + σb² + 4σc²)', 'taken-as-independent'],
    ['uniform', 'sigma', 'σa + σb + 2σc', 'wrong-method'],
  ])('%s, %s: %s is diagnosed as %s', (study, id, answer, code) => {
    const { codes, score } = markOf(studies[study], id, answer);
    expect(codes).toContain(code);
    expect(score).toBeLessThan(0.5);
  });
});
