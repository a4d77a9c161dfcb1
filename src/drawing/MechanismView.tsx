import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { DRAWING } from '../i18n/drawing.ts';
import { pickText, say } from '../i18n/language.ts';
import { partOf } from '../solver/mechanism.ts';
import type { Axis, FaceId } from '../solver/mechanism.ts';
import { layOutArrows } from './arrow-layout.ts';
import { Arrow } from './Arrow.tsx';
import { Balloon } from './Balloon.tsx';
import { partColour } from './colours.ts';
import { faceSegments } from './face-lines.ts';
import { contactLines, gapOf } from './gaps.ts';
import { pathOf } from './geometry.ts';
import { Handles } from './Handles.tsx';
import { slice } from './hatching.ts';
import { Marks } from './Marks.tsx';
import { describeArrows, partNumber } from './names.ts';
import { poseOf } from './pose.ts';
import { handlesOn, planSheet, rowsOn, sheetSize } from './sheet.ts';
import type { MechanismViewProps } from './types.ts';

export type { DrawnCondition, DrawnLink, MechanismViewProps, Stretch } from './types.ts';

const AXES = ['horizontal', 'vertical'] as const;

/** A mechanism in section, or as a face diagram when it has no outlines, with its conditions and links. */
export function MechanismView(props: MechanismViewProps): JSX.Element {
  const { mechanism, lang, conditions = [], links = [], reserveRows = 0, stretches, highlight = {}, picking } = props;
  const [pointed, setPointed] = useState<FaceId>();

  const rows = {
    horizontal: rowsOn('horizontal', mechanism, conditions, links),
    vertical: rowsOn('vertical', mechanism, conditions, links),
  };
  const tracing = picking?.axis ?? AXES.find((axis) => rows[axis].length > 0) ?? 'horizontal';
  const count = (axis: Axis): number => {
    const traced = rows[axis].filter(({ kind }) => kind === 'link').length;
    return (
      Math.max(0, ...rows[axis].map(({ row }) => row + 1)) + (axis === tracing ? Math.max(0, reserveRows - traced) : 0)
    );
  };
  const columns = count('vertical');
  const sheet = planSheet(mechanism, columns);
  const figure = useMemo(
    () => (stretches?.length ? sheet.draw(poseOf(mechanism, stretches)) : sheet.rest),
    [sheet, stretches],
  );
  const handleAxis = picking?.isWaiting ? undefined : picking?.axis;
  const places = useMemo(() => handleAxis && handlesOn(sheet, handleAxis), [sheet, handleAxis]);

  const layouts = AXES.map((axis) => layOutArrows(rows[axis], sheet.lanes[axis], sheet.rest.faces, figure.faces));
  const arrows = layouts.flatMap((layout) => layout.arrows);
  const gaps = arrows.flatMap(({ kind, arrow }) =>
    kind === 'condition' ? [gapOf(arrow, sheet.rest, figure, sheet.section)] : [],
  );
  const overlaps = gaps.flatMap(({ rings, overlap }) => (overlap ? rings : []));

  const active = picking ? [picking.selected, pointed].filter((face) => face !== undefined) : [];
  const linked = links.flatMap(({ from, to }) => [from, to]);
  const litLinks = links.filter(({ name }) => highlight.links?.includes(name));
  const litFaces = [...(highlight.faces ?? []), ...active, ...litLinks.flatMap(({ from, to }) => [from, to])];
  const litParts = [...(highlight.parts ?? []), ...active.map(partOf)];
  const colourOf = (part: string): string => `link-${partColour(mechanism, part)}`;
  const partClass = (part: string): string => colourOf(part) + (litParts.includes(part) ? ' d-lit' : '');
  const strokeFaces = (ids: FaceId[], name: string, inset: number): JSX.Element[] =>
    [...new Set(ids)]
      .flatMap((id) => figure.faces.get(id) ?? [])
      .map((face) => (
        <path class={`${name} ${colourOf(face.part)}`} d={pathOf(faceSegments(face, sheet.section ? inset : 0))} />
      ));

  const description = useMemo(
    () => describeArrows(mechanism, conditions, links, lang),
    [mechanism, lang, JSON.stringify([conditions, links])],
  );
  const [width, height] = sheetSize(sheet, count('horizontal'), columns);
  const label = props.label ?? (pickText(mechanism.title, lang) || say(DRAWING.mechanism, lang));
  return (
    <div class="drawing">
      <svg viewBox={`0 0 ${width} ${height}`} role={picking ? 'group' : 'img'} aria-label={label}>
        <desc>{description}</desc>
        <g aria-hidden="true">
          {figure.parts.map(({ id, behind }) =>
            behind.length > 0 ? <Marks class={colourOf(id)} marks={behind} /> : null,
          )}
          {figure.parts.map(({ id, marks }) => (
            <g class={`d-part ${partClass(id)}`} data-part={id}>
              <Marks marks={marks} hatch={sheet.hatches.get(id)} />
              {strokeFaces(
                linked.filter((face) => partOf(face) === id),
                'd-face',
                1,
              )}
            </g>
          ))}
          <path
            class="d-gap"
            d={pathOf(
              gaps.flatMap(({ rings, overlap }) => (overlap ? [] : rings)),
              true,
            )}
          />
          <Marks marks={figure.guides} />
          <path class="d-extension" d={pathOf(layouts.flatMap(({ extensions }) => extensions))} />
          <path class="d-step" d={pathOf(layouts.flatMap(({ steps }) => steps))} />
          {props.showContacts && <path class="d-contact" d={pathOf(contactLines(mechanism.contacts, figure))} />}
          {strokeFaces(litFaces, 'd-face d-lit', 1.6)}
          {overlaps.length > 0 && (
            <g class="d-overlap">
              <path d={pathOf(overlaps, true)} />
              <path d={pathOf([...slice(overlaps, 45, 3), ...slice(overlaps, 135, 3)])} />
            </g>
          )}
          {figure.parts.map(({ id, anchor }, index) => (
            <Balloon
              class={partClass(id)}
              number={partNumber(mechanism, id)}
              centre={sheet.balloons[index]!}
              anchor={anchor}
            />
          ))}
          {arrows.map((placed) => (
            <Arrow
              line={placed}
              name={placed.arrow.name}
              double={placed.kind === 'condition'}
              lit={highlight.links?.includes(placed.arrow.name)}
              class={
                placed.kind === 'condition'
                  ? `d-condition d-${placed.arrow.state ?? 'open'}`
                  : colourOf(partOf(placed.arrow.from)) + (placed.arrow.faulty ? ' d-faulty' : '')
              }
            />
          ))}
        </g>
        {picking && places && (
          <Handles
            mechanism={mechanism}
            lang={lang}
            faces={figure.faces}
            places={places}
            picking={picking}
            onPoint={setPointed}
          />
        )}
      </svg>
    </div>
  );
}
