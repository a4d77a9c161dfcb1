import type { JSX } from 'preact';
import type { Language } from '../../i18n/language.ts';
import { partOf } from '../../core/solver/mechanism.ts';
import type { FaceId } from '../../core/solver/mechanism.ts';
import type { Mechanism } from '../../core/study/schema/mechanism.ts';
import { partColour } from '../../paper/part-colours.ts';
import { faceSegments } from './face-lines.ts';
import type { FaceLine } from './figure.ts';
import { moveTo, pathOf, pointOn, round } from './geometry.ts';
import { nearestOn, targetOf } from './handle-layout.ts';
import { faceName, partNumber } from '../../paper/part-names.ts';
import type { Picking } from './types.ts';

interface HandlesProps {
  mechanism: Mechanism;
  lang: Language;
  faces: Map<FaceId, FaceLine>;
  places: Map<FaceId, number>;
  picking: Picking;
  onPoint: (face: FaceId | undefined) => void;
}

/** A tab whose flat side lies on the face and whose round side is in the part. */
const FLAG = 'M0 -9.5H10A9.5 9.5 0 0 1 10 9.5H0ZM0.7 -12.5V12.5';

/** A button for every face of the axis, in the order of the parts and then of the faces along the axis. */
export function Handles({ mechanism, lang, faces, places, picking, onPoint }: HandlesProps): JSX.Element {
  const { selected, onPick } = picking;
  const handles = Object.keys(mechanism.parts).flatMap((part) =>
    [...faces.values()].filter((face) => face.part === part && places.has(face.id)).sort((a, b) => a.at - b.at),
  );
  const classOf = ({ id, part }: FaceLine): string => {
    const state = !selected ? '' : id === selected ? 'd-selected' : part === partOf(selected) ? 'd-sibling' : 'd-other';
    return `link-${partColour(mechanism, part)} ${state}`;
  };
  return (
    <g>
      {handles.map((face) => {
        const across = places.get(face.id)!;
        const pole = [nearestOn(face, across), across].map((end) => pointOn(face.axis, face.at + face.side * 0.6, end));
        return <path key={face.id} class={`d-pole ${classOf(face)}`} d={pathOf([pole, ...faceSegments(face, 0.6)])} />;
      })}
      {handles.map((face) => {
        const { id, axis, at, side, part } = face;
        const { left, top, right, bottom } = targetOf(face, places.get(id)!);
        const [x, y] = pointOn(axis, side * 9.8, 0);
        const onKeyDown = (event: KeyboardEvent): void => {
          if (event.key !== 'Enter' && event.key !== ' ') return;
          event.preventDefault();
          if (!event.repeat) onPick(id);
        };
        return (
          <g
            key={id}
            class={`d-handle ${classOf(face)}`}
            data-face={id}
            role="button"
            tabindex={0}
            // Voice control matches the visible number, and skips what is in brackets.
            aria-label={faceName(mechanism, id, lang).replace(/[()]/g, '')}
            aria-pressed={id === selected}
            onClick={() => onPick(id)}
            onKeyDown={onKeyDown}
            onPointerEnter={() => onPoint(id)}
            onPointerLeave={() => onPoint(undefined)}
            onFocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && onPoint(id)}
            onBlur={() => onPoint(undefined)}
          >
            <rect x={round(left)} y={round(top)} width={round(right - left)} height={round(bottom - top)} rx="6" />
            <g transform={moveTo(pointOn(axis, at, places.get(id)!))}>
              <g class="d-sized">
                <path d={FLAG} transform={`rotate(${(axis === 'horizontal' ? 90 : 180) - side * 90})`} />
                <text x={round(x)} y={round(y + 5.3)}>
                  {partNumber(mechanism, part)}
                </text>
              </g>
            </g>
          </g>
        );
      })}
    </g>
  );
}
