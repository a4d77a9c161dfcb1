import { render } from 'preact-render-to-string';
import { describe, expect, test } from 'vitest';
import { Draft } from '../../src/editor/Draft.tsx';
import { edited } from '../../src/editor/source/source.ts';
import type { DraftActions } from '../../src/editor/state/use-drafts.ts';
import { readYaml } from '../../src/core/study/yaml-source.ts';

const page = (text: string): string => render(<Draft text={text} lang="en" actions={{} as DraftActions} />);
const nested = (depth: number): string => `format: 1\nmine: ${'['.repeat(depth)}${']'.repeat(depth)}\n`;
const sizes = (count: number): string =>
  `format: 1\ndimensions:\n${Array.from({ length: count }, (_, n) => `  a${n}: 10 ±0.1\n`).join('')}`;
const PAUSED = /<fieldset class="ed-form"[^>]* disabled/;

describe.each([
  ['nested too deep', nested(50_000), 'too-deep', 'The nesting is over the limit of 32 levels.'],
  ['over 1 MB', '# a line of comment\n'.repeat(60_000), 'file-too-large', 'The file is over the limit of 1 MB.'],
  ['with a key twice', 'title: a\ntitle: b\n', 'duplicate-key', 'title'],
])('a pasted text %s', (_, text, code, message) => {
  test('stays whole in its field, with the cause beside it and the form paused', () => {
    const html = page(text);
    expect(/<textarea[^>]*autocapitalize="off"[^>]*>([^<]*)</.exec(html)![1] === text).toBe(true);
    expect(/<ul class="ed-findings">.*/s.exec(html)![0]).toContain(message);
    expect(html).toMatch(PAUSED);
  });

  test('is not rewritten by the form', () => {
    expect(() => edited(text, (source) => source.set(['title'], 'New'))).toThrow(code);
  });
});

test('an edit that would nest a draft past the limit is refused', () => {
  const deep = Array<string>(40).fill('mine');
  expect(() => edited('format: 1\n', (source) => source.set(deep, 1))).toThrow('too-deep');
});

test('a text indented with no-break spaces, which is read, can also be edited', () => {
  const text = 'requirements:\n\u00a0\u00a0J:\n\u00a0\u00a0\u00a0\u00a0chain: a\n    min: 1\n';
  expect(readYaml(edited(text, (source) => source.set(['requirements', 'J', 'max'], 2))).data).toEqual({
    requirements: { J: { chain: 'a', min: 1, max: 2 } },
  });
});

test('a sound draft with more entries than the form can draw is left to the YAML', () => {
  const [short, long] = [page(sizes(3)), page(sizes(501))];
  expect([PAUSED.test(short), short.match(/class="ed-row"/g)?.length]).toEqual([false, 3]);
  expect([PAUSED.test(long), long.match(/class="ed-row"/g)?.length]).toEqual([true, undefined]);
  expect(long).toContain('more than 500');
});

test('the lines of a very long text are not numbered one by one', () => {
  expect(page(`[${'\n'.repeat(100_000)}`).match(/<div/g)!.length).toBeLessThan(100);
});
