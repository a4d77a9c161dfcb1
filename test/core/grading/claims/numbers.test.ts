/** Each slip that a number is put down to is made again here, from the sentence that names it. */
import { test } from 'vitest';
import { knownMistakes } from '../../../../src/core/questions/known-mistakes.ts';
import { measureKey } from '../../../../src/core/questions/measure/grading.ts';
import { valueKey } from '../../../../src/core/questions/value/value-key.ts';
import type { Link, Requirement } from '../../../../src/core/solver/chain.ts';
import { limitOf, midOf, QUADRATIC, toleranceOf } from '../../../../src/core/solver/chain.ts';
import { ROOT_SUM_SQUARE } from '../../../../src/core/methods/statistical/parameters.ts';
import { exact } from '../../../../src/core/solver/exact.ts';
import { normalTail } from '../../../../src/core/solver/normal.ts';
import { solve } from '../../../../src/core/solver/solve.ts';
import type { MeasureQuestion, Study, StudyBatch, ValueQuestion } from '../../../../src/core/study/study.ts';
import { Audit, drawFrom, ofEach, questionsAsking } from './claims.ts';
import type { Claims } from './claims.ts';

type Gives = (value: number | undefined) => boolean;
const total = (values: number[]): number => values.reduce((a, b) => a + b, 0);

function valueClaims({ requirement, aspect }: ValueQuestion, study: Study, key: number, gives: Gives): Claims {
  const { links, method } = requirement;
  const isAlone = links[0]!.name === requirement.name;
  const at = (change: Partial<Requirement>, asked: string = aspect): number | undefined =>
    solve({ ...requirement, ...(isAlone && asked === 'sigma' && { method: ROOT_SUM_SQUARE }), ...change })[
      asked as 'max'
    ]?.valueOf();
  const changing = (names: string[], change: Partial<Link> | ((link: Link) => Partial<Link>)): number | undefined =>
    at({
      links: links.map((link) =>
        names.includes(link.name) ? { ...link, ...(typeof change === 'function' ? change(link) : change) } : link,
      ),
    });
  const all = links.map(({ name }) => name);
  const alpha = (name: string): number => links.find((link) => link.name === name)!.coefficient.valueOf();
  const [nominal, mean, width] = ['nominal', 'mean', 'tolerance'].map((asked) => at({}, asked)!) as [
    number,
    number,
    number,
  ];
  const [way, other] = aspect === 'max' ? [1, 'min'] : [-1, 'max'];
  const [upper, lower] = [links[0]!.size.upper.valueOf(), links[0]!.size.lower.valueOf()];
  const signed = total(links.map((link) => alpha(link.name) * toleranceOf(link.size).valueOf()));
  const sigmaOf = (link: Link): number => at({ links: [link], method: ROOT_SUM_SQUARE }, 'sigma')!;
  return {
    'missing-limit/value': () => gives(nominal),
    'swapped-limit/other': () => gives(at({}, other)),
    'swapped-limit/same': (found) =>
      found.links.every((name) => alpha(name) < 0) &&
      gives(total(links.map((link) => alpha(link.name) * limitOf(link.size, aspect as 'max').valueOf()))),
    'swapped-limit/value': ofEach((name) =>
      gives(key - way * Math.abs(alpha(name)) * toleranceOf(study.dimensions.get(name)!.size).valueOf()),
    ),
    'centred-on-nominal': ofEach((name) => {
      const { size } = study.dimensions.get(name)!;
      return !midOf(size).equals(size.nominal) && gives(key - mean + nominal);
    }),
    'half-tolerance': () => aspect === 'tolerance' && gives(key / 2),
    'half-tolerance/sigma': () => gives(key / 2),
    'half-tolerance/range': () => gives(key / 2),
    'half-tolerance/doubled': () => gives(mean + way * width),
    'reversed/value': () => !isAlone && gives(-key),
    'reversed/chain': () => gives(changing(all, ({ coefficient }) => ({ coefficient: coefficient.neg() }))),
    'wrong-sign/value': ofEach((name) => gives(changing([name], { coefficient: exact(-alpha(name)) }))),
    'wrong-coefficient/value': ofEach((name) =>
      gives(changing([name], { coefficient: exact(Math.sign(alpha(name))) })),
    ),
    'missing-link/value': ofEach((name) => gives(at({ links: links.filter((link) => link.name !== name) }))),
    'extra-link/value': ofEach(
      (name) =>
        !all.includes(name) &&
        [1, -1].some((sign) =>
          gives(at({ links: [...links, { ...study.dimensions.get(name)!, coefficient: exact(sign) }] })),
        ),
    ),
    'subtracted-tolerances': ofEach((name) => alpha(name) < 0 && (gives(signed) || gives(-signed))),
    'deviation-for-limit': () => gives(aspect === 'max' ? upper : lower),
    'deviation-sign': () => gives(nominal - (aspect === 'max' ? upper : lower)),
    'deviations-added': () => gives(Math.abs(upper + lower)),
    'batch-sigma': () => gives(width / 8) || gives((upper - lower) / 8),
    'forgotten-shift': () => gives(key - (aspect === 'tolerance' ? 2 : way) * at({}, 'shift')!),
    'forgotten-within': (found) => gives(changing(found.links, { withinSigma: undefined })),
    'taken-as-independent': (found) => gives(changing(found.links, { batch: undefined, part: undefined })),
    'wrong-method/sigmas': () => gives(total(links.map(sigmaOf))),
    'wrong-method/worst-case': () => gives(at({ method: { kind: 'worst-case' } })),
    'wrong-method/statistical': () =>
      gives(at({ method: ROOT_SUM_SQUARE, links: links.map((link) => ({ ...link, model: QUADRATIC })) })),
    'wrong-method/model': () => gives(changing(all, { model: QUADRATIC })),
    'wrong-method/offsets': () =>
      (['random', 'worst-case'] as const).some((offsets) => gives(at({ method: { kind: 'inertial', offsets } }))),
    'wrong-p': ({ values }) => gives(at({ method: { ...method, p: exact(Number(values!.used)) } as never })),
    'wrong-q': (found) =>
      gives(changing(found.links, { model: { kind: 'centred', q: exact(Number(found.values!.used)) } })),
  };
}

function batchClaims(batch: StudyBatch, aspect: string, key: number, gives: Gives): Claims {
  const [offset, sigma] = [batch.offset.valueOf(), Math.sqrt(batch.variance.valueOf())];
  const allowed = batch.maxInertia?.valueOf() ?? Number(batch.tolerance) / 6;
  const at = (δ: number, σ: number): number | undefined =>
    ({
      mean: batch.target.valueOf() + δ,
      offset: δ,
      sigma: σ,
      inertia: Math.hypot(δ, σ),
      cp: allowed / σ,
      cpi: allowed / Math.hypot(δ, σ),
      cpk: (Number(batch.tolerance) / 2 - Math.abs(δ)) / (3 * σ),
    })[aspect];
  const count = batch.origin.kind === 'measured' ? batch.origin.values.length : NaN;
  const parts = ('parts' in batch.origin ? batch.origin.parts : []).map(({ source, weight }) => ({
    weight: Math.abs(weight.valueOf()),
    δ: source.offset.valueOf(),
    σ: Math.sqrt(source.variance.valueOf()),
  }));
  const summed = (of: (part: (typeof parts)[number]) => number): number =>
    total(parts.map((part) => part.weight * of(part)));
  return {
    'inverted-ratio': () => gives(1 / key),
    'reversed/offset': () => gives(-offset),
    'wrong-divisor': () => gives(at(offset, sigma * Math.sqrt(count / (count - 1)))),
    'forgotten-offset': () => gives(at(0, sigma)),
    'forgotten-scatter': () => gives(at(offset, 0)),
    'added-linearly': () => gives(at(Math.abs(offset) + sigma, 0)),
    'forgotten-spread': () => gives(at(offset, Math.sqrt(summed(({ σ }) => σ * σ) / summed(() => 1)))),
    'wrong-method/sigmas': () =>
      gives(
        at(
          offset,
          summed(({ σ }) => σ),
        ),
      ),
    'wrong-sign/offsets': () =>
      gives(
        at(
          summed(({ δ }) => δ),
          sigma,
        ),
      ),
  };
}

function measureClaims({ batch, block, requirement, aspect }: MeasureQuestion, key: number, gives: Gives): Claims {
  if (batch) return batchClaims(batch, aspect, key, gives);
  if (block) {
    const [a, b] = [block.a.valueOf(), block.b.valueOf()];
    const [rx, ry] = block.tilt!.map(Number) as [number, number];
    const tilts = (block.parts ?? [block]).map(({ tilt }) => tilt!.map((angle) => Math.abs(Number(angle))));
    const [x, y] = [0, 1].map((axis) => total(tilts.map((tilt) => tilt[axis]!))) as [number, number];
    const plane = a * Math.abs(rx) + b * Math.abs(ry);
    return {
      'unsigned-tilts': () => gives({ rx: 1000 * x, ry: 1000 * y }[aspect as 'rx'] ?? a * x + b * y),
      'forgotten-form': () => gives(plane),
      'half-tolerance/parallelism': () => gives(plane / 2),
      'one-diagonal': () => rx * ry < 0 && gives(Math.abs(a * rx + b * ry)),
      'swapped-sides': () => gives(b * Math.abs(rx) + a * Math.abs(ry)),
      'one-rotation': () => gives(a * Math.abs(rx)) || gives(b * Math.abs(ry)),
    };
  }
  const { mean, nominal, sigma, shift } = solve(requirement);
  const [min, max] = [requirement.min?.valueOf() ?? -Infinity, requirement.max?.valueOf() ?? Infinity];
  const tailsAt = (centre: number): number[] => {
    const [near, far] = [centre - min, max - centre].sort((first, second) => first - second) as [number, number];
    return [near - Number(shift), far + Number(shift)].map((room) => room / Number(sigma));
  };
  const beyond = (z: number): number => (Number.isFinite(z) ? 100 * normalTail(z) : 0);
  const at = (centre: number): number =>
    aspect === 'cpk' ? tailsAt(centre)[0]! / 3 : total(tailsAt(centre).map(beyond));
  return {
    'forgotten-offset': () => gives(at((min + max) / 2)),
    'centred-on-nominal/index': () => gives(at(nominal.valueOf())),
    'one-tail': () => gives(beyond(tailsAt(mean.valueOf())[0]!)),
    'share-inside': () => gives(100 - key),
    'half-tolerance/index': () => gives(key * 2) || gives(key / 2),
  };
}

test('the slip that a wrong number is put down to does give that number', { timeout: 120_000 }, () => {
  const [audit, draw] = [new Audit(), drawFrom(2)];
  for (const { id, study, question } of questionsAsking('value', 'measure')) {
    const numberKey = question.ask === 'value' ? valueKey(question, study) : measureKey(question, study);
    const [key, within] = [numberKey.value.valueOf(), numberKey.within.valueOf()];
    const slips = knownMistakes(question, study).map(({ answer }) =>
      Number(answer.replace(',', '.').replace('−', '-')),
    );
    const guesses = Array.from({ length: 12 }, () => (key * (draw.below(400) - 100)) / 100).map((guess) =>
      Number(guess.toPrecision(1 + draw.below(3))),
    );
    const near = Array.from({ length: 8 }, () =>
      Number((key + (draw.below(41) - 20) * draw.pick([0.005, 0.01, 0.05])).toFixed(3)),
    );
    for (const answer of new Set([
      0,
      ...slips.filter(() => draw.once(Math.ceil(slips.length / 24))),
      ...guesses,
      ...near,
    ])) {
      const gives: Gives = (value) =>
        value !== undefined && Math.abs(value - answer) <= Math.min(within, Math.abs(value) / 10) + 1e-9;
      const inUnits = (factor: number): boolean => Math.abs(answer / factor - key) <= within + 1e-9;
      const isRounded = (): boolean =>
        answer !== 0 &&
        [0, 1, 2, 3, 4, 5].some(
          (places) => Number(answer.toFixed(places)) === answer && Math.abs(answer - key) <= 0.5 / 10 ** places + 1e-9,
        );
      audit.check(id, study, question, answer.toFixed(9), {
        'wrong-value': () => Math.abs(answer - key) > within - 1e-12,
        'not-positive/value': () => answer < 0 && key >= 0,
        'too-rounded': isRounded,
        'too-rounded/share': isRounded,
        'wrong-unit': () => [1000, 0.001, 25.4].some(inUnits),
        'wrong-unit/mrad': () => inUnits(1000),
        'wrong-unit/percent': () => inUnits(0.01),
        'forgotten-root': () => gives(key * key),
        ...(question.ask === 'value' ? valueClaims(question, study, key, gives) : measureClaims(question, key, gives)),
      });
    }
  }
  audit.expectSound(45);
});
