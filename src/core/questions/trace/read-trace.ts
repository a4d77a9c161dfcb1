/** A trace as text: `3.right>3.left ; 2.right>2.left`. */
import { fold, normalise } from '../../notation/normalise.ts';
import { Unreadable } from '../../notation/reading.ts';
import { contactPlanes, facesOf, partOf } from '../../solver/mechanism.ts';
import type { FaceId, Span } from '../../solver/mechanism.ts';
import type { Study, TraceQuestion } from '../../study/study.ts';

/** The text that `readTrace` reads back as these links. */
export const printTrace = (spans: readonly Span[]): string => spans.map(({ from, to }) => `${from}>${to}`).join(' ; ');

/** The links of a trace. A path may be written in one run, with its contacts: `3.right>3.left>2.right>2.left`. */
export function readTrace(text: string, { route }: TraceQuestion, { mechanism }: Study): Span[] {
  const faces = facesOf(mechanism!);
  const planeOf = contactPlanes(mechanism!.contacts);
  const { axis } = faces.get(route.from)!;
  const find = (written: string): FaceId => {
    const face = faces.get(written) ?? [...faces.values()].find(({ id }) => fold(id) === fold(written));
    const ofPart = [...faces.keys()].filter((id) => partOf(id) === partOf(written));
    if (!face)
      throw new Unreadable('unknown-face', {
        text: written,
        names: ofPart.length > 0 ? ofPart : [...faces.keys()].slice(0, 24),
      });
    if (face.axis !== axis) throw new Unreadable('wrong-axis', { text: written });
    return face.id;
  };

  const plain = normalise(text)
    .replace(/ ?(?:-*>|=>|[→⟶➔]) ?/g, '>')
    .replace(/ ?\. ?/g, '.');
  const spans = plain
    .split(/[;,\s]+/)
    .filter(Boolean)
    .flatMap((run) => {
      const stops = run.split('>');
      if (stops.length < 2 || stops.includes('')) throw new Unreadable('not-a-link', { text: run });
      const ids = stops.map(find);
      return ids.slice(1).map((to, index) => ({ from: ids[index]!, to }));
    });
  const still = spans.find(({ from, to }) => from === to);
  if (still) throw new Unreadable('same-face', { text: still.from });
  const links = spans.filter(({ from, to }) => partOf(from) === partOf(to) || planeOf(from) !== planeOf(to));
  if (links.length === 0) throw new Unreadable('not-a-link', { text: text.trim() });
  return links;
}
