import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { exact, type Exact } from '../../core/solver/exact.ts';

interface Props {
  label: ComponentChildren;
  value: Exact | number;
  /** The value as it is shown and spoken, with its unit. */
  text: string;
  min: Exact | number;
  max: Exact | number;
  step: Exact | number;
  /** A link's colour class, for the thumb and the track. */
  colour?: string | undefined;
  /** Shown under the two ends of the track. */
  ends?: [ComponentChildren, ComponentChildren];
  onInput: (value: Exact) => void;
}

/** A labelled slider with its value, which it reports as an exact decimal. */
export function Slider({ label, value, text, min, max, step, colour, ends, onInput }: Props): JSX.Element {
  const id = useId();
  return (
    <div class="slider">
      <label for={id}>{label}</label>
      <span class="slider-value" aria-hidden="true">
        {text}
      </span>
      <input
        id={id}
        class={colour ?? 'plain'}
        type="range"
        min={min.valueOf()}
        max={max.valueOf()}
        step={step.valueOf()}
        value={value.valueOf()}
        aria-valuetext={text}
        autocomplete="off"
        onInput={({ currentTarget }) => onInput(exact(currentTarget.value))}
      />
      {ends?.map((end) => (
        <span class="slider-end">{end}</span>
      ))}
    </div>
  );
}
