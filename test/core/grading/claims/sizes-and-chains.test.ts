/** What is said of wrong sizes, allocations, traces and choices, against the solver and the mechanism. */
import { test } from 'vitest';
import { allocationKey } from '../../../../src/core/questions/allocation/allocation-key.ts';
import { knownMistakes } from '../../../../src/core/questions/known-mistakes.ts';
import { optionsOf, takesSeveral } from '../../../../src/core/questions/choice/options.ts';
import { readDimension } from '../../../../src/core/questions/dimension/read-dimension.ts';
import { kindOf } from '../../../../src/core/questions/gradings.ts';
import type { Diagnosis } from '../../../../src/core/grading/mark.ts';
import { QUADRATIC, sizeBetween, withModel, withSizes } from '../../../../src/core/solver/chain.ts';
import { ROOT_SUM_SQUARE } from '../../../../src/core/methods/statistical/parameters.ts';
import type { Requirement } from '../../../../src/core/solver/chain.ts';
import { exact } from '../../../../src/core/solver/exact.ts';
import { contactPlanes, facesOf, partOf } from '../../../../src/core/solver/mechanism.ts';
import type { Span } from '../../../../src/core/solver/mechanism.ts';
import { rigidPlanes } from '../../../../src/core/solver/minimal-chain.ts';
import { floorsOf, widthWith } from '../../../../src/core/solver/share.ts';
import { solve, spreadOf } from '../../../../src/core/solver/solve.ts';
import { unknownLink } from '../../../../src/core/solver/unknown-link.ts';
import { Audit, drawFrom, ofEach, questionsAsking } from './claims.ts';
import type { Claims } from './claims.ts';

const figure = ({ values }: Diagnosis, key: string): number => Number(values![key]!.valueOf());
const isAbout = (a: number, b: number, within = 1e-9): boolean => Math.abs(a - b) <= within;
const SLOW = { timeout: 120_000 };

/** The claims that blame the method, where `fits` says whether a requirement explains the answer. */
function methodClaims(requirement: Requirement, fits: (supposed: Requirement) => boolean): Claims {
  const { links, method } = requirement;
  return {
    'wrong-method/worst-case': () => fits({ ...requirement, method: { kind: 'worst-case' } }),
    'wrong-method/statistical': () => fits(withModel({ ...requirement, method: ROOT_SUM_SQUARE }, QUADRATIC)),
    'wrong-method/model': () => fits(withModel(requirement, QUADRATIC)),
    'wrong-method/offsets': () =>
      (['random', 'worst-case'] as const).some((offsets) =>
        fits({ ...requirement, method: { kind: 'inertial', offsets } }),
      ),
    'wrong-p': (found) => fits({ ...requirement, method: { ...method, p: exact(figure(found, 'used')) } as never }),
    'wrong-q': (found) => {
      const model = { kind: 'centred', q: exact(figure(found, 'used')) } as const;
      return fits({
        ...requirement,
        links: links.map((link) => (found.links.includes(link.name) ? { ...link, model } : link)),
      });
    },
    'taken-as-independent': () =>
      fits({ ...requirement, links: links.map((link) => ({ ...link, batch: undefined, part: undefined })) }),
  };
}

test('what is said of the limits of an unknown link is true of them', SLOW, () => {
  const [audit, draw] = [new Audit(), drawFrom(3)];
  for (const { id, study, question } of questionsAsking('dimension')) {
    const { requirement, unknown } = question;
    const key = unknownLink(requirement, unknown);
    const link = requirement.links.find(({ name }) => name === unknown)!;
    const centre = (key?.min ?? key?.max ?? link.size.nominal).valueOf();
    const drawn = Array.from({ length: 40 }, () => {
      const min = draw.once(12) ? -centre : centre + (draw.below(21) - 10) * draw.pick([0, 0.01, 0.05]);
      const width =
        key?.min && key.max && draw.once(4)
          ? key.max.sub(key.min).valueOf()
          : draw.below(30) * draw.pick([0.001, 0.02]);
      const digits = draw.pick([1, 3, 3]);
      return question.twoSided
        ? `[${min.toFixed(digits)} ; ${(min + width).toFixed(digits)}]`
        : `${min.toFixed(digits)} ${draw.pick(['min', 'max'])}`;
    });
    for (const answer of [...drawn, ...knownMistakes(question, study).map((mistake) => mistake.answer)]) {
      if (answer === 'impossible') {
        audit.check(id, study, question, answer, { 'is-possible': () => key !== undefined });
        continue;
      }
      const { min, max } = kindOf(question).read(answer, question, study) as Exclude<
        ReturnType<typeof readDimension>,
        string
      >;
      const sizedIn = (chain: Requirement): Requirement =>
        withSizes(chain, new Map([[unknown, sizeBetween((min ?? max)!, (max ?? min)!)]]));
      const result = solve(sizedIn(requirement));
      const width = min && max?.sub(min).valueOf();
      // The limits are the answer to another chain when they take up all of its margin.
      const fits = (supposed: Requirement): boolean => isAbout(solve(sizedIn(supposed)).margin!.valueOf(), 0, 0.01);
      const changing = (change: (other: typeof link) => Partial<typeof link>): Requirement => ({
        ...requirement,
        links: requirement.links.map((other) => ({ ...other, ...change(other) })),
      });
      const crossed = ({ size }: typeof link): Partial<typeof link> => ({
        size: { ...size, upper: size.lower, lower: size.upper },
      });
      audit.check(id, study, question, answer, {
        ...methodClaims(requirement, fits),
        'is-impossible': () => key === undefined,
        'not-positive': () => width === 0,
        'not-positive/size': () => (min ?? max)!.lte(0),
        'below-process': (found) => width! < figure(found, 'floor'),
        'wrong-side': ({ values }) => !!key![values!.limit as 'min'] && !{ min, max }[values!.limit as 'min'],
        'too-narrow': () =>
          result.met && (result.margin!.gt(0) || result.tolerance.lt(requirement.max!.sub(requirement.min!))),
        'outside-requirement': (found) =>
          !result.met &&
          isAbout(figure(found, 'min'), result.min.valueOf()) &&
          isAbout(figure(found, 'max'), result.max.valueOf()),
        'outside-requirement/one-side': () => !result.met,
        'off-centre': () => isAbout(width!, key!.max!.sub(key!.min!).valueOf()) && !min!.equals(key!.min!),
        'too-rounded/limits': () =>
          [min?.sub(key!.min ?? min), max?.sub(key!.max ?? max)].every((error) => !error || error.abs().lte(0.05)),
        'missing-limit/value': () =>
          fits(
            changing((other) => (other === link ? {} : { size: sizeBetween(other.size.nominal, other.size.nominal) })),
          ),
        'swapped-limit/unknown': () =>
          isAbout(
            result.margin!.valueOf(),
            -spreadOf(
              requirement.links.filter((other) => other !== link),
              requirement.method,
            ).tolerance.valueOf(),
          ),
        'swapped-limit/same': (found) => {
          const own = sizedIn(changing((other) => (found.links.includes(other.name) ? crossed(other) : {})));
          const limitAt = (side: 'min' | 'max'): number =>
            own.links.reduce(
              (sum, { coefficient, size }) =>
                sum +
                coefficient.valueOf() *
                  size.nominal.add(coefficient.gt(0) === (side === 'max') ? size.upper : size.lower).valueOf(),
              0,
            );
          return (
            found.links.length > 0 &&
            (['min', 'max'] as const).every(
              (side) =>
                !requirement[side] ||
                [limitAt('min'), limitAt('max')].some((limit) => isAbout(limit, requirement[side]!.valueOf(), 0.01)),
            )
          );
        },
        'wrong-sign/value': ofEach((name) =>
          fits(changing((other) => (other.name === name ? { coefficient: other.coefficient.neg() } : {}))),
        ),
        'missing-link/value': ofEach((name) =>
          fits({ ...requirement, links: requirement.links.filter((other) => other.name !== name) }),
        ),
        'wrong-coefficient/value': ofEach((name) =>
          fits(changing((other) => (other.name === name ? { coefficient: exact(Number(other.coefficient.s)) } : {}))),
        ),
      });
    }
  }
  audit.expectSound(12);
});

test('what is said of an allocation is true of it', SLOW, () => {
  const [audit, draw] = [new Audit(), drawFrom(4)];
  for (const { id, study, question } of questionsAsking('allocation')) {
    const { requirement, free } = question;
    const [key, floors, budget] = [
      allocationKey(question, study),
      floorsOf(requirement, free),
      question.budget.valueOf(),
    ];
    for (let round = 0; round < 40; round++) {
      const scale = draw.pick([0.00001, 0.05, 0.3, 0.5, 0.5, 0.8, 1, 1.1, 1.5, 2, 2, 1000]);
      const jitter = draw.pick([0, 0, 30]);
      const from = draw.once(8) ? floors : key;
      const shares = new Map(
        free.map((name) => {
          const share =
            (from?.get(name)?.valueOf() ?? 0.05) * (from === floors ? 1 : scale) * (1 - draw.below(jitter + 1) / 100);
          return [name, exact(share.toFixed(9))];
        }),
      );
      const share = (name: string): number => shares.get(name)!.valueOf();
      const widthOf = (chain: Requirement, factor = 1): number =>
        widthWith(chain, new Map(free.map((name) => [name, exact(share(name) * factor)]))).valueOf();
      const fills = (chain: Requirement, factor = 1): boolean => isAbout(widthOf(chain, factor) / budget, 1, 0.025);
      const width = widthOf(requirement);
      const usesPercent = (found: Diagnosis): boolean =>
        width < 0.9 * budget && isAbout(figure(found, 'percent'), (100 * width) / budget, 1);
      audit.check(id, study, question, free.map((name) => `${name} = ${share(name).toFixed(9)}`).join(' ; '), {
        ...methodClaims(requirement, fills),
        'not-positive': ofEach((name) => share(name) <= 0),
        'not-positive/tiny': ofEach((name) => share(name) < 0.0001),
        'below-process': ofEach(
          (name, found) =>
            share(name) < figure(found, 'floor') && figure(found, 'floor') === floors.get(name)!.valueOf(),
        ),
        'over-budget': (found) => width > budget && isAbout(figure(found, 'excess'), width - budget, 1e-6),
        'is-impossible': () => widthWith(requirement, floors).gte(question.budget),
        wasteful: usesPercent,
        'wasteful/floors': (found) =>
          usesPercent(found) && free.every((name) => share(name) <= 1.5 * floors.get(name)!.valueOf()),
        'wasteful/absurd': () => width < 0.9 * budget,
        'wrong-unit': () => isAbout(widthOf(requirement, 0.001) / budget, 0.96, 0.061),
        'half-tolerance/share': () => fills(requirement, 2) || fills(requirement, 0.5),
        'forgot-fixed': ofEach(
          (name) =>
            !free.includes(name) &&
            fills({ ...requirement, links: requirement.links.filter((link) => free.includes(link.name)) }),
        ),
      });
    }
  }
  audit.expectSound(10);
});

test('what is said of a wrong trace is true of it', SLOW, () => {
  const [audit, draw] = [new Audit(), drawFrom(5)];
  for (const { id, study, question } of questionsAsking('trace')) {
    const { route } = question;
    const mechanism = study.mechanism!;
    const all = facesOf(mechanism);
    const faces = [...all.values()].filter(({ axis }) => axis === all.get(route.from)!.axis).map((face) => face.id);
    const [touching, rigid] = [contactPlanes(mechanism.contacts), rigidPlanes(mechanism, route)];
    const within = (from: string): Span => ({
      from,
      to: draw.pick(faces.filter((face) => partOf(face) === partOf(from))),
    });
    for (let round = 0; round < 80; round++) {
      const spoil = (step: Span): Span[] =>
        draw.pick([
          [],
          [{ from: step.to, to: step.from }],
          [within(step.from)],
          [step, within(step.to)],
          [{ from: step.from, to: draw.pick(faces) }],
        ]);
      const spans = [
        ...route.steps.flatMap((step) => (draw.once(3) ? spoil(step) : [step])),
        ...Array.from({ length: draw.below(3) }, () => within(draw.pick(faces))),
      ].filter(({ from, to }) => from !== to && (partOf(from) === partOf(to) || touching(from) !== touching(to)));
      const on = (part: string): Span[] => spans.filter(({ from, to }) => partOf(from) === part && partOf(to) === part);
      const stepOf = (part: string): Span | undefined => route.steps.find((step) => step.part === part);
      const ends = ({ from, to }: Span): string[] => [rigid(from), rigid(to)];
      const joinsRightFaces = (part: string): boolean =>
        ends(on(part)[0]!).sort().join() === ends(stepOf(part)!).sort().join();
      const runsForwards = (part: string): boolean => ends(on(part)[0]!).join() === ends(stepOf(part)!).join();
      const joined = contactPlanes([
        ...mechanism.contacts,
        ...spans.map(({ from, to }): [string, string] => [from, to]),
      ]);
      const isClosed = joined(route.from) === joined(route.to);
      const parts = (holds: (part: string) => boolean) => (found: Diagnosis) =>
        (found.values!.parts as string[]).every(holds);
      const sound = route.steps
        .map(({ part }) => part)
        .filter((part) => on(part).length === 1 && joinsRightFaces(part));
      audit.check(id, study, question, spans.map(({ from, to }) => `${from}>${to}`).join(' ; '), {
        'not-closed': ({ faces: [end] = [] }) => !isClosed && joined(end!) === joined(route.from),
        'not-closed/origin': () =>
          !spans.some(({ from, to }) => [from, to].map(touching).includes(touching(route.from))),
        'not-minimal': (found) =>
          isClosed && figure(found, 'drawn') === spans.length && spans.length > route.steps.length,
        'missing-link': parts((part) => !!stepOf(part) && on(part).length === 0),
        'extra-link/part': parts((part) => !stepOf(part) && on(part).length > 0),
        'deformable-part': parts((part) => !!mechanism.parts[part]!.deformable && on(part).length > 0),
        'part-twice': parts((part) => !!stepOf(part) && on(part).length > 1),
        'two-parts': parts((part) =>
          spans.some(({ from, to }) => partOf(from) !== partOf(to) && [from, to].map(partOf).includes(part)),
        ),
        'wrong-face': parts((part) => !joinsRightFaces(part)),
        'wrong-sign/arrow': parts(
          (part) => joinsRightFaces(part) && sound.some((other) => runsForwards(other) !== runsForwards(part)),
        ),
        'reversed/trace': () => sound.length === spans.length && !sound.some(runsForwards),
      });
    }
  }
  audit.expectSound(10);
});

test('what is said of a wrong choice is true of it', SLOW, () => {
  const [audit, draw] = [new Audit(), drawFrom(6)];
  for (const { id, study, question } of questionsAsking('choice')) {
    const options = optionsOf(question, study);
    const ticks = takesSeveral(question)
      ? Array.from({ length: 12 }, () => options.filter(() => draw.once(2)))
      : options.map((option) => [option]);
    for (const ticked of ticks) {
      const hasWrong = (): boolean => ticked.some(({ correct }) => !correct);
      const { links = [], method, route } = question.requirement ?? {};
      const weightOf = (name: string): number =>
        spreadOf(
          links.filter((link) => link.name === name),
          method!,
        ).tolerance.valueOf();
      // These sentences give advice, and claim only that the choice is wrong.
      const advice = ['', '/met', '/fit', '/method', '/normal', '/accepted', '/inside', '/stack'];
      audit.check(id, study, question, ticked.map((option) => option.id).join(' ; '), {
        ...Object.fromEntries(advice.map((topic) => [`wrong-option${topic}`, hasWrong])),
        'wrong-option/dominant': ofEach((name) => links.some((link) => weightOf(link.name) > weightOf(name))),
        'missing-option': (found) =>
          figure(found, 'count') === options.filter((option) => option.correct && !ticked.includes(option)).length,
        'extra-link/part': ({ values }) => !route!.steps.some(({ part }) => (values!.parts as string[]).includes(part)),
      });
    }
  }
  audit.expectSound(10);
});
