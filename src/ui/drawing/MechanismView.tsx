import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { DRAWING } from '../../i18n/drawing.ts';
import { pickText, say } from '../../i18n/language.ts';
import { partOf } from '../../core/solver/mechanism.ts';
import type { FaceId } from '../../core/solver/mechanism.ts';
import { Arrow } from './Arrow.tsx';
import { Balloons } from './Balloons.tsx';
import { partColour } from '../../paper/part-colours.ts';
import { faceSegments } from './face-lines.ts';
import { contactLines, gapOf } from './gaps.ts';
import { pathOf } from './geometry.ts';
import { Handles } from './Handles.tsx';
import { slice } from './hatching.ts';
import { Marks } from './Marks.tsx';
import { poseOf } from './pose.ts';
import { handlesOn } from './sheet.ts';
import type { MechanismViewProps } from './types.ts';
import { usePlan } from './use-plan.ts';

export type { MechanismViewProps, Stretch } from './types.ts';

/** A mechanism in section, or as a face diagram when it has no outlines, with its conditions and links. */
export function MechanismView(props: MechanismViewProps): JSX.Element {
  const { mechanism, lang, links = [], stretches, highlight = {}, picking } = props;
  const [pointed, setPointed] = useState<FaceId>();

  const { sheet, layOuts, description, viewBox } = usePlan(props);
  const figure = useMemo(
    () => (stretches?.length ? sheet.draw(poseOf(mechanism, stretches)) : sheet.rest),
    [sheet, stretches],
  );
  const handleAxis = picking?.isWaiting ? undefined : picking?.axis;
  const places = useMemo(() => handleAxis && handlesOn(sheet, handleAxis), [sheet, handleAxis]);

  const layouts = layOuts.map((layOut) => layOut(figure.faces));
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
  const strokeFaces = (ids: FaceId[], part: string, name: string, inset: number): JSX.Element | null => {
    const own = ids.filter((id, index) => partOf(id) === part && figure.faces.has(id) && ids.indexOf(id) === index);
    if (own.length === 0) return null;
    const lines = own.flatMap((id) => faceSegments(figure.faces.get(id)!, sheet.section ? inset : 0));
    return <path class={`${name} ${colourOf(part)}`} d={pathOf(lines)} />;
  };

  const label = props.label ?? (pickText(mechanism.title, lang) || say(DRAWING.mechanism, lang));
  return (
    <div class="drawing">
      <svg viewBox={viewBox} role={picking ? 'group' : 'img'} aria-label={label}>
        <desc>{description}</desc>
        <g aria-hidden="true">
          {figure.parts.map(({ id, behind, shift }) =>
            behind.length > 0 ? <Marks class={colourOf(id)} marks={behind} shift={shift} /> : null,
          )}
          {figure.parts.map(({ id, marks, shift }) => (
            <g class={`d-part ${colourOf(id)}${litParts.includes(id) ? ' d-lit' : ''}`} data-part={id}>
              <Marks marks={marks} shift={shift} hatch={sheet.hatches.get(id)} />
              {strokeFaces(linked, id, 'd-face', 1)}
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
          {[...new Set(litFaces.map(partOf))].map((part) => strokeFaces(litFaces, part, 'd-face d-lit', 1.6))}
          {/* Chromium restyles a whole group when a child comes or goes, so the overlaps have their own group. */}
          <g>
            {overlaps.length > 0 && (
              <g class="d-overlap">
                <path d={pathOf(overlaps, true)} />
                <path d={pathOf([...slice(overlaps, 45, 3), ...slice(overlaps, 135, 3)])} />
              </g>
            )}
          </g>
          <Balloons mechanism={mechanism} parts={figure.parts} centres={sheet.balloons} lit={litParts} />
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
