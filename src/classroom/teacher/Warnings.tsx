import type { JSX } from 'preact';

/** Warnings that block nothing. Entries that are not text are skipped. */
export function Warnings({ texts }: { texts: (string | false | undefined)[] }): JSX.Element {
  return (
    <>
      {texts.filter(Boolean).map((text) => (
        <p class="status partial">{text}</p>
      ))}
    </>
  );
}
