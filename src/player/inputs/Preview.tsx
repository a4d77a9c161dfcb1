import type { ComponentChildren, JSX } from 'preact';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { phrase } from '../../i18n/phrase.ts';
import { PLAYER } from '../../i18n/player.ts';
import { UNREADABLE } from '../../i18n/unreadable.ts';
import type { Reading } from '../../core/notation/reading.ts';

interface Props<T> {
  id: string;
  lang: Language;
  reading: Reading<T>;
  show: (value: T) => ComponentChildren;
}

/** How an answer was read, or why it was not, before it is graded. */
export function Preview<T>({ id, lang, reading, show }: Props<T>): JSX.Element {
  return (
    <div id={id} class="preview">
      {reading.kind === 'unreadable' && (
        <span class="hint">{phrase(UNREADABLE[reading.cause.code], reading.cause.values, [], { lang })}</span>
      )}
      {reading.kind === 'read' && (
        <>
          <span class="hint">{say(PLAYER.readAs, lang)}</span> <span class="preview-value">{show(reading.value)}</span>
        </>
      )}
    </div>
  );
}
