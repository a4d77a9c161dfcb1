import type { ComponentChildren, JSX } from 'preact';
import './pinned.css';

/** On a phone, repeats a result at the foot of the screen while its controls scroll by. It ends a `pinned-columns`. */
export function Pinned({ met, children }: { met: boolean; children: ComponentChildren }): JSX.Element {
  return (
    <p class={`status pinned ${met ? 'good' : 'bad'}`} aria-hidden="true">
      {children}
    </p>
  );
}
