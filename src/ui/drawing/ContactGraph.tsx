import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { DRAWING } from '../../i18n/drawing.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { facesOf, partOf } from '../../core/solver/mechanism.ts';
import type { Axis, Span } from '../../core/solver/mechanism.ts';
import type { Mechanism } from '../../core/study/schema/mechanism.ts';
import { partColour } from '../../paper/part-colours.ts';
import { between, distance, edgesOf, moveTo, pathOf, sample } from './geometry.ts';
import type { Point } from './geometry.ts';
import { ringLayout } from './graph-layout.ts';
import { labelOf } from './label.ts';
import { MathLabel } from './MathLabel.tsx';
import { SHEET_WIDTH } from './metrics.ts';
import { describeArrows, partName, partNumber } from '../../paper/part-names.ts';
import type { DrawnCondition } from '../../paper/drawn.ts';

export interface ContactGraphProps {
  mechanism: Mechanism;
  lang: Language;
  /** By default that of the condition. */
  axis?: Axis;
  condition?: DrawnCondition;
  /** The links of a chain, in order from the condition's origin. */
  chain?: (Span & { name?: string })[];
  /** How many of those links are lit; by default all. */
  step?: number;
  label?: string;
}

const NODE = 17;
const MARGIN = 46;

/** The parts as nodes and their contacts on one axis as edges; a condition is a double edge that closes a loop. */
export function ContactGraph(props: ContactGraphProps): JSX.Element {
  const { mechanism, lang, condition, chain = [], step = chain.length } = props;
  const faces = facesOf(mechanism);
  const axis = props.axis ?? faces.get(condition?.from ?? '')?.axis ?? 'horizontal';
  const parts = [...new Set([...faces.values()].filter((face) => face.axis === axis).map((face) => face.part))];
  const contacts = mechanism.contacts.filter((pair) => pair.every((face) => faces.get(face)?.axis === axis));
  const edges = contacts.map(([a, b]): [string, string] => [partOf(a), partOf(b)]);
  const ends = condition && [condition.from, condition.to].map(partOf).filter((part) => parts.includes(part));
  const closing = ends?.length === 2 && ends[0] !== ends[1] ? [ends as [string, string]] : [];
  const ring = useMemo(() => ringLayout(parts, [...edges, ...closing]), [mechanism, axis, closing.join()]);

  const radius = Math.min(120, 30 + 10 * parts.length);
  const at = (part: string, out = 0): Point => {
    const [x, y] = ring.get(part)!;
    return [SHEET_WIDTH / 2 + x * (1.5 * radius + out), MARGIN + radius + y * (radius + out)];
  };
  const soft = (part: string): boolean => !!mechanism.parts[part]!.deformable;

  // A contact is lit when it leads from one lit link, or from a terminal face, to the next.
  const done = chain.slice(0, step);
  const stops = [
    condition?.from,
    ...done.flatMap(({ from, to }) => [from, to]),
    step >= chain.length ? condition?.to : undefined,
  ];
  const crossings = done.length > 0 ? edgesOf(stops).filter((_, i) => i % 2 === 0) : [];
  const walked = (pair: string[]): boolean =>
    crossings.some(([a, b]) => {
      if (!a || !b || a === b) return false;
      const direct = contacts.some((contact) => contact.includes(a) && contact.includes(b));
      return direct ? pair.includes(a) && pair.includes(b) : pair.includes(a) || pair.includes(b);
    });

  const description = edges.map(([a, b]) =>
    say(DRAWING.contact, lang, { a: partName(mechanism, a, lang), b: partName(mechanism, b, lang) }),
  );
  const named = done.map((link) => ({ ...link, name: link.name ?? '' }));
  const height = MARGIN + Math.max(radius, ...parts.map((part) => at(part)[1]));
  return (
    <div class="drawing">
      <svg
        viewBox={`0 0 ${SHEET_WIDTH} ${Math.round(height)}`}
        role="img"
        aria-label={props.label ?? say(DRAWING.graph, lang)}
      >
        <desc>{[...description, describeArrows(mechanism, condition ? [condition] : [], named, lang)].join(' ')}</desc>
        {edges.map((edge, i) => (
          <path
            class={`d-edge${edge.some(soft) ? ' d-soft' : ''}${walked(contacts[i]!) ? ' d-lit' : ''}`}
            d={pathOf([edge.map((part) => at(part))])}
          />
        ))}
        {closing.map(([from, to]) => (
          <ConditionEdge
            from={at(from)}
            to={at(to)}
            centre={[SHEET_WIDTH / 2, MARGIN + radius]}
            name={condition!.name}
          />
        ))}
        {parts.map((part) => {
          const link = named.find(({ from }) => partOf(from) === part);
          const [x, y] = at(part, NODE + 16);
          return (
            <g
              class={`d-balloon d-node link-${partColour(mechanism, part)}${soft(part) ? ' d-soft' : ''}${link ? ' d-lit' : ''}`}
              data-part={part}
            >
              <g transform={moveTo(at(part))}>
                <g class="d-sized">
                  <circle r={NODE} />
                  <text y="6.5">{partNumber(mechanism, part)}</text>
                </g>
              </g>
              {link?.name && (
                <g transform={moveTo([x, y + 4])}>
                  <MathLabel {...labelOf(link.name)} anchor="middle" />
                </g>
              )}
            </g>
          );
        })}
      </svg>
    </div>
  );
}

/** A double arrow that bows towards the middle, so that it never lies on a contact between the same two parts. */
function ConditionEdge({
  from,
  to,
  centre,
  name,
}: {
  from: Point;
  to: Point;
  centre: Point;
  name: string;
}): JSX.Element {
  const length = distance(from, to);
  const middle = between(from, to, 0.5);
  const normal: Point = [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
  const inward = Math.sign((centre[0] - middle[0]) * normal[0] + (centre[1] - middle[1]) * normal[1]) || 1;
  const off = ([x, y]: Point, by: number): Point => [x + normal[0] * by * inward, y + normal[1] * by * inward];
  const curve = (t: number, side = 0): Point => off(between(from, to, t), 64 * t * (1 - t) + side);
  const [tip, neck] = [1 - NODE / length, 1 - (NODE + 10) / length];
  const [x, y] = curve(0.5, 20);
  return (
    <g class="d-condition">
      <path class="d-shaft" d={pathOf([-1.8, 1.8].map((side) => sample(12, (t) => curve(t * neck, side))))} />
      <path class="d-head" d={pathOf([[curve(tip), curve(neck, 5.5), curve(neck, -5.5)]], true)} />
      <g transform={moveTo([x, y + 5])}>
        <MathLabel {...labelOf(name)} anchor="middle" />
      </g>
    </g>
  );
}
