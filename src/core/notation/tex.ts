/** Equations, numbers and sizes as TeX for KaTeX. Names hold only letters, digits and primes, so none is a command. */
import type { Size } from '../solver/chain.ts';
import type { Exact } from '../solver/exact.ts';
import type { Equation, Expression, Relation } from './expression.ts';
import { formatNumber } from './format.ts';
import type { Locale, NumberStyle } from './format.ts';
import { needsBrackets, PREFIX_WORDS, startsWithDigit, SUFFIX_WORDS } from './print-equation.ts';
import { spellingOf } from './symbols.ts';
import type { Quantity } from './symbols.ts';

export interface TexStyle {
  lang: Locale;
  /** The CSS class of a name's symbols, for KaTeX's `\htmlClass`. */
  classOf?: (name: string) => string | undefined;
}

const RELATIONS: Record<Relation, string> = {
  '=': '=',
  '≈': '\\approx',
  '≥': '\\geqslant',
  '≤': '\\leqslant',
  '>': '>',
  '<': '<',
};

const PREFIXES: Record<string, string> = { σ: '\\sigma', δ: '\\delta', I: 'I', d: 'd', rx: 'r_x', ry: 'r_y' };

/** A number; the braces keep TeX from spacing a decimal comma like a list. */
export function numberTex(value: Exact | number, lang: Locale, style?: NumberStyle): string {
  return formatNumber(value, lang, style).replace(',', '{,}').replace('−', '-');
}

/** A size with its deviations stacked, as on a drawing. */
export function sizeTex({ nominal, upper, lower, inertia, bare, fit }: Size, lang: Locale): string {
  const head = numberTex(nominal, lang);
  if (inertia) return `${head}\\,(${numberTex(inertia, lang)})`;
  if (bare) return head;
  if (fit) return `${head}\\,\\mathrm{${fit}}`;
  if (upper.equals(lower.neg())) return `${head} \\pm ${numberTex(upper, lang)}`;
  const [top, bottom] = [upper, lower].map((value) =>
    numberTex(value, lang, { signed: true }).replace(/^0$/, '\\phantom{+}0'),
  );
  return `${head}\\,{}^{${top}}_{${bottom}}`;
}

/** Splits a name as it is set in type: `a12'` is a, with 12 below and a prime; `Ja` is J with a below. */
export function nameParts(name: string): { letter: string; index: string; primes: string } {
  const [, head, tail, marks = ''] = /^(\p{L}+)_([^']+)('*)$/u.exec(name) ?? [];
  if (head && tail) return { letter: head, index: spellingOf(tail), primes: marks };
  const [, stem = '', digits = '', primes = ''] = /^(.*?)(\d*)('*)$/.exec(spellingOf(name))!;
  const [, letter = stem, rest = ''] = /^(\p{Lu})(\p{Ll})$/u.exec(stem) ?? [];
  return { letter, index: rest + digits, primes };
}

/** A name with what is said of it. */
export function quantityTex({ name, aspect }: Quantity, { lang, classOf }: TexStyle): string {
  const { letter, index, primes } = nameParts(name);
  const suffix = SUFFIX_WORDS[aspect]?.[lang];
  const below = [index, suffix && `\\text{${suffix}}`].filter(Boolean).join('\\,');
  const head = /^[a-z]$/i.test(letter) ? letter : `\\textit{${letter}}`;
  const symbol = head + primes + (below && `_{${below}}`);
  const prefix = PREFIX_WORDS[aspect];
  const whole = prefix ? `${PREFIXES[prefix] ?? `\\mathrm{${prefix}}`}\\,${symbol}` : symbol;
  const className = classOf?.(name);
  return className ? `\\htmlClass{${className}}{${whole}}` : whole;
}

/** An expression, with fractions built up. */
function expressionTex(node: Expression, style: TexStyle): string {
  const tex = (child: Expression): string => expressionTex(child, style);
  // Plain brackets let a long line break inside them.
  const bracketed = (child: Expression): string => {
    const inner = tex(child);
    return inner.includes('\\frac') ? `\\left(${inner}\\right)` : `(${inner})`;
  };
  const factor = (child: Expression): string => (needsBrackets(child) ? bracketed(child) : tex(child));
  const unwrapped = (child: Expression): string => tex(child.kind === 'group' ? child.inner : child);
  switch (node.kind) {
    case 'number':
      return numberTex(node.value, style.lang);
    case 'symbol':
      return quantityTex(node.quantity, style);
    case 'group':
      return bracketed(node.inner);
    case 'sum':
      return node.terms
        .map(({ sign, term }, index) => (sign < 0 ? '-' : index === 0 ? '' : '+') + factor(term))
        .join(' ');
    case 'product':
      return factor(node.left) + (startsWithDigit(node.right) ? ' \\times ' : '\\,') + factor(node.right);
    case 'quotient':
      return `\\frac{${unwrapped(node.left)}}{${unwrapped(node.right)}}`;
    case 'power':
      return `{${'left' in node.base ? bracketed(node.base) : factor(node.base)}}^{${node.exponent}}`;
    case 'root':
      return `\\sqrt{${tex(node.inner)}}`;
  }
}

/** A whole equation. */
export function equationTex({ sides, relations }: Equation, style: TexStyle): string {
  return sides
    .map((side, index) => (index === 0 ? '' : ` ${RELATIONS[relations[index - 1]!]} `) + expressionTex(side, style))
    .join('');
}
