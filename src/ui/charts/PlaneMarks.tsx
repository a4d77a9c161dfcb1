import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { exact, roundTo, type Exact } from '../../core/solver/exact.ts';
import { percent, type Frame, type Interval } from './frame.ts';

export type Point = readonly [x: number, y: number];

export interface Move {
  /** What a screen reader says of the point: its name and where it is. */
  name: string;
  step: number;
  onMove: (to: [Exact, Exact]) => void;
}

export interface Mark {
  at: Point;
  /** One or two characters, written in the point. */
  label?: string;
  /** A link's colour class. */
  colour?: string | undefined;
  /** Lets a pointer, a finger or the arrow keys move it. */
  move?: Move | undefined;
}

const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };

const within = (value: number, [from, to]: Interval): number => Math.min(to, Math.max(from, value));

/** The points of a `Plane`. Only a point captures a touch, so the page still scrolls over the rest of the chart. */
export function PlaneMarks({ frame, marks }: { frame: Frame; marks: readonly Mark[] }): JSX.Element {
  const layer = useRef<HTMLDivElement>(null);
  const { xDomain, yDomain } = frame;

  function send({ step, onMove }: Move, [x, y]: Point): void {
    const snap = (value: number, range: Interval): Exact => roundTo(exact(within(value, range)), exact(step));
    onMove([snap(x, xDomain), snap(y, yDomain)]);
  }

  function pointed({ clientX, clientY }: MouseEvent): Point {
    const { left, bottom, width } = layer.current!.getBoundingClientRect();
    const scale = (xDomain[1] - xDomain[0]) / width;
    return [xDomain[0] + (clientX - left) * scale, yDomain[0] + (bottom - clientY) * scale];
  }

  function fetchNearest(event: MouseEvent): void {
    const [x, y] = pointed(event);
    const distance = ({ at }: Mark): number => Math.hypot(at[0] - x, at[1] - y);
    const [nearest] = marks.filter(({ move }) => move).sort((a, b) => distance(a) - distance(b));
    if (nearest?.move && event.target === layer.current) send(nearest.move, [x, y]);
  }

  return (
    <div class="plane-marks" ref={layer} onClick={fetchNearest}>
      {marks.map(({ at, label, colour = 'plain', move }) => {
        if (at[0] !== within(at[0], xDomain) || at[1] !== within(at[1], yDomain)) return null;
        const style = { left: percent(frame.across(at[0])), top: percent(frame.down(at[1])) };
        if (!move)
          return (
            <span class={`plane-mark ${colour}`} style={style} aria-hidden="true">
              {label && <b>{label}</b>}
            </span>
          );
        return (
          <button
            type="button"
            class={`plane-mark ${colour}`}
            style={style}
            aria-label={move.name}
            onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
            onPointerMove={(event) =>
              event.currentTarget.hasPointerCapture(event.pointerId) && send(move, pointed(event))
            }
            onKeyDown={(event) => {
              const arrow = ARROWS[event.key];
              if (!arrow) return;
              event.preventDefault();
              send(move, [at[0] + arrow[0] * move.step, at[1] + arrow[1] * move.step]);
            }}
          >
            <b aria-hidden="true">{label}</b>
          </button>
        );
      })}
    </div>
  );
}
