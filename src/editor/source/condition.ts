/** A requirement between two faces of a mechanism, with sizes to start from. */
import { faceName, partName } from '../../paper/part-names.ts';
import { TEMPLATE } from '../../i18n/editor.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { formatNumber } from '../../core/notation/format.ts';
import { exact, roundTo, sum } from '../../core/solver/exact.ts';
import type { Exact } from '../../core/solver/exact.ts';
import { facesOf, partOf } from '../../core/solver/mechanism.ts';
import type { Span } from '../../core/solver/mechanism.ts';
import { buildRoute } from '../../core/study/build-route.ts';
import type { Mechanism } from '../../core/study/schema/mechanism.ts';
import type { Route } from '../../core/study/study.ts';
import { freeName } from './data.ts';
import type { Source } from './source.ts';

const TENTH = exact(0.1);
/** Drawings widen a gap to about 3 % of their length; anything up to this share is taken for such a gap. */
const WIDENED = 0.06;

export interface Condition extends Route {
  name: string;
}

/** The condition between two faces, pointing right or up, under a name that is free. Throws `StudyError`. */
export function conditionBetween(mechanism: Mechanism, { from, to }: Span, taken: string[] = []): Condition {
  const faces = facesOf(mechanism);
  const span = faces.get(from)!.position > faces.get(to)!.position ? { from: to, to: from } : { from, to };
  const parts = Object.keys(mechanism.parts);
  const isUsed = (stem: string): boolean => taken.includes(`J${stem}`) || parts.some((id) => taken.includes(stem + id));
  const stem = [...'abcdefghk'].find((letter) => !isUsed(letter)) ?? freeName(taken, (rank) => `Jm${rank}x`).slice(1);
  const links = Object.fromEntries(parts.map((part) => [part, stem + part]));
  return { name: `J${stem}`, ...buildRoute(`J${stem}`, span, links, mechanism) };
}

const deviationFor = (nominal: Exact): Exact => exact(nominal.lt(3) ? 0.02 : nominal.lt(18) ? 0.05 : 0.1);

/**
 * Writes a condition with limits that it meets, and a size for every part, so that the data do not give the chain away.
 */
export function addCondition(source: Source, mechanism: Mechanism, condition: Condition, lang: Language): void {
  const { name, from, to, steps, linkNames } = condition;
  const faces = facesOf(mechanism);
  const onAxis = [...faces.values()]
    .filter(({ axis }) => axis === faces.get(from)!.axis)
    .sort((a, b) => a.position - b.position);
  const at = (face: string): Exact => roundTo(exact(faces.get(face)!.position), TENTH);
  const lengthOf = (span: Span): Exact => at(span.to).sub(at(span.from)).abs();

  const spans = new Map<string, Span>();
  for (const part of linkNames.keys()) {
    const own = onAxis.filter((face) => face.part === part && !face.deformable);
    const whole = own.length > 1 ? { from: own[0]!.id, to: own.at(-1)!.id } : undefined;
    const span = steps.find((step) => step.part === part) ?? whole;
    if (span) spans.set(part, at(span.from).gt(at(span.to)) ? { from: span.to, to: span.from } : span);
  }
  const nominals = new Map([...spans].map(([part, span]) => [part, lengthOf(span)]));
  const deviations = new Map([...nominals].map(([part, nominal]) => [part, deviationFor(nominal)]));

  const reach = roundTo(sum(steps.map(({ part }) => deviations.get(part)!)), TENTH, 'up');
  const drawn = lengthOf(condition);
  const isWidened = drawn.valueOf() <= WIDENED * (onAxis.at(-1)!.position - onAxis[0]!.position);
  const gap = isWidened ? reach.add(TENTH) : drawn;
  // The drawn gap is widened, so the longest link that fills it is lengthened to give the real gap.
  const filler = steps.toSorted((a, b) => a.sign - b.sign || lengthOf(b).compare(lengthOf(a)))[0]!;
  nominals.set(filler.part, lengthOf(filler).add(gap.sub(drawn).mul(filler.sign)));

  for (const [part, span] of spans) {
    const side = (face: string): string =>
      faceName(mechanism, face, lang).slice(partName(mechanism, partOf(face), lang).length + 2);
    source.set(['dimensions', linkNames.get(part)!], {
      size: `${formatNumber(nominals.get(part)!, lang)} ±${formatNumber(deviations.get(part)!, lang)}`,
      label: say(TEMPLATE.link, lang, {
        part: partName(mechanism, part, lang),
        from: side(span.from),
        to: side(span.to),
      }),
    });
  }
  const [min, max] = [gap.sub(reach).valueOf(), gap.add(reach).valueOf()];
  source.set(['requirements', name], { from, to, links: Object.fromEntries(linkNames), min, max });
}
