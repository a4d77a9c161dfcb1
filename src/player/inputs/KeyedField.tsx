import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { PLAYER } from '../../i18n/player.ts';

interface SymbolKey {
  /** What the key types, with its spaces. */
  text: string;
  face?: ComponentChildren;
}

interface Props {
  id: string;
  lang: Language;
  value: string;
  disabled?: boolean;
  keys: SymbolKey[][];
  onInput: (text: string) => void;
  /** What stands between the field and its keys. */
  children: ComponentChildren;
}

/** A text field with keys that type at its caret, for symbols that a phone hides or lacks. */
export function KeyedField({ id, lang, value, disabled, keys, onInput, children }: Props): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const caret = useRef<number>();
  useLayoutEffect(() => {
    if (caret.current !== undefined) field.current!.setSelectionRange(caret.current, caret.current);
    caret.current = undefined;
  });

  function type(text: string): void {
    const { selectionStart, selectionEnd } = field.current!;
    const head = value.slice(0, selectionStart ?? value.length);
    const typed = head === '' || head.endsWith(' ') ? text.trimStart() : text;
    caret.current = head.length + typed.length;
    onInput(head + typed + value.slice(selectionEnd ?? value.length));
  }

  return (
    <>
      <input
        id={id}
        ref={field}
        class="field answer-field"
        aria-label={say(PLAYER.answer, lang)}
        aria-describedby={`${id}-preview`}
        autocomplete="off"
        autocapitalize="off"
        autocorrect="off"
        spellcheck={false}
        disabled={disabled}
        value={value}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
      {children}
      <div class="symbol-keys" role="group" aria-label={say(PLAYER.symbols, lang)}>
        {keys.map((row) => (
          <div>
            {row.map(({ text, face }) => (
              <button
                type="button"
                class="button small"
                aria-label={say(PLAYER.insert, lang, { symbol: text.trim() })}
                disabled={disabled}
                onMouseDown={(event) => event.preventDefault()}
                onClick={() => type(text)}
              >
                {face ?? text}
              </button>
            ))}
          </div>
        ))}
      </div>
    </>
  );
}
