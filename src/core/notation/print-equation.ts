/** An equation as plain text, which reads back as the same equation. */
import { isNegative } from '../solver/exact.ts';
import type { Equation, Expression } from './expression.ts';
import { formatNumber } from './format.ts';
import type { Locale } from './format.ts';
import type { Aspect, Quantity } from './symbols.ts';

/** The word that follows a name, in each language. */
export const SUFFIX_WORDS: Partial<Record<Aspect, Record<Locale, string>>> = {
  max: { fr: 'maxi', en: 'max' },
  min: { fr: 'mini', en: 'min' },
  mean: { fr: 'moy', en: 'mean' },
  nominal: { fr: 'nom', en: 'nom' },
};

/** The word that comes before a name. */
export const PREFIX_WORDS: Partial<Record<Aspect, string>> = {
  tolerance: 'IT',
  range: 'ITR',
  sigma: 'σ',
  inertia: 'I',
  offset: 'δ',
  cp: 'Cp',
  cpk: 'Cpk',
  cpi: 'Cpi',
  outside: 'P',
  parallelism: 'd',
  rx: 'rx',
  ry: 'ry',
};

/** `A3 maxi`, `IT A3`. */
export function printQuantity({ name, aspect }: Quantity, lang: Locale): string {
  return [PREFIX_WORDS[aspect], name, SUFFIX_WORDS[aspect]?.[lang]].filter(Boolean).join('\u00a0');
}

/** Whether a factor needs a multiplication sign before it, as a number does. */
export function startsWithDigit(node: Expression): boolean {
  if (node.kind === 'power') return startsWithDigit(node.base);
  return node.kind === 'product' || node.kind === 'quotient' ? startsWithDigit(node.left) : node.kind === 'number';
}

/** Whether an expression keeps its meaning as a factor only inside brackets. */
export const needsBrackets = (node: Expression): boolean =>
  node.kind === 'sum' || (node.kind === 'number' && isNegative(node.value));

function print(node: Expression, lang: Locale): string {
  const bracketed = (child: Expression, needed: boolean): string =>
    needed ? `(${print(child, lang)})` : print(child, lang);
  const factor = (child: Expression): string => bracketed(child, needsBrackets(child));
  const atom = (child: Expression): string => bracketed(child, needsBrackets(child) || 'left' in child);
  switch (node.kind) {
    case 'number':
      return formatNumber(node.value, lang);
    case 'symbol':
      return printQuantity(node.quantity, lang);
    case 'group':
      return bracketed(node.inner, true);
    case 'sum':
      return node.terms
        .map(({ sign, term }, index) => (index === 0 ? (sign < 0 ? '−' : '') : sign < 0 ? ' − ' : ' + ') + factor(term))
        .join('');
    case 'product':
      return `${factor(node.left)} × ${factor(node.right)}`;
    case 'quotient':
      return `${factor(node.left)}/${atom(node.right)}`;
    case 'power':
      return atom(node.base) + (node.exponent === 2 ? '²' : `^${node.exponent}`);
    case 'root':
      return `√${bracketed(node.inner, node.inner.kind !== 'number' || needsBrackets(node.inner))}`;
  }
}

/** The equation in the notation that students type. */
export function printEquation({ sides, relations }: Equation, lang: Locale): string {
  return sides.map((side, index) => (index === 0 ? '' : ` ${relations[index - 1]} `) + print(side, lang)).join('');
}
