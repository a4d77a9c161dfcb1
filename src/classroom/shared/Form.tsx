import type { ComponentChildren, InputHTMLAttributes, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { CLASSROOM } from '../../i18n/classroom.ts';
import type { Message } from '../../i18n/language.ts';
import { usePortal } from './portal.ts';

export type Fields = Record<string, string>;

export interface Action {
  isBusy: boolean;
  /** Why the last run failed, ready to be shown. */
  failure: JSX.Element | null;
  run(work: () => Promise<unknown>): Promise<void>;
}

/** Runs one request at a time, and keeps the reason when it fails. */
export function useAction(): Action {
  const [{ isBusy, error }, setState] = useState<{ isBusy: boolean; error?: string }>({ isBusy: false });
  return {
    isBusy,
    failure: error ? (
      <p class="status bad" role="alert">
        {error}
      </p>
    ) : null,
    async run(work) {
      if (isBusy) return;
      setState({ isBusy: true });
      try {
        await work();
        setState({ isBusy: false });
      } catch (cause) {
        setState({ isBusy: false, error: (cause as Error).message });
      }
    },
  };
}

interface FormProps {
  submit: Message;
  isDangerous?: boolean;
  onSubmit(fields: Fields): Promise<unknown>;
  onCancel?(): void;
  /** Shown under the button until the answer comes. */
  whileBusy?: ComponentChildren;
  children?: ComponentChildren;
}

/** A form that keeps what was typed, and says why, when it is refused. */
export function Form({ submit, isDangerous, onSubmit, onCancel, whileBusy, children }: FormProps): JSX.Element {
  const { word } = usePortal();
  const { isBusy, failure, run } = useAction();
  return (
    <form
      class="stack"
      method="post"
      onSubmit={(event) => {
        event.preventDefault();
        const fields = Object.fromEntries(new FormData(event.currentTarget)) as Fields;
        void run(() => onSubmit(fields));
      }}
    >
      {children}
      {failure}
      <div class="button-row">
        <button class={`button primary ${isDangerous ? 'danger' : ''}`} aria-disabled={isBusy}>
          {word(submit)}
        </button>
        {onCancel && (
          <button type="button" class="button quiet" onClick={onCancel}>
            {word(CLASSROOM.cancel)}
          </button>
        )}
      </div>
      {isBusy && whileBusy}
    </form>
  );
}

interface LabelProps {
  label: Message;
  hint?: string;
  isOptional?: boolean;
}

/** A control with its label and its hint. */
export function Labelled({
  label,
  hint,
  isOptional,
  children,
}: LabelProps & {
  children: (props: { id: string; class: string; 'aria-describedby'?: string }) => JSX.Element;
}): JSX.Element {
  const { word } = usePortal();
  const id = useId();
  return (
    <div class="labelled">
      <label for={id}>{isOptional ? word(CLASSROOM.optional, { label: word(label) }) : word(label)}</label>
      {children({ id, class: 'field', 'aria-describedby': hint && `${id}-hint` })}
      {hint && (
        <p class="hint" id={`${id}-hint`}>
          {hint}
        </p>
      )}
    </div>
  );
}

/** A labelled input, required unless it is marked optional. */
export function Field({
  label,
  hint,
  isOptional,
  ...input
}: LabelProps & InputHTMLAttributes<HTMLInputElement>): JSX.Element {
  return (
    <Labelled {...{ label, hint, isOptional }}>
      {(props) => <input required={!isOptional} autocomplete="off" {...props} {...input} />}
    </Labelled>
  );
}
