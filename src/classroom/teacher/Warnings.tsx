import type { JSX } from 'preact';

/** Things to know that stop nothing; entries that are not text are skipped. */
export function Warnings({ texts }: { texts: (string | false | undefined)[] }): JSX.Element {
  return (
    <>
      {texts.filter(Boolean).map((text) => (
        <p class="status partial">{text}</p>
      ))}
    </>
  );
}
