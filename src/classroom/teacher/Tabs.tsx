import type { JSX } from 'preact';
import type { Link } from '../shared/Heading.tsx';

/** Links to sibling views; `current` is the address of the one on show. */
export function Tabs({ label, tabs, current }: { label: string; tabs: Link[]; current: string }): JSX.Element {
  return (
    <nav class="tabs" aria-label={label}>
      {tabs.map(([text, href]) => (
        <a href={href} aria-current={href === current ? 'page' : undefined}>
          {text}
        </a>
      ))}
    </nav>
  );
}
