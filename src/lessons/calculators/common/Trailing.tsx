import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

/** Between two draws, a trailing picture waits this many times as long as its last draw took. */
const REST = 4;

/**
 * Draws a slow picture a moment after the one that a slider moves. A fast machine draws it at nearly every frame; a
 * slow one skips steps so as not to delay the slider. The last step is always drawn.
 */
export function Trailing({ children: value }: { children: JSX.Element }): JSX.Element {
  const [shown, setShown] = useState({ value, since: 0 });
  const state = useRef({ latest: value, cost: 0, isWaiting: false }).current;
  state.latest = value;
  useLayoutEffect(() => {
    if (shown.since > 0) state.cost = performance.now() - shown.since;
  }, [shown]);
  useEffect(() => {
    if (state.isWaiting || value === shown.value) return;
    state.isWaiting = true;
    setTimeout(() => {
      state.isWaiting = false;
      setShown({ value: state.latest, since: performance.now() });
    }, REST * state.cost);
  }, [value, shown]);
  return shown.value;
}
