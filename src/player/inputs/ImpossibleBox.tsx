import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { IMPOSSIBLE } from '../../core/grading/impossible.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { PLAYER } from '../../i18n/player.ts';

/** The answer "this cannot be met". Every such question has it, so that it gives nothing away. */
export function ImpossibleBox({
  lang,
  draft,
  onDraft,
}: {
  lang: Language;
  draft: string;
  onDraft: (text: string) => void;
}): JSX.Element {
  const typed = useRef('');
  if (draft !== IMPOSSIBLE) typed.current = draft;
  return (
    <label class="answer-option">
      <input
        type="checkbox"
        checked={draft === IMPOSSIBLE}
        onChange={({ currentTarget }) => onDraft(currentTarget.checked ? IMPOSSIBLE : typed.current)}
      />
      {say(PLAYER.impossible, lang)}
    </label>
  );
}
