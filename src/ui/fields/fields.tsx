/** The cells of the workbench and of the exercise editor. Each has its own label, which a wide table hides in favour of its column's. */
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import { say } from '../../i18n/language.ts';
import type { Language, Message } from '../../i18n/language.ts';

interface FieldProps {
  label: string;
  /** The cell's place in the row's grid. */
  area?: string;
}

interface TextProps extends FieldProps {
  value: string | number | undefined;
  placeholder?: string;
  /** Why the text cannot be used. */
  cause?: string;
  /** An empty cell gives undefined. */
  onText: (text: string | undefined) => void;
  input?: JSX.IntrinsicElements['input'];
}

function Labelled({ label, area, children }: FieldProps & { children: ComponentChildren }): JSX.Element {
  return (
    <label class={`wb-cell ${area ? `wb-${area}` : ''}`}>
      <span>{label}</span>
      {children}
    </label>
  );
}

/** A cell that reports every keystroke. */
export function TextField({ label, area, value, placeholder, cause, onText, input }: TextProps): JSX.Element {
  const id = useId();
  return (
    <>
      <Labelled label={label} area={area}>
        <input
          class="field"
          value={value ?? ''}
          placeholder={placeholder}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          aria-invalid={cause ? true : undefined}
          aria-describedby={cause ? id : undefined}
          onInput={({ currentTarget }) => onText(currentTarget.value || undefined)}
          {...input}
        />
      </Labelled>
      {cause && (
        <p class="wb-cause" id={id}>
          {cause}
        </p>
      )}
    </>
  );
}

/** A cell that is taken on Enter or on leaving it, and only when `check` finds nothing to say. Escape gives up. */
export function DraftField(
  props: Omit<TextProps, 'onText'> & { check: (text: string) => string | undefined; onCommit: (text: string) => void },
): JSX.Element {
  const { value, check, onCommit } = props;
  const [draft, setDraft] = useState<string>();
  useEffect(() => setDraft(undefined), [value]);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const text = currentTarget.value.trim();
    if (check(text)) return;
    setDraft(undefined);
    if (text !== String(value ?? '')) onCommit(text);
  };
  return (
    <TextField
      {...props}
      value={draft ?? value}
      cause={draft === undefined ? props.cause : check(draft.trim())}
      onText={(text = '') => setDraft(text)}
      input={{
        onChange,
        onKeyDown: (event) => {
          if (event.key === 'Escape') setDraft(undefined);
          // Text that has not been applied is not in the undo history yet, so the browser's own undo handles it.
          if (draft !== undefined && (event.ctrlKey || event.metaKey)) event.stopPropagation();
        },
      }}
    />
  );
}

/** The options of a list, in one language. */
export const optionsOf = <Value extends string>(
  messages: Record<Value, Message>,
  lang: Language,
): Record<Value, string> =>
  Object.fromEntries(Object.entries<Message>(messages).map(([key, text]) => [key, say(text, lang)])) as Record<
    Value,
    string
  >;

interface SelectProps<Value extends string> extends FieldProps {
  value: Value;
  options: Record<Value, string>;
  onChoose: (value: Value) => void;
}

/** A cell with a list of options. */
export function SelectField<Value extends string>({
  value,
  options,
  onChoose,
  ...field
}: SelectProps<Value>): JSX.Element {
  return (
    <Labelled {...field}>
      <select class="field" onChange={({ currentTarget }) => onChoose(currentTarget.value as Value)} value={value}>
        {(Object.keys(options) as Value[]).map((option) => (
          <option key={option} value={option}>
            {options[option]}
          </option>
        ))}
      </select>
    </Labelled>
  );
}
