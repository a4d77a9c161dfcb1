import type { ComponentChildren, JSX } from 'preact';

/** Terms added or taken away, as the right-hand side of a chain's equation. */
export function SignedSum({ terms }: { terms: { sign: number; term: ComponentChildren }[] }): JSX.Element {
  return (
    <>
      {terms.map(({ sign, term }, index) => (
        <>
          {index === 0 ? sign < 0 && '−' : sign < 0 ? ' −\u00a0' : ' +\u00a0'}
          {term}
        </>
      ))}
    </>
  );
}
