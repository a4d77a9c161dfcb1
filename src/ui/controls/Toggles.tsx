import type { ComponentChildren, JSX } from 'preact';

interface Props<Value> {
  label: string;
  options: { value: Value; label: ComponentChildren }[];
  value: Value | undefined;
  onChange: (value: Value) => void;
}

/** A row of buttons of which one at most is pressed: presets, or the views of a figure. */
export function Toggles<Value>({ label, options, value, onChange }: Props<Value>): JSX.Element {
  return (
    <div class="button-row" role="group" aria-label={label}>
      {options.map((option) => (
        <button
          type="button"
          class="button small"
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </div>
  );
}
