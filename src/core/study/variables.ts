/** The variables of a variant, and their use as `$name` in sizes, numbers and texts. */
import type { Unit } from '../notation/decimal.ts';
import { evaluate } from '../notation/evaluate.ts';
import { formatNumber } from '../notation/format.ts';
import type { Locale } from '../notation/format.ts';
import { parseEquation } from '../notation/parse-equation.ts';
import { readNumber } from '../notation/read-number.ts';
import { MAX_TEXT_LENGTH } from '../notation/reading.ts';
import { Names } from '../notation/symbols.ts';
import { exact, isNegative, isPositive } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import type { WrittenNumber } from './schema/number.ts';
import type { VariableEntry } from './schema/variable.ts';
import { drawIndex } from './seed.ts';
import { readAt, StudyError } from './study-error.ts';
import type { Path } from './study-error.ts';

/** What is needed to read a value of the file. */
export interface Scope {
  unit: Unit;
  variables: ReadonlyMap<string, Exact>;
}

const REFERENCE = /([+−-]?)\$([A-Za-z][A-Za-z\d]*)/g;
const MAX_STEPS = 1_000_000;

/** Text with the value of each `$name`; a sign just before it joins the value's own. Other dollars stay. */
export function fillText(text: string, variables: Scope['variables'], lang: Locale): string {
  return text.replace(REFERENCE, (whole, sign: string, name: string) => {
    const value = variables.get(name);
    return value ? formatNumber(sign && sign !== '+' ? value.neg() : value, lang, { signed: sign !== '' }) : whole;
  });
}

/** A written value, ready for a reader. */
export function filled(written: WrittenNumber, { variables }: Scope, path: Path): string {
  if (typeof written === 'number') return formatNumber(written, 'en', { atMost: 20 });
  if (written.trim() === '') throw new StudyError('empty-value', path);
  if (written.length > MAX_TEXT_LENGTH)
    throw new StudyError('too-long', path, { length: written.length, limit: MAX_TEXT_LENGTH });
  for (const [, , name = ''] of written.matchAll(REFERENCE)) {
    if (!variables.has(name)) throw new StudyError('unknown-variable', path, { name, names: [...variables.keys()] });
  }
  return fillText(written, variables, 'en');
}

/** The number at a place in the file, if there is one, checked for its sign. */
export function numberAt(
  written: WrittenNumber | undefined,
  scope: Scope,
  path: Path,
  sign?: 'positive' | 'not-negative',
): Exact | undefined {
  if (written === undefined) return undefined;
  const value = readAt(path, () => readNumber(filled(written, scope, path), scope.unit));
  if (sign === 'positive' && !isPositive(value)) throw new StudyError('must-be-positive', path, { value });
  if (sign === 'not-negative' && isNegative(value)) throw new StudyError('must-not-be-negative', path, { value });
  return value;
}

function draw(name: string, entry: VariableEntry, seed: string, scope: Scope): Exact {
  const path = ['variables', name];
  if (typeof entry === 'number') return exact(entry);
  if (Array.isArray(entry)) {
    return entry.map((item, index) => numberAt(item, scope, [...path, index])!)[drawIndex(seed, name, entry.length)]!;
  }
  if (typeof entry === 'object') {
    const [from, to] = (['from', 'to'] as const).map((key) => numberAt(entry[key], scope, [...path, key])!) as [
      Exact,
      Exact,
    ];
    const step = numberAt(entry.step ?? 1, scope, [...path, 'step'], 'positive')!;
    const steps = to.sub(from).div(step).floor().valueOf();
    if (steps < 0 || steps > MAX_STEPS) throw new StudyError('bad-range', path, { from, to, step, limit: MAX_STEPS });
    return from.add(step.mul(drawIndex(seed, name, steps + 1)));
  }
  return readAt(path, () => {
    const { sides } = parseEquation(entry.replaceAll('$', ''), {
      unit: scope.unit,
      names: new Names(scope.variables.keys()),
    });
    if (sides.length > 1) throw new StudyError('not-an-expression', path);
    return evaluate(sides[0]!, (quantity) => {
      if (quantity.aspect !== 'size') throw new StudyError('not-an-expression', path);
      return scope.variables.get(quantity.name)!;
    });
  });
}

/** The value of each variable for a seed, in the order of the file. */
export function drawVariables(entries: Record<string, VariableEntry>, seed: string, unit: Unit): Map<string, Exact> {
  const variables = new Map<string, Exact>();
  for (const [name, entry] of Object.entries(entries)) {
    if (!/^[A-Za-z][A-Za-z\d]*$/.test(name)) throw new StudyError('bad-name', ['variables', name], { name });
    variables.set(name, draw(name, entry, seed, { unit, variables }));
  }
  return variables;
}
