import type { ComponentChildren, JSX } from 'preact';

interface Props {
  /** What browser tests find it by. */
  name: string;
  children: ComponentChildren;
}

/** The root of a calculator: it stacks its children and leaves the prose styles behind. */
export function Calculator({ name, children }: Props): JSX.Element {
  return (
    <div class="calculator not-content" data-calculator={name}>
      {children}
    </div>
  );
}
