import type { JSX } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import { MEASURED } from '../../../i18n/inertial.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { MAX_FILE_BYTES } from '../../../core/notation/decode-text.ts';
import type { Exact } from '../../../core/solver/exact.ts';
import type * as Reader from './read-input.ts';

/** The values that were read and where from, or why there are none. */
export type Measurements =
  { values: Exact[]; origin?: string; leftOut?: string } | { problem: string; isFault: boolean };

interface Props {
  lang: Language;
  initialText: string;
  invalid: boolean;
  onRead: (measurements: Measurements) => void;
}

/** Measurements pasted or taken from a file, which stays on the device. The readers and the preview load on first use. */
export function MeasurementInput({ lang, initialText, invalid, onRead }: Props): JSX.Element {
  const id = useId();
  const [text, setText] = useState(initialText);
  const [choice, setChoice] = useState<{ offer: Reader.Offer; file: string; picked?: string | undefined }>();
  const latest = useRef(0);

  /** `find` gives nothing when the preview is cancelled, and then nothing changes. */
  async function load(
    find: (reader: typeof Reader) => Reader.Offer | Promise<Reader.Offer | undefined>,
    file: string,
    picked?: string,
  ): Promise<void> {
    const turn = ++latest.current;
    const reader = await import('./read-input.ts').catch(() => undefined);
    let offer: Reader.Offer | undefined;
    let result: Measurements = { problem: say(MEASURED.choose, lang), isFault: false };
    try {
      offer = await find(reader!);
      if (!offer) return;
      const { series, leftOut } = offer;
      const one = series.length === 1 ? series[0] : series.find(({ name }) => name === picked);
      if (one) result = { values: one.read(), origin: [file, one.name].filter(Boolean).join(' · '), leftOut };
    } catch (error) {
      result = { problem: reader?.wordError(error, lang) ?? say(MEASURED.notLoaded, lang), isFault: true };
    }
    // A slow file must not overwrite what was typed after it.
    if (turn !== latest.current) return;
    setChoice(
      offer && offer.series.length > 1
        ? { offer, file, picked: offer.series.find(({ name }) => name === picked)?.name }
        : undefined,
    );
    onRead(result);
  }

  function type(typed: string): void {
    setText(typed);
    void load((reader) => reader.readTyped(typed, lang), '', choice?.file === '' ? choice.picked : undefined);
  }

  function open(input: HTMLInputElement): void {
    const file = input.files?.[0];
    if (!file) return;
    const bytes = file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer();
    void load(async (reader) => reader.previewFile(file.name, new Uint8Array(await bytes), lang), file.name);
    // The input is cleared, so that the same file can be chosen again after being corrected.
    input.value = '';
  }

  return (
    <div class="measurement-input">
      <label for={id}>{say(MEASURED.label, lang)}</label>
      <textarea
        id={id}
        class="field"
        rows={4}
        value={text}
        spellcheck={false}
        autocomplete="off"
        aria-invalid={invalid}
        onInput={({ currentTarget }) => type(currentTarget.value)}
      />
      <div class="button-row">
        <label class="button small">
          {say(MEASURED.file, lang)}
          <input
            class="sr-only"
            type="file"
            accept=".csv,.tsv,.txt,.xlsx"
            onChange={({ currentTarget }) => open(currentTarget)}
          />
        </label>
        {text.trim().includes('\n') ? (
          <button
            type="button"
            class="button small quiet"
            onClick={() => load((reader) => reader.previewTyped(say(MEASURED.typed, lang), text, lang), '')}
          >
            {say(MEASURED.review, lang)}
          </button>
        ) : (
          <span class="hint">{say(MEASURED.fileHint, lang)}</span>
        )}
      </div>
      {choice && (
        <select
          class="field"
          aria-label={say(MEASURED.series, lang)}
          value={choice.picked ?? ''}
          onChange={({ currentTarget }) => void load(() => choice.offer, choice.file, currentTarget.value)}
        >
          <option value="" disabled>
            {say(MEASURED.series, lang)}…
          </option>
          {choice.offer.series.map(({ name }) => (
            <option value={name}>{name}</option>
          ))}
        </select>
      )}
    </div>
  );
}
