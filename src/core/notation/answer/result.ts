/** The result of a calculation as it is written on paper: `40,1 − 39,5 = 0,6 mm = 600 µm`. Its equalities must hold. */
import { decimalPlaces, exact, isZero, ONE, ratio, sum, ZERO } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { number } from '../build-expression.ts';
import { evaluate } from '../evaluate.ts';
import { substitute } from '../expression.ts';
import type { Expression, Relation } from '../expression.ts';
import { parseTokens } from '../parse-equation.ts';
import { spend, Unreadable } from '../reading.ts';
import type { Quantity } from '../symbols.ts';
import { textOf } from '../tokenize.ts';
import type { Token } from '../tokenize.ts';
import { isSign, scaleOfUnit } from './answer-tokens.ts';
import type { Scale } from './answer-tokens.ts';
import { isNumeric } from './statements.ts';
import type { Statement } from './statements.ts';

/** One side of a calculation. */
interface Step {
  text: string;
  relation: Relation;
  value: Exact;
  hasUnit: boolean;
  /** How far the side may be from the exact value because its numbers were rounded. */
  slack: Exact;
  /** For a side that is one number: the place value of its last digit, and its count of significant digits. */
  written?: { last: Exact; digits: number };
}

/** The units that a side without one may be in, when another side has one. Each is a factor to the scale's unit. */
const FACTORS: Record<Scale, Exact[]> = {
  length: [ONE, ratio(1, 1000)],
  index: [ONE],
  percent: [ONE, ratio(100), ratio(1, 10_000)],
  mrad: [ONE, ratio(1000)],
};

const valueOf = (node: Expression): Exact => evaluate(node, () => ONE);

/** A number with three decimals may have been rounded. So may one with two, in a product or before a finer result. */
function slackOf(node: Expression, tokens: Token[], value: Exact, isResultFiner: boolean): Exact {
  const isSum = tokens.every((token, at) => (token.kind === 'sign' ? isSign(token, '+-') || at === 0 : true));
  const leaves: Expression[] = [];
  substitute(node, (leaf) => (leaves.push(leaf), leaf));
  return sum(
    leaves.map((leaf) => {
      const places = leaf.kind === 'number' ? (decimalPlaces(leaf.value) ?? 0) : 0;
      if (leaf.kind !== 'number' || places < (isSum && !isResultFiner ? 3 : 2)) return ZERO;
      spend(leaves.length);
      const moved = number(leaf.value.add(ratio(1, 10n ** BigInt(places) * (isSum ? 2n : 1n))));
      return valueOf(substitute(node, (other) => (other === leaf ? moved : other)))
        .sub(value)
        .abs();
    }),
  );
}

/** The digits of `0,170`, `-3`, `2700` or `6×10^-1`; undefined for a calculation. */
function writtenDigits(tokens: Token[], value: Exact): Step['written'] {
  const [, mantissa] =
    /^[+-]?([\d.,]+)(?:e[+-]?\d+|\*10\^\(?[+-]?\d+\)?)?$/i.exec(
      tokens.map(({ text }) => text.replaceAll(' ', '')).join(''),
    ) ?? [];
  if (!mantissa) return undefined;
  const isWhole = /^\d+$/.test(mantissa);
  const kept = (isWhole ? mantissa.replace(/(?<=\d\d)0+$/, '') : mantissa).replace(/^[0.,]+|[.,]/g, '');
  if (isZero(value)) return { last: ratio(1, 10n ** BigInt(Math.max(2, mantissa.length - 2))), digits: 1 };
  const last = value.abs().div(exact(kept));
  // A one-digit whole number, such as 1, is not taken for a rounded value such as 1,4.
  return { last: isWhole && kept.length === 1 ? last.div(10) : last, digits: kept.length };
}

const decimalsIn = (tokens: Token[]): number =>
  Math.max(0, ...tokens.map((token) => (token.kind === 'number' ? (decimalPlaces(token.value) ?? 0) : 0)));

function stepOf({ tokens, relation }: Statement['sides'][number], result: Token[]): Step {
  spend(tokens.length);
  const text = textOf(tokens);
  const units = tokens.filter((token) => token.kind === 'unit');
  if (tokens.some((token, at) => token.kind === 'unit' && isSign(tokens[at + 1], '^')))
    throw new Unreadable('not-a-number', { text });
  // A single unit at the end covers the whole calculation, as in `700/2 µm`.
  const common = units.length === 1 && tokens.at(-1) === units[0] ? units[0] : undefined;
  const figures = common ? tokens.slice(0, -1) : tokens;
  const node = parseTokens(figures).sides[0]!;
  const [value, factor] = [valueOf(node), common?.factor ?? ONE];
  const written = writtenDigits(figures, value);
  const slack = written ? ZERO : slackOf(node, figures, value, decimalsIn(result) > decimalsIn(tokens));
  return scaled({ text, relation, value, hasUnit: units.length > 0, slack, written }, factor);
}

function scaled(step: Step, factor: Exact): Step {
  const { value, slack, written } = step;
  return {
    ...step,
    value: value.mul(factor),
    slack: slack.mul(factor),
    written: written && { ...written, last: written.last.mul(factor) },
  };
}

function agree(a: Step, b: Step): boolean {
  const [gap, slack] = [a.value.sub(b.value).abs(), a.slack.add(b.slack)];
  const [coarse] = [a, b].filter(({ written }) => written).sort((x, y) => y.written!.last.compare(x.written!.last));
  if (gap.lte(slack) || !coarse) return gap.lte(slack.add(a.value.abs().div(1e12)));
  const other = coarse === a ? b : a;
  const isExactSum = !other.written && isZero(slack) && (decimalPlaces(other.value) ?? Infinity) <= 4;
  if (isExactSum && b.relation === '=' && coarse.written!.digits < 2) return false;
  const { last } = coarse.written!;
  return gap.lt(last) || gap.lt(slack.add(last.div(2)));
}

/** The last number when it keeps three digits and three decimals; otherwise the one that was rounded least. */
function resultAmong(steps: Step[]): Step {
  const numbers = steps.filter(({ written }) => written);
  const last = numbers.at(-1) ?? steps.at(-1)!;
  if (!last.written || (last.written.digits >= 3 && last.written.last.lte(0.001))) return last;
  return numbers.reduce((best, step) => (step.written!.last.lte(best.written!.last) ? step : best));
}

/** The steps that can be evaluated. Any other is skipped as the student's own working, unless it is the last. */
function stepsOf(sides: Statement['sides']): Step[] {
  // A product of millimetres and milliradians is not checked.
  const isOfOneScale = ({ tokens }: Statement['sides'][number]): boolean =>
    new Set(tokens.filter(({ kind }) => kind === 'unit').map(scaleOfUnit)).size < 2;
  const numeric = sides.filter(isNumeric).filter(isOfOneScale);
  return numeric.flatMap((side) => {
    try {
      return [stepOf(side, numeric.at(-1)!.tokens)];
    } catch (cause) {
      if (!(cause instanceof Unreadable) || cause.code === 'too-complex') throw cause;
      if (side !== numeric.at(-1)) return [];
      const isVague = cause.code === 'unexpected' || cause.code === 'incomplete';
      throw isVague ? new Unreadable('not-a-number', { text: textOf(side.tokens) }) : cause;
    }
  });
}

function checkUnits({ tokens }: Statement['sides'][number], scale: Scale, asked: Quantity): void {
  const unit = tokens.find((token) => token.kind === 'unit' && scaleOfUnit(token) !== scale);
  if (unit) throw new Unreadable('other-unit', { text: unit.text, ...asked });
  const text = textOf(tokens);
  if (/^[1-9]\d{0,2}[.,]\d{3} ?ppm$/i.test(text)) throw new Unreadable('thousands-or-decimals', { text });
}

/** The result of some sides, at least one of which is numeric. */
export function resultOf(sides: Statement['sides'], scale: Scale, asked: Quantity): Exact {
  checkUnits(sides.findLast(isNumeric)!, scale, asked);
  const written = stepsOf(sides);
  const reference = written.findLast(({ hasUnit }) => hasUnit);
  const steps = written.map((step) => {
    if (!reference || step.hasUnit) return step;
    const distance = ({ value }: Step): Exact => value.sub(reference.value).abs();
    return FACTORS[scale].map((factor) => scaled(step, factor)).sort((a, b) => distance(a).compare(distance(b)))[0]!;
  });
  steps.forEach((step, index) => {
    const previous = steps[index - 1];
    if (previous && !agree(previous, step))
      throw new Unreadable('false-equality', { first: previous.text, second: step.text });
  });
  return resultAmong(steps).value;
}
