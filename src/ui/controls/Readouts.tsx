import type { ComponentChildren, JSX } from 'preact';

/** A row of named results. */
export function Readouts({ items }: { items: [label: ComponentChildren, value: ComponentChildren][] }): JSX.Element {
  return (
    <dl class="readouts">
      {items.map(([label, value]) => (
        <div>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
