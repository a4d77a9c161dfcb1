import { expect, test } from 'vitest';
import { accessTo, closingOf, showsKey } from '../../src/classroom/api/assignments/access.ts';

// The paper opens at minute 10 and is due at minute 70. This student has 5 more minutes, and a classmate has 20.
const at = (minutes) => minutes * 60_000;
const RULES = { opensAt: at(10), dueAt: at(70), releasedAt: null, feedback: 'after-due', solutions: 'after-due' };
const access = (now, rules = {}) => accessTo({ ...RULES, ...rules }, { own: 5, longest: 20 }, now);

test.each([
  [at(10) - 1, 'upcoming', false],
  [at(10), 'open', false],
  [at(75), 'open', false],
  [at(75) + 1, 'closed', false],
  [at(90), 'closed', false],
  [at(90) + 1, 'closed', true],
])('at %d ms the paper is %s, and the key waits for the last student', (now, phase, isShown) => {
  expect(access(now)).toEqual({ phase, dueAt: at(75), feedback: isShown ? 'full' : 'none', solutions: isShown });
});

test('without a deadline the paper stays open until it is released', () => {
  expect(access(at(9999), { dueAt: null })).toEqual({ phase: 'open', dueAt: null, feedback: 'none', solutions: false });
  expect(access(at(20), { dueAt: null, releasedAt: at(15) })).toMatchObject({ phase: 'closed', solutions: true });
});

test('what waits for the release is not shown at the deadline, and what is never shown is not shown then either', () => {
  const rules = { feedback: 'on-release', solutions: 'on-release' };
  expect(access(at(999), rules)).toMatchObject({ feedback: 'none', solutions: false });
  expect(access(at(20), { ...rules, releasedAt: at(15) })).toMatchObject({ feedback: 'full', solutions: true });
  expect(access(at(999), { solutions: 'never', releasedAt: at(15) }).solutions).toBe(false);
});

test.each(['verdict', 'explained'])('%s feedback is given during the paper, and in full after it', (feedback) => {
  expect([at(20), at(91)].map((now) => access(now, { feedback }).feedback)).toEqual([feedback, 'full']);
});

test('an answer counts until the deadline with its extra time, or until an earlier release', () => {
  const closing = (rules) => closingOf({ ...RULES, ...rules }, 5);
  expect([{}, { releasedAt: at(30) }, { releasedAt: at(99) }, { dueAt: null }].map(closing)).toEqual([
    at(75),
    at(30),
    at(75),
    Infinity,
  ]);
});

test.each([
  ['closed', 'full', false, true],
  ['closed', 'none', true, true],
  ['closed', 'explained', false, false],
  ['upcoming', 'full', true, false],
])(
  'a paper that is %s, with %s feedback and solutions %s, shows the key: %s',
  (phase, feedback, solutions, isShown) => {
    expect(showsKey({ phase, feedback, solutions })).toBe(isShown);
  },
);
