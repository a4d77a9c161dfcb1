import type { JSX } from 'preact';
import { BATCH } from '../../../i18n/inertial.ts';
import { say, type Language } from '../../../i18n/language.ts';

/** Whether a batch is accepted, in a sign and a word. */
export function Badge({ accepted, lang }: { accepted: boolean; lang: Language }): JSX.Element {
  return (
    <span class={`badge ${accepted ? 'good' : 'bad'}`}>
      <span aria-hidden="true">{accepted ? '✓' : '✕'} </span>
      {say(accepted ? BATCH.accepted : BATCH.refused, lang)}
    </span>
  );
}
