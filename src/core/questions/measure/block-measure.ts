/** The tilt and the parallelism defect of a measured block, or of a stack of them. */
import { combination, number, symbol, times, total } from '../../notation/build-expression.ts';
import type { Aspect } from '../../notation/symbols.ts';
import { parallelismOf } from '../../solver/deviation-domain.ts';
import type { Tilt } from '../../solver/deviation-domain.ts';
import { isNegative, larger, ONE, sum } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { stackParallelism } from '../../solver/form-defect.ts';
import type { StudyBlock } from '../../study/study.ts';
import type { Finding } from '../../grading/findings.ts';
import { ending } from '../../grading/formula/ending.ts';
import { diagnosis } from '../../grading/mark.ts';
import type { Step } from '../../grading/step.ts';
import type { Measure } from './measure.ts';

const partsOf = (block: StudyBlock): (StudyBlock & { tilt: Tilt })[] =>
  (block.parts ?? [block]).map((part) => ({ ...part, tilt: part.tilt! }));

/** The defect of the real upper face, which is that of its plane when no flatness is given. */
export const defectOf = (block: StudyBlock): Exact => stackParallelism(partsOf(block)).withForm;

function tiltSteps(block: StudyBlock, axes: (0 | 1)[]): Step[] {
  const equations = axes.map((axis) => {
    const terms = partsOf(block).map(
      ({ tilt }) => [isNegative(tilt[axis]) ? ONE.neg() : ONE, number(tilt[axis].abs().mul(1000))] as const,
    );
    return ending([symbol(block.name, axis ? 'ry' : 'rx'), combination(terms)], block.tilt![axis].mul(1000));
  });
  return block.parts ? [{ code: 'block/tilt', equations }] : [];
}

function parallelismSteps(block: StudyBlock): Step[] {
  const { name, a, b } = block;
  const { tilt, withoutForm, withForm, seatedTilt } = stackParallelism(partsOf(block));
  const rises = total([times(number(a), number(tilt[0].abs())), times(number(b), number(tilt[1].abs()))]);
  const plane: Step = {
    code: 'block/parallelism',
    equations: [ending([symbol(name, 'parallelism'), rises], withoutForm)],
  };
  if (withForm.equals(withoutForm)) return [...tiltSteps(block, [0, 1]), plane];
  const settled = ([0, 1] as const).map((axis) =>
    ending([symbol(name, axis ? 'ry' : 'rx')], seatedTilt[axis].mul(1000)),
  );
  return [
    ...tiltSteps(block, [0, 1]),
    plane,
    ...(seatedTilt.every((rotation, axis) => rotation.equals(tilt[axis]!))
      ? []
      : [{ code: 'block/rocking', equations: settled } as const]),
    { code: 'block/form', equations: [ending([symbol(name, 'parallelism')], withForm)] },
  ];
}

/** A rotation, in milliradians, or the parallelism defect. */
export function blockMeasure(block: StudyBlock, aspect: Aspect): Measure {
  const [parts, tilt] = [partsOf(block), block.tilt!];
  const mistakesOf = (slips: [Finding, Exact][]): Measure['mistakes'] =>
    slips.map(([finding, value]) => ({ value, diagnosis: diagnosis(finding) }));
  if (aspect !== 'parallelism') {
    const axis = aspect === 'rx' ? 0 : 1;
    const unsigned = sum(parts.map((part) => part.tilt[axis].abs())).mul(1000);
    return {
      value: tilt[axis].mul(1000),
      steps: tiltSteps(block, [axis]),
      mistakes: mistakesOf([['unsigned-tilts', unsigned]]),
      from: () => undefined,
    };
  }
  const value = defectOf(block);
  const [alongA, alongB] = [block.a.mul(tilt[0]), block.b.mul(tilt[1])];
  const plane = parallelismOf(block, tilt);
  return {
    value,
    steps: parallelismSteps(block),
    mistakes: mistakesOf([
      ['forgotten-form', plane],
      ['half-tolerance/parallelism', plane.div(2)],
      ['one-diagonal', alongA.add(alongB).abs()],
      ['swapped-sides', parallelismOf({ a: block.b, b: block.a }, tilt)],
      ['unsigned-tilts', sum(parts.map((part) => parallelismOf(block, part.tilt)))],
      ['one-rotation', larger(alongA.abs(), alongB.abs())],
      ['wrong-unit/mrad', value.mul(1000)],
    ]),
    // What the form defect adds is taken to be the same at the student's tilt.
    from: (own) =>
      parallelismOf(block, [own('rx')?.div(1000) ?? tilt[0], own('ry')?.div(1000) ?? tilt[1]]).add(value.sub(plane)),
  };
}
