import type { Root } from 'mdast';
import { expect, test } from 'vitest';
import { splitQuestion } from '../../src/lessons/blocks/split-question.ts';
import { remarkTypography, typeset } from '../../src/site/markdown/typography.ts';
import { braceDecimalCommas, renderMath } from '../../src/site/math.ts';

test.each([
  ['fr', 'Un « jeu » : pourquoi ?', 'Un «\u00a0jeu\u00a0»\u00a0: pourquoi\u00a0?'],
  ['fr', "de l'", 'de l’'],
  ['fr', 'fin\n; suite', 'fin\u00a0; suite'],
  ['fr', '0,2 mm et 3 mini', '0,2\u00a0mm et 3 mini'],
  ['en', 'the screw (4)', 'the screw\u00a0(4)'],
  ['en', "the part's size : 5 µm", 'the part’s size : 5\u00a0µm'],
] as const)('%s prose %j is typeset', (lang, text, expected) => {
  expect(typeset(text, lang)).toBe(expected);
});

test('a quotation that starts an element opens, and still closes', () => {
  const text = { type: 'text', value: '”It is perfect.”' } as const;
  const tree: Root = { type: 'root', children: [{ type: 'paragraph', children: [text] }] };
  remarkTypography()(tree, { path: '/content/en/lessons/any.mdx' });
  expect(text.value).toBe('“It is perfect.”');
});

test('a decimal comma is braced, and the comma of a list is not', () => {
  expect(braceDecimalCommas('f(0,25, 3)')).toBe('f(0{,}25, 3)');
});

test('a formula may colour a link but not hold an address', () => {
  expect(renderMath('\\htmlClass{link-2}{a}')).toContain('link-2"');
  expect(renderMath('\\href{/x}{a}')).not.toContain('<a ');
});

test('a faulty formula is an error', () => {
  expect(() => renderMath('\\frac{1')).toThrow(/KaTeX/);
});

test('a question without a correct choice is an error', () => {
  const wrong = '<label data-choice="wrong">a</label>';
  expect(() => splitQuestion(`<p>?</p>${wrong}${wrong}`)).toThrow('found 2, 0 correct');
});
