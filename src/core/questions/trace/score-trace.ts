/** A trace is right when it is the minimal chain, in whatever order its links were drawn and from either end. */
import { contactPlanes, facesOf, partOf } from '../../solver/mechanism.ts';
import type { FaceId, Span } from '../../solver/mechanism.ts';
import { rigidPlanes } from '../../solver/minimal-chain.ts';
import type { Route, Study, TraceQuestion } from '../../study/study.ts';
import { byShare, correct, diagnosis } from '../../grading/mark.ts';
import type { Diagnosis, Mark } from '../../grading/mark.ts';

/** Follows the links from the origin, whichever way they point; the face where they stop, unless it is the tip. */
function looseEnd(spans: Span[], route: Route, planeOf: (face: FaceId) => FaceId): FaceId | undefined {
  const reached = [route.from];
  const left = new Set(spans);
  for (const face of reached) {
    if (planeOf(face) === planeOf(route.to)) return undefined;
    for (const span of left) {
      const next =
        planeOf(span.from) === planeOf(face) ? span.to : planeOf(span.to) === planeOf(face) ? span.from : undefined;
      if (next && left.delete(span)) reached.push(next);
    }
  }
  return reached.at(-1);
}

/** The mark of a trace, with a diagnosis for each faulty link. */
export function scoreTrace(spans: Span[], { route, requirement }: TraceQuestion, { mechanism }: Study): Mark {
  const faces = facesOf(mechanism!);
  const planeOf = rigidPlanes(mechanism!, route);
  const joins = (span: Span, from: FaceId, to: FaceId): boolean =>
    planeOf(span.from) === planeOf(from) && planeOf(span.to) === planeOf(to);
  const faults: Diagnosis[] = [];
  const fault = (finding: Diagnosis['finding'], part: string): void => {
    faults.push(diagnosis(finding, [route.linkNames.get(part)!], { parts: [part], name: requirement.name }));
  };

  const byPart = new Map<string, Span[]>();
  for (const span of spans) {
    const [part, other] = [partOf(span.from), partOf(span.to)];
    if (part === other) byPart.set(part, [...(byPart.get(part) ?? []), span]);
    else faults.push({ ...diagnosis('two-parts', [], { parts: [part, other] }), faces: [span.from, span.to] });
  }
  let extras = faults.length;
  const forwards: string[] = [];
  const backwards: string[] = [];
  for (const [part, [span, second]] of byPart) {
    const step = route.steps.find((candidate) => candidate.part === part);
    if (!step) extras++;
    if (faces.get(span!.from)!.deformable) fault('deformable-part', part);
    else if (!step) fault('extra-link/part', part);
    else if (second) fault('part-twice', part);
    else if (joins(span!, step.from, step.to)) forwards.push(part);
    else if (joins(span!, step.to, step.from)) backwards.push(part);
    else fault('wrong-face', part);
  }

  const count = route.steps.length;
  if (faults.length === 0 && forwards.length === count) return correct();
  if (faults.length === 0 && backwards.length === count)
    return correct(diagnosis('reversed/trace', [], { name: requirement.name }));

  const [right, astray] = forwards.length >= backwards.length ? [forwards, backwards] : [backwards, forwards];
  for (const part of astray) fault('wrong-sign/arrow', part);
  const end = looseEnd(spans, route, contactPlanes(mechanism!.contacts));
  if (end) {
    const finding = end === route.from ? 'not-closed/origin' : 'not-closed';
    faults.unshift({ ...diagnosis(finding, [], { part: partOf(end), name: requirement.name }), faces: [end] });
    // Only the first missing link is named, so that the student still has to find the others.
    const missing = route.steps.find(({ part }) => !byPart.has(part));
    if (missing) fault('missing-link', missing.part);
  } else if (spans.length > count) faults.push(diagnosis('not-minimal', [], { drawn: spans.length, count }));
  return byShare(right.length, count + extras, faults);
}
