import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { CLASSROOM } from '../../i18n/classroom.ts';
import { usePortal } from './portal.ts';

export type Link = [label: string, href: string];

interface Props {
  title: string;
  /** The views above this one. */
  trail?: Link[];
  facts?: ComponentChildren;
  /** The buttons and links beside the heading. */
  children?: ComponentChildren;
}

/** The top of a view. When the view changes it takes the focus, as a new page would. */
export function Heading({ title, trail = [], facts, children }: Props): JSX.Element {
  const { word } = usePortal();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (!location.hash) return;
    heading.current!.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [title]);
  return (
    <div class="view-heading">
      <div>
        {trail.length > 0 && (
          <nav class="trail" aria-label={word(CLASSROOM.trail)}>
            {trail.map(([label, href]) => (
              <a href={href}>{label}</a>
            ))}
          </nav>
        )}
        <h2 ref={heading} tabIndex={-1}>
          {title}
        </h2>
        {facts && <p class="facts">{facts}</p>}
      </div>
      {children && <div class="button-row">{children}</div>}
    </div>
  );
}
