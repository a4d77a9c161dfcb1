/** Typed eight-link equations of four families, all different, with the verdict that each must get. */
import { buildStudy } from '../../src/core/study/build-study.ts';
import type { Study } from '../../src/core/study/study.ts';
import { drawFrom } from './measure.ts';

/** A signed term, such as `- 2 a3 min`. */
interface Term {
  factor: number;
  link: number;
  /** Writes the quantity of a link that the term holds. */
  quantity: (link: number) => string;
}

export interface Family {
  name: string;
  /** The asked quantity, which is also the left side of each equation. */
  asked: string;
  terms: Term[];
  /** The family's own mistake. Every family also has a stranger and a doubled link. */
  slip: (term: Term) => Term;
  isRoot?: boolean;
}

const size = (link: number): string => `a${link}`;
const max = (link: number): string => `a${link} max`;
const min = (link: number): string => `a${link} min`;
const square = (link: number): string => `ITa${link}^2`;
const opposite = (term: Term): Term => ({ ...term, factor: -term.factor });

const termsOf = (factors: number[], quantity: (factor: number) => Term['quantity']): Term[] =>
  factors.map((factor, index) => ({ factor, link: index + 1, quantity: quantity(factor) }));
const SIGNS = [1, -1, -1, 1, -1, 1, -1, -1];
const CHAIN = termsOf(SIGNS, () => size);
const WEIGHTED = termsOf([2, -1, -0.5, 1, -3, 0.5, -1, -2], () => size);

export const FAMILIES: Family[] = [
  { name: 'chains', asked: 'Ja', terms: CHAIN, slip: opposite },
  {
    name: 'limits',
    asked: 'Ja max',
    terms: termsOf(SIGNS, (sign) => (sign > 0 ? max : min)),
    slip: (term) => ({ ...term, quantity: term.quantity === max ? min : max }),
  },
  { name: 'coefficients', asked: 'Jb', terms: WEIGHTED, slip: opposite },
  { name: 'roots', asked: 'IT Jc', terms: termsOf(SIGNS.map(Math.abs), () => square), slip: opposite, isRoot: true },
];

function termText({ factor, link, quantity }: Term): string {
  const [weight, name] = [Math.abs(factor), quantity(link)];
  return `${factor < 0 ? '-' : '+'} ${weight === 1 ? name : weight < 1 ? `${name}/${1 / weight}` : weight + name}`;
}

const sumText = (terms: Term[]): string => terms.map(termText).join(' ').replace(/^\+ /, '');

/** The right side of a family's equation, with some of its terms in a bracket after a minus sign. */
export function rightSide({ isRoot }: Family, terms: Term[], bracket: Term[] = []): string {
  const sum = sumText(terms) + (bracket.length > 0 ? ` - (${sumText(bracket.map(opposite))})` : '');
  return isRoot ? `√(${sum})` : sum;
}

/** A study with one question for each family, in their order. */
export const corpusStudy = (): Study =>
  buildStudy({
    format: 1,
    dimensions: Object.fromEntries(Array.from({ length: 9 }, (_, n) => [`a${n + 1}`, { size: `${10 + 3 * n} ±0.1` }])),
    requirements: {
      Ja: { chain: sumText(CHAIN) },
      Jb: { chain: sumText(WEIGHTED) },
      Jc: { chain: sumText(CHAIN), method: 'statistical' },
    },
    questions: Object.fromEntries(FAMILIES.map(({ name, asked }) => [name, { ask: 'equation', of: asked }])),
  });

/** Right sides with the links in any order. Half of the plain sums have a bracket, and every second one is wrong. */
export function typedSides(family: Family, count: number): [text: string, isRight: boolean][] {
  const draw = drawFrom(1);
  const sides = new Map<string, boolean>();
  while (sides.size < count) {
    const left = [...family.terms];
    const terms = family.terms.map(() => left.splice(draw(left.length), 1)[0]!);
    const isRight = sides.size % 2 === 0;
    if (!isRight) {
      const place = draw(terms.length);
      const term = terms[place]!;
      const slips = [family.slip(term), { ...term, link: 9 }, { ...term, factor: 2 * term.factor }];
      terms[place] = slips[draw(slips.length)]!;
    }
    const bracket = family.isRoot || draw(2) === 0 ? [] : terms.splice(3 + draw(4));
    sides.set(rightSide(family, terms, bracket), isRight);
  }
  return [...sides];
}

/** A right side in LaTeX, with the shortest symbols: `M_1`, `m_1` and `T_1` for the limits and the IT of a1. */
export const latexOf = (side: string): string =>
  side
    .replace(/a(\d) max/g, 'M_$1')
    .replace(/a(\d) min/g, 'm_$1')
    .replace(/ITa(\d)/g, 'T_$1')
    .replace(/a(\d)/g, 'a_$1')
    .replace(/^√\((.*)\)$/, '\\sqrt{$1}');
