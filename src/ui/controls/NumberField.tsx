import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { CONTROLS } from '../../i18n/controls.ts';
import { say, type Language } from '../../i18n/language.ts';
import { formatNumber } from '../../core/notation/format.ts';
import { readNumber } from '../../core/notation/read-number.ts';
import { attempt } from '../../core/notation/reading.ts';
import type { Exact } from '../../core/solver/exact.ts';

interface Props {
  label: string;
  lang: Language;
  value: Exact;
  /** Shows a plus on a positive value, and adds the sign key that a phone's decimal keypad lacks. */
  signed?: boolean;
  /** Why a readable value cannot be used, if it cannot. */
  refuse?: (value: Exact) => string | undefined;
  /** Called with usable values only. */
  onValue: (value: Exact) => void;
}

/** A length in millimetres, typed in any form that the notation reads. */
export function NumberField({ label, lang, value, signed = false, refuse, onValue }: Props): JSX.Element {
  const id = useId();
  // What was typed stays as typed, until the value is changed from elsewhere.
  const [draft, setDraft] = useState<{ text: string; value: Exact; error?: string | undefined }>();
  const current = draft?.value.equals(value) ? draft : undefined;

  function type(text: string): void {
    const reading = attempt(text, readNumber);
    const mixed = reading.kind === 'unreadable' && reading.cause.code === 'mixed-separators';
    const error =
      reading.kind === 'read' ? refuse?.(reading.value) : say(mixed ? CONTROLS.twoMarks : CONTROLS.notANumber, lang);
    const accepted = reading.kind === 'read' && !error ? reading.value : undefined;
    setDraft({ text, error, value: accepted ?? value });
    if (accepted) onValue(accepted);
  }

  const text = current?.text ?? formatNumber(value, lang, { signed });
  const flipped = /^\s*[-−]/.test(text) ? text.replace(/[-−]/, '+') : text.replace(/^\s*\+?/, '−');
  return (
    <div class="number-field">
      <label for={id}>{label}</label>
      <div>
        {signed && (
          <button
            type="button"
            class="button"
            aria-label={say(CONTROLS.changeSign, lang, { label })}
            onClick={() => type(flipped)}
          >
            ±
          </button>
        )}
        <input
          id={id}
          class="field"
          inputMode="decimal"
          autocomplete="off"
          value={text}
          aria-invalid={Boolean(current?.error)}
          aria-describedby={`${id}-error`}
          onInput={({ currentTarget }) => type(currentTarget.value)}
        />
        <span>mm</span>
      </div>
      <p id={`${id}-error`} aria-live="polite">
        {current?.error}
      </p>
    </div>
  );
}
