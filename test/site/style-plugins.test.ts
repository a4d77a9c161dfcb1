import { expect, test } from 'vitest';
import { narrowed } from '../../src/site/style-plugins.ts';

const PROSE = ':not(:where(.not-content *))';

test.each([
  [`.page :is(th, td)${PROSE}`, [`.page th${PROSE}`, `.page td${PROSE}`]],
  ['.page :is(th:first-child, td:first-child)', ['.page th:first-child', '.page td:first-child']],
  ['::backdrop', ['dialog::backdrop']],
  ['body:has(#starlight__sidebar:popover-open)', ['body:has(> .page > nav > #starlight__sidebar:popover-open)']],
])('%s is narrowed', (selector, expected) => {
  expect(narrowed(selector)).toEqual(expected);
});

test.each([
  '.page :is(h1, .title)',
  '.page :is(ol, ul) > li',
  '.box:is(p, ul)',
  'dialog::backdrop',
  '.search::backdrop',
])('%s is left as it is', (selector) => {
  expect(narrowed(selector)).toEqual([selector]);
});
