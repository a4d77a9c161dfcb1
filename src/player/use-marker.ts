import { useEffect, useState } from 'preact/hooks';

export type Marker = typeof import('./marker.ts');

export interface MarkerState {
  marker?: Marker;
  hasFailed: boolean;
  /** Gives the marker once it has arrived, or nothing if it cannot be fetched. */
  load(): Promise<Marker | undefined>;
}

const FIRST_MOVES = ['pointerdown', 'keydown', 'focusin'];

/** The marker, fetched at the student's first move on the page, or at once when it is needed. */
export function useMarker(isNeeded: boolean, bundled?: Marker): MarkerState {
  const [state, setState] = useState({ marker: bundled, hasFailed: false });

  async function load(): Promise<Marker | undefined> {
    if (state.marker) return state.marker;
    const marker = await import('./marker.ts').catch(() => undefined);
    setState({ marker, hasFailed: !marker });
    return marker;
  }

  useEffect(() => {
    if (state.marker) return;
    if (isNeeded) void load();
    for (const move of FIRST_MOVES) addEventListener(move, load);
    return () => FIRST_MOVES.forEach((move) => removeEventListener(move, load));
  }, [isNeeded, state.marker]);

  return { ...state, load };
}
