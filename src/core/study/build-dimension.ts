import { millimetreIn } from '../notation/decimal.ts';
import { readSize } from '../notation/read-size.ts';
import { toleranceOf } from '../solver/chain.ts';
import type { Dimension, Model, Size } from '../solver/chain.ts';
import { ratio, settle } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import { gradeName, GRADES, standardTolerance } from '../solver/iso286/grades.ts';
import { knownSigma, sigmaOf } from '../solver/scatter.ts';
import type { DimensionEntry } from './schema/dimension.ts';
import { readAt, StudyError } from './study-error.ts';
import type { Path } from './study-error.ts';
import { filled, numberAt } from './variables.ts';
import type { Scope } from './variables.ts';

type NumberKey = 'q' | 'sigma' | 'withinSigma' | 'weight' | 'cost' | 'minTolerance';

/** The width of a grade such as `IT9` at a size; undefined when the value is not a grade. */
function gradeWidth(
  written: DimensionEntry['minTolerance'],
  { nominal }: Size,
  scope: Scope,
  path: Path,
): Exact | undefined {
  const [text, digits] =
    (typeof written === 'string' && /^IT ?(\d+)$/i.exec(filled(written, scope, path).trim())) || [];
  if (!text) return undefined;
  const millimetre = millimetreIn(scope.unit);
  const grade = GRADES.find((candidate) => gradeName(candidate) === digits);
  const width = grade === undefined ? undefined : standardTolerance(nominal.abs().div(millimetre), grade);
  if (!width) throw new StudyError('no-such-grade', path, { text, nominal });
  return width.mul(millimetre);
}

/** Reads a dimension's size and numbers, and refuses keys that contradict each other. */
export function buildDimension(name: string, entry: DimensionEntry, scope: Scope): Dimension {
  const at = (key: string): string[] => ['dimensions', name, key];
  const positive = (key: NumberKey): Exact | undefined => numberAt(entry[key], scope, at(key), 'positive');
  const width = (key: NumberKey): Exact | undefined => numberAt(entry[key], scope, at(key), 'not-negative');
  const needs = (key: NumberKey, holds: boolean, needed: string): void => {
    if (entry[key] !== undefined && !holds) throw new StudyError('key-needs', at(key), { key, needed });
  };

  const kind = entry.model ?? 'quadratic';
  const hasQ = kind === 'quadratic' || kind === 'centred';
  needs('q', hasQ, 'model: quadratic | centred');
  needs('sigma', kind === 'semi-quadratic', 'model: semi-quadratic');
  needs('withinSigma', entry.batch !== undefined, 'batch');
  const model: Model = hasQ
    ? { kind, q: positive('q') ?? ratio(3) }
    : kind === 'uniform'
      ? { kind }
      : { kind, sigma: width('sigma') };

  const size = readAt(at('size'), () => readSize(filled(entry.size, scope, at('size')), scope.unit));
  const dimension: Dimension = {
    name,
    size,
    model,
    part: entry.part,
    batch: entry.batch,
    fixed: entry.fixed,
    withinSigma: width('withinSigma'),
    weight: positive('weight'),
    cost: positive('cost'),
    minTolerance: gradeWidth(entry.minTolerance, size, scope, at('minTolerance')) ?? width('minTolerance'),
  };
  if (size.bare || size.inertia) return dimension;

  const [known, sigma, tolerance] = [knownSigma(model), settle(sigmaOf(dimension)), toleranceOf(size)];
  if (known?.mul(6).gt(tolerance)) throw new StudyError('sigma-too-large', at('sigma'), { sigma: known, tolerance });
  if (dimension.withinSigma?.gt(sigma)) throw new StudyError('within-sigma-too-large', at('withinSigma'), { sigma });
  return dimension;
}
