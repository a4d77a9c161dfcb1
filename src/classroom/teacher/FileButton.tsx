import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { REFUSALS } from '../../i18n/classroom-refusals.ts';
import { MAX_FILE_BYTES } from '../../core/notation/decode-text.ts';
import type { Action } from '../shared/Form.tsx';
import { usePortal } from '../shared/portal.ts';

interface Props {
  label: string;
  accept: string;
  look?: string;
  action: Action;
  onFile(file: File): Promise<unknown>;
}

/** A button that picks a file and hands it to an action. */
export function FileButton({ label, accept, look = '', action, onFile }: Props): JSX.Element {
  const { word } = usePortal();
  const input = useRef<HTMLInputElement>(null);
  async function pick(field: HTMLInputElement): Promise<void> {
    const file = field.files?.[0];
    if (!file) return;
    await action.run(async () => {
      if (file.size > MAX_FILE_BYTES) throw new Error(word(REFUSALS['too-large'], { limit: MAX_FILE_BYTES / 1000 }));
      await onFile(file);
    });
    // The input is cleared, or the same file could not be picked again after being corrected.
    field.value = '';
  }
  return (
    <>
      <button
        type="button"
        class={`button ${look}`}
        aria-disabled={action.isBusy}
        onClick={() => input.current!.click()}
      >
        {label}
      </button>
      <input ref={input} type="file" accept={accept} hidden onChange={({ currentTarget }) => pick(currentTarget)} />
    </>
  );
}
