import type { ComponentChildren, JSX } from 'preact';

export type Tone = 'good' | 'partial' | 'bad';

interface Props {
  /** Neutral when absent. */
  tone?: Tone | undefined;
  title: ComponentChildren;
  children?: ComponentChildren;
}

/** The conclusion of a calculator, which a screen reader hears when it changes. */
export function Verdict({ tone, title, children }: Props): JSX.Element {
  return (
    <p class={`status verdict ${tone ?? ''}`} role="status">
      <strong>{title}</strong> {children}
    </p>
  );
}
