import { describe, expect, test } from 'vitest';
import { FORK, markOf, SPINDLE, studyOf } from '../../support/studies.ts';

const asking = (ask: string, ...subjects: string[]): object =>
  Object.fromEntries(subjects.map((of) => [`${ask} ${of}`, { ask, of }]));

describe('an error stays within its requirement', () => {
  // K is J under another name, so whatever follows from an error on one would follow on the other.
  const questionsOn = (name: string): object => ({
    ...asking('equation', name, `${name} max`, `${name} min`),
    ...asking('value', `${name} max`, `IT ${name}`),
    [`met ${name}`]: { ask: 'choice', of: name, about: 'met' },
    [`size ${name}`]: { ask: 'dimension', of: name, unknown: 'B3' },
  });
  const study = studyOf({
    dimensions: SPINDLE.dimensions,
    requirements: { J: SPINDLE.requirements.J, K: SPINDLE.requirements.J },
    questions: { ...questionsOn('J'), ...questionsOn('K') },
  });

  test.each([
    ['equation J', 'B3 - B1', 'value # max', '10,9'],
    ['equation J', 'B3 - B1', 'equation # max', 'B3 max - B1 min'],
    ['equation J', 'B3 - B1', 'met #', 'too-large'],
    ['equation J max', 'B3 max - B1 max - B2 min', 'value # max', '0,75'],
    ['equation J min', 'B3 min - B1 min - B2 max', 'size #', '[40,1 ; 40,85]'],
    ['value J max', '0,75', 'value IT #', '0,45'],
    ['value J max', '10,9', 'met #', 'too-large'],
  ])('%s = %s carries to %s = %s of J, and not of K', (source, error, id, answer) => {
    const isCarried = (name: string): boolean =>
      markOf(study, id.replace('#', name), answer, { [source]: error }).codes.includes('carried-error');
    expect(['J', 'K'].map(isCarried)).toEqual([true, false]);
  });
});

describe('an error is carried from real work only', () => {
  const study = studyOf({
    ...SPINDLE,
    questions: {
      ...asking('equation', 'J', 'J max', 'IT J'),
      ...asking('value', 'J max', 'J min', 'IT J'),
      met: { ask: 'choice', of: 'J', about: 'met' },
      size: { ask: 'dimension', of: 'J', unknown: 'B3' },
    },
  });

  test.each([
    ['value J max', '40,8', { 'equation J': 'B3' }, 0],
    ['value J max', '40,8', { 'equation J max': 'B3 max' }, 0],
    ['value J max', '80,9', { 'equation J': 'B1 + B2 + B3' }, 0],
    ['value J max', '0,6', { 'equation J max': 'B3 - B1 - B2' }, 0.5],
    ['value J max', '0,3', { 'equation J max': 'B3 min - B1 max - B2 max' }, 0.5],
    ['value J max', '0,3', { 'equation J max': 'J min = B3 min - B1 max - B2 max' }, 0.5],
    ['value IT J', '0,15', { 'equation IT J': 'ITB3 - ITB1 - ITB2' }, 0.5],
    ['value IT J', '0,45', { 'equation IT J': '√(ITB1² + ITB2² + ITB3²)' }, 0.5],
    ['value IT J', '0,47', { 'value J max': '0,77' }, 0],
    ['met', 'too-large', { 'value J max': '1000' }, 0],
    ['met', 'too-large', { 'value J max': '950' }, 0.5],
    // The value 1.95 is no known slip, but it earned half by following its equation.
    ['met', 'too-large', { 'equation J max': 'B3 max - B1 min - B2 min + 1', 'value J max': '1,95' }, 0.5],
    ['value IT J', '1,65', { 'equation J max': 'B3 max - B1 min - B2 min + 1', 'value J max': '1,95' }, 0.5],
    // A width is never negative, whatever it follows from.
    ['value IT J', '-0,15', { 'equation IT J': 'ITB1 + ITB2 - ITB3' }, 0],
    ['value J max', '0,75', { 'value IT J': '0,25' }, 0],
  ])('%s = %s after %j earns %d', (id, answer, others, score) => {
    expect(markOf(study, id, answer, others).score).toBe(score);
  });

  test('the feedback names the kind of answer to put right', () => {
    const fork = studyOf({
      ...FORK,
      questions: { ...asking('trace', 'g'), ...asking('equation', 'g'), ...asking('value', 'g max', 'IT g') },
    });
    const sources: [string, string, object][] = [
      ['value g max', '6,7', { 'trace g': '3.right>3.left ; 1.left>1.right' }],
      ['value g max', '6,7', { 'equation g': 'g1 - g3' }],
      ['value IT g', '0,3', { 'value g max': '0,55' }],
      ['value g max', '50,1', { 'trace g': '1.left>1.right' }],
    ];
    expect(sources.map(([id, answer, others]) => markOf(fork, id, answer, others).diagnoses[0]!.finding)).toEqual([
      'carried-error/trace',
      'carried-error',
      'carried-error/values',
      'wrong-value',
    ]);
  });
});
