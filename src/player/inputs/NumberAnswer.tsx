import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { LinkSymbol } from '../../ui/controls/LinkSymbol.tsx';
import { say } from '../../i18n/language.ts';
import { PLAYER } from '../../i18n/player.ts';
import { formatNumber } from '../../core/notation/format.ts';
import { printQuantity } from '../../core/notation/print-equation.ts';
import { attempt } from '../../core/notation/reading.ts';
import type { Quantity } from '../../core/notation/symbols.ts';
import type { Exact } from '../../core/solver/exact.ts';
import type { Paper } from '../../paper/paper.ts';
import { Preview } from './Preview.tsx';

interface Props {
  quantity: Quantity;
  paper: Paper;
  /** What follows the number; by default the paper's unit. */
  unit?: string;
  value: string;
  read: (text: string) => Exact;
  /** Adds the sign key that a phone's decimal keypad lacks. */
  signed?: boolean;
  disabled?: boolean;
  onInput: (text: string) => void;
}

/** `Ja max = [    ] mm`, with how the number was read. */
export function NumberAnswer({
  quantity,
  paper,
  unit = paper.unit,
  value,
  read,
  signed,
  disabled,
  onInput,
}: Props): JSX.Element {
  const { lang, names } = paper;
  const id = useId();
  const flipped = /^\s*[-−–]/.test(value) ? value.replace(/^\s*[-−–]/, '') : value.replace(/^\s*\+?/, '−');
  return (
    <div class="number-answer">
      <label for={id}>
        <LinkSymbol {...quantity} lang={lang} colour={names[quantity.name]} /> =
      </label>
      <div>
        {signed && (
          <button
            type="button"
            class="button"
            aria-label={say(PLAYER.changeSign, lang)}
            onClick={() => onInput(flipped)}
          >
            +/−
          </button>
        )}
        <input
          id={id}
          class="field"
          inputMode="decimal"
          autocomplete="off"
          aria-label={printQuantity(quantity, lang)}
          aria-describedby={`${id}-preview`}
          disabled={disabled}
          value={value}
          onInput={({ currentTarget }) => onInput(currentTarget.value)}
        />
        <span>{unit}</span>
      </div>
      <Preview
        id={`${id}-preview`}
        lang={lang}
        reading={attempt(value, read)}
        show={(number) => `${formatNumber(number, lang)}\u00a0${unit}`}
      />
    </div>
  );
}
