import { describe, expect, test } from 'vitest';
import { LENGTHS } from '../../src/generator/draw.ts';
import { generateExercise } from '../../src/generator/generate.ts';
import type { Attempt } from '../../src/player/saved-work.ts';
import { answersOf } from '../../src/practice/progress/answers.ts';
import type { Course, CourseExercise } from '../../src/practice/progress/course.ts';
import { masteryOf } from '../../src/practice/progress/mastery.ts';
import { recurringMistakes } from '../../src/practice/progress/mistakes.ts';
import { nextStep } from '../../src/practice/progress/next-step.ts';
import { skillsOf } from '../../src/practice/progress/skills.ts';
import { buildStudy } from '../../src/core/study/build-study.ts';
import { studySchema } from '../../src/core/study/schema/study.ts';
import { at, attempt, progress, record } from './fixtures.ts';

const exercise = (id: string): CourseExercise => ({ id, title: id, href: id, skills: [['chain', ['trace']]] });
const course: Course = {
  lessons: ['a', 'b', 'c'].map((slug, index) => ({
    slug,
    number: index + 1,
    title: slug,
    description: '',
    href: slug,
    exercises: [exercise(`${slug}1`), exercise(`${slug}2`)],
  })),
  endless: exercise('_endless'),
};
const answered = (history: Attempt[], id = 'b1') => answersOf(course, record({ [id]: progress(history) }));

describe('mastery', () => {
  test.each([
    ['', 'untried'],
    ['+++', 'underway'],
    ['++++', 'mastered'],
    ['++-++', 'mastered'],
    ['+-+-+', 'underway'],
    ['---', 'weak'],
    ['-----++++', 'mastered'],
    ['+++++---', 'weak'],
  ])('after "%s" is %s', (results, level) => {
    const history = [...results].map((sign, minute) => attempt(minute, sign === '+' ? [] : ['missing-link']));
    expect(masteryOf('trace', answered(history)).level).toBe(level);
  });

  test('is not earned by a second try, by redoing one variant, or with the solution open', () => {
    const retries = [attempt(0, ['reversed']), ...[1, 2, 3, 4].map((minute) => attempt(minute, [], { seed: '0' }))];
    const answers = answered([...retries, attempt(5, [], { helped: true })]);
    expect(masteryOf('trace', answers).results).toEqual([false, false]);
  });
});

describe('a mistake recurs', () => {
  test('when it is in two questions, not twice in one', () => {
    const twice = [attempt(0, ['wrong-sign']), attempt(1, ['wrong-sign'], { seed: '0' })];
    expect(recurringMistakes(answered(twice))).toEqual([]);
    expect(recurringMistakes(answered([...twice, attempt(2, ['reversed', 'carried-error'])]))).toEqual([
      { habit: 'sign', count: 2, lesson: 'minimal-chain' },
    ]);
  });

  test('until forty questions have pushed it out', () => {
    const slips = [attempt(0, ['wrong-p']), attempt(1, ['wrong-q'])];
    const after = (count: number) =>
      recurringMistakes(answered([...slips, ...Array.from({ length: count }, (_, i) => attempt(2 + i))]));
    expect([after(38), after(39)]).toEqual([[{ habit: 'factor', count: 2, lesson: 'b' }], []]);
  });
});

describe('the next thing to do', () => {
  const done = (minute: number) => progress([attempt(minute)], { best: 1 });
  const failing = progress([5, 6, 7].map((minute) => attempt(minute, ['not-closed'])));
  test.each([
    ['nothing', record({}), 'begin a'],
    ['a lesson read', record({}, { b: at(0) }), 'solve b1'],
    ['an exercise left half done', record({ b2: progress([attempt(1)]) }, { a: at(0) }), 'finish b2'],
    ['a lesson completed', record({ b1: done(0), b2: done(1) }), 'read c'],
    ['the last lesson completed', record({ c1: done(0), c2: done(1) }), 'read a'],
    ['three failed traces', record({ a1: done(0), a2: done(1), _endless: failing }), 'retrace'],
    [
      'everything',
      record(Object.fromEntries(['a1', 'a2', 'b1', 'b2', 'c1', 'c2'].map((id) => [id, done(0)]))),
      'practise',
    ],
  ])('after %s', (_, learner, expected) => {
    const step = nextStep(course, learner, answersOf(course, learner));
    const target = 'exercise' in step ? step.exercise.id : 'lesson' in step ? step.lesson.slug : '';
    expect(`${step.kind} ${target}`.trim()).toBe(expected);
  });
});

test.each([
  ['worst-case', 'quadratic', { ask: 'equation', of: 'J' }, ['equations']],
  ['worst-case', 'quadratic', { ask: 'value', of: 'J max' }, ['values', 'worst-case']],
  ['statistical', 'quadratic', { ask: 'allocation', of: 'J' }, ['allocation', 'quadratic']],
  ['statistical', 'uniform', { ask: 'equation', of: 'IT J' }, ['equations', 'probabilistic']],
  ['statistical', 'semi-quadratic', { ask: 'choice', of: 'J', about: 'met' }, ['semi-quadratic']],
  ['inertial', 'quadratic', { ask: 'value', of: 'inertia J' }, ['values', 'inertial']],
])('under the %s method with a %s link, %j exercises %j', (method, model, question, skills) => {
  const file = studySchema.parse({
    format: 1,
    dimensions: { a: { size: '10 ±0.1', model }, b: '9 ±0.1' },
    requirements: { J: { chain: 'a - b', min: 0.5, max: 1.5, method } },
    questions: { q: question },
  });
  expect(skillsOf(buildStudy(file))).toEqual([['q', skills]]);
});

test('seed 1, from which the page learns the generated questions, asks all seven', () => {
  const ids = LENGTHS.flatMap((links) => Object.keys(generateExercise(1, links).questions!));
  expect([...new Set(ids)].sort()).toEqual(['chain', 'equation', 'limit', 'max', 'min', 'share', 'unknown']);
});
