/** Wrong equations are put together term by term, so what each sentence claims can be read off the terms. */
import { test } from 'vitest';
import { midOf } from '../../../../src/core/solver/chain.ts';
import { independentGroups } from '../../../../src/core/methods/statistical/sums.ts';
import type { EquationQuestion, Study } from '../../../../src/core/study/study.ts';
import { Audit, drawFrom, ofEach, questionsAsking } from './claims.ts';
import type { Claims, Draw } from './claims.ts';

type Symbol = 'size' | 'mean' | 'max' | 'min' | 'IT' | 'sigma' | 'I';

interface Term {
  name: string;
  factor: number;
  symbol: Symbol;
}

const written = ({ name, symbol }: Term): string =>
  symbol === 'size' ? name : ['IT', 'sigma', 'I'].includes(symbol) ? `${symbol} ${name}` : `${name} ${symbol}`;
const sumOf = (terms: Term[], power = ''): string =>
  terms.map((term) => `${term.factor < 0 ? '-' : '+'} ${Math.abs(term.factor)}*(${written(term)})${power}`).join(' ');
const isWidth = ({ symbol }: Term): boolean => ['IT', 'sigma', 'I'].includes(symbol);

/** The right terms, some of them left out, turned round, scaled or misnamed, and at times a stranger. */
function spoilt(right: Term[], symbols: Symbol[], strangers: string[], draw: Draw): Term[] {
  const spoil = draw.pick<(term: Term) => Term[]>([
    () => [],
    (term) => [{ ...term, factor: -term.factor }],
    (term) => [{ ...term, factor: term.factor * 2 }],
    (term) => [{ ...term, factor: term.factor / 2 }],
    (term) => [{ ...term, symbol: draw.pick(symbols) }],
    (term) => [{ ...term, symbol: symbols[0]! }],
    (term) => [{ ...term, symbol: term.symbol === 'max' ? 'min' : term.symbol === 'min' ? 'max' : term.symbol }],
  ]);
  const rate = draw.pick([1, 2, 3]);
  const terms = right.flatMap((term) => (draw.once(rate) ? spoil(term) : [term]));
  const extras = strangers.filter(() => draw.once(3 * strangers.length));
  return [...terms, ...extras.map((name) => ({ name, factor: draw.pick([1, -1]), symbol: right[0]!.symbol }))];
}

/** Two names of one part with the same size are one dimension, and the bank has no other twins. */
function strangersOf({ requirement }: EquationQuestion, study: Study): string[] {
  const partOf = (name: string): string | undefined =>
    [...study.requirements.values()]
      .flatMap(({ route }) => [...(route?.linkNames ?? [])])
      .find(([, link]) => link === name)?.[0];
  const nominalOf = (name: string): number | undefined => study.dimensions.get(name)?.size.nominal.valueOf();
  const isTwin = (name: string, link: string): boolean =>
    partOf(name) !== undefined &&
    partOf(name) === partOf(link) &&
    [undefined, nominalOf(link)].includes(nominalOf(name));
  return study.names.all.filter(
    (name) =>
      !study.requirements.has(name) && !requirement.links.some((link) => link.name === name || isTwin(name, link.name)),
  );
}

/** The claims about a formula: a sum of terms and a constant, plus `scale` times a root of squares. */
function claimsOf(
  question: EquationQuestion,
  study: Study,
  sum: Term[],
  constant: number,
  squares: Term[] = [],
  scale = 1,
): Claims {
  const { requirement, aspect } = question;
  const links = requirement.links.map(({ name }) => name);
  const alpha = (name: string): number =>
    requirement.links.find((link) => link.name === name)?.coefficient.valueOf() ?? 0;
  const term = (name: string): Term | undefined => sum.find((own) => own.name === name);
  const square = (name: string): Term | undefined => squares.find((own) => own.name === name);
  const mentions = (name: string): boolean => !!(term(name) ?? square(name));
  const isLimit = aspect === 'max' || aspect === 'min';
  const rightLimit = (name: string): string => (alpha(name) > 0 === (aspect === 'max') ? 'max' : 'min');
  const hasWrongLimit = (name: string): boolean =>
    ['max', 'min'].includes(term(name)!.symbol) && term(name)!.symbol !== rightLimit(name);
  const hasWrongSign = (name: string): boolean => !isWidth(term(name)!) && term(name)!.factor * alpha(name) < 0;
  const isTakenAway = (name: string): boolean => (square(name) ?? term(name))!.factor < 0;
  const isInChain = (name: string): boolean =>
    !!requirement.route?.steps.some(({ part }) =>
      [...study.requirements.values()].some(({ route }) => route?.linkNames.get(part) === name),
    );
  const isAlone = sum.length === links.length && constant === 0;
  // One multiple of Σ(α·x)², where each x is one symbol, or IT and σ under one model.
  const areSquaresRight = (): boolean => {
    const weights = squares.map((own) => own.factor / alpha(own.name) ** 2);
    const isOneSymbol = new Set(squares.map(({ symbol }) => symbol)).size === 1;
    return squares.length === links.length && squares.every(isWidth) && (!isOneSymbol || new Set(weights).size === 1);
  };
  const addsWidths = (): boolean =>
    squares.length === 0 &&
    links.length > 1 &&
    links.every((name) => term(name) && term(name)!.symbol !== 'size' && term(name)!.symbol !== 'mean');
  const always = (): boolean => true;
  return {
    'wrong-formula': always,
    identity: () => sum.length + squares.length === 0,
    'not-in-links': () => sum.length + squares.length === 0,
    'missing-link': ofEach((name) => links.includes(name) && !mentions(name)),
    'missing-link/size': ofEach((name) => mentions(name) && (!term(name) || isWidth(term(name)!))),
    'missing-link/square': ofEach((name) => links.includes(name) && !square(name)),
    'extra-link': ofEach((name) => mentions(name) && !links.includes(name) && !isInChain(name)),
    'extra-link/other': ofEach((name) => mentions(name) && !links.includes(name) && isInChain(name)),
    'deformable-part': ({ values }) =>
      (values!.parts as string[]).every((part) => study.mechanism!.parts[part]!.deformable),
    'stray-constant': ({ values }) => Number(values!.value!.valueOf()) === constant,
    'wrong-sign/positive': ofEach((name) => alpha(name) > 0 && hasWrongSign(name)),
    'wrong-sign/negative': ofEach((name) => alpha(name) < 0 && hasWrongSign(name)),
    reversed: () => links.every(hasWrongSign),
    'wrong-coefficient': ofEach((name, { values }) => {
      const expected = Math.abs(alpha(name));
      return Number(values!.expected!.valueOf()) === expected && Math.abs(term(name)!.factor) !== expected;
    }),
    'swapped-limit/positive': ofEach(
      (name, { values }) => alpha(name) > 0 && hasWrongLimit(name) && values!.limit === rightLimit(name),
    ),
    'swapped-limit/negative': ofEach(
      (name, { values }) => alpha(name) < 0 && hasWrongLimit(name) && values!.limit === rightLimit(name),
    ),
    'swapped-limit/all': () =>
      isAlone && links.every((name) => hasWrongLimit(name) && term(name)!.factor === alpha(name)),
    'swapped-limit/side': () => isLimit && scale > 0 === (aspect === 'min'),
    'missing-limit': ofEach((name) => isLimit && ['size', 'mean'].includes(term(name)!.symbol)),
    'needless-limit': ofEach((name) => !isLimit && ['max', 'min'].includes(term(name)!.symbol)),
    'centred-on-nominal': ofEach((name) => {
      const { size } = study.dimensions.get(name)!;
      return term(name)!.symbol === 'size' && !midOf(size).equals(size.nominal);
    }),
    'size-for-tolerance': ofEach((name) => !isLimit && !isWidth(term(name)!)),
    'size-for-tolerance/root': ofEach((name) => !isWidth(square(name)!)),
    'subtracted-tolerances': ofEach((name) => alpha(name) < 0 && isTakenAway(name)),
    'subtracted-tolerances/any': ofEach(isTakenAway),
    'half-tolerance': () =>
      squares.length > 0
        ? areSquaresRight()
        : isAlone && sum.every((own) => own.factor === Math.abs(alpha(own.name)) / 2),
    'half-tolerance/doubled': () => isLimit && areSquaresRight(),
    'wrong-coefficient/square': ofEach((name) => !!square(name)),
    'wrong-factor': areSquaresRight,
    'wrong-factor/inertia': areSquaresRight,
    'wrong-p': areSquaresRight,
    'wrong-q': areSquaresRight,
    'forgotten-shift': areSquaresRight,
    'wrong-method/model': areSquaresRight,
    'wrong-method/offsets': () => addsWidths() || areSquaresRight(),
    'taken-as-independent': () =>
      independentGroups(requirement.links).length < links.length && squares.length === links.length,
    'wrong-method/squares': () => links.every((name) => square(name)!.factor > 0 && isWidth(square(name)!)),
    'wrong-method/worst-case': addsWidths,
    'wrong-method/added': addsWidths,
    'wrong-method/sigmas': addsWidths,
  };
}

test('what is said of a wrong equation is true of it, and is said once', { timeout: 120_000 }, () => {
  const [audit, draw] = [new Audit(), drawFrom(1)];
  for (const { id, study, question } of questionsAsking('equation')) {
    const { aspect, requirement } = question;
    const { links, method } = requirement;
    const isLimit = aspect === 'max' || aspect === 'min';
    const isSpread = !isLimit && aspect !== 'size' && aspect !== 'mean';
    // Identical parts of one batch may be written under either's name, which the terms alone do not show.
    if (aspect !== 'size' && method.kind === 'statistical' && links.some(({ batch }) => batch)) continue;
    const width: Symbol = method.kind === 'inertial' ? 'I' : aspect === 'sigma' ? 'sigma' : 'IT';
    const termsOf = (symbolOf: (alpha: number) => Symbol, factorOf: (alpha: number) => number): Term[] =>
      links.map(({ name, coefficient }) => ({
        name,
        symbol: symbolOf(coefficient.valueOf()),
        factor: factorOf(coefficient.valueOf()),
      }));
    const strangers = strangersOf(question, study);

    for (let round = 0; round < 40; round++) {
      const hasRoot = (isSpread || isLimit) && draw.once(method.kind === 'worst-case' ? 8 : 2);
      const right = isSpread
        ? termsOf(() => width, Math.abs)
        : termsOf(
            (alpha) => (hasRoot ? 'mean' : isLimit ? (alpha > 0 === (aspect === 'max') ? 'max' : 'min') : 'size'),
            Number,
          );
      const sum =
        hasRoot && isSpread
          ? []
          : hasRoot && draw.once(2)
            ? right
            : spoilt(right, ['size', 'max', 'min', 'IT'], strangers, draw);
      const constant = !hasRoot && sum.length > 0 && draw.once(10) ? 0.5 : 0;
      const squares = hasRoot
        ? spoilt(
            termsOf(
              () => width,
              (alpha) => alpha ** 2,
            ),
            ['size'],
            strangers,
            draw,
          )
        : [];
      // The root of one square is no root.
      if (squares.length === 1) continue;
      const scale = draw.pick(isLimit ? [0.5, -0.5, 1] : [1, 1, 0.5, 3]);
      const answer = `${sumOf(sum)} ${constant ? `+ ${constant}` : ''} ${squares.length > 0 ? `${scale < 0 ? '-' : '+'} ${Math.abs(scale)}*sqrt(${sumOf(squares, '^2')})` : ''}`;
      audit.check(id, study, question, answer, claimsOf(question, study, sum, constant, squares, scale));
    }
  }
  audit.expectSound(24);
});
