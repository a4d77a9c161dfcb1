import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { CLASSROOM } from '../../i18n/classroom.ts';
import type { Message } from '../../i18n/language.ts';
import { Form } from '../shared/Form.tsx';
import type { Fields } from '../shared/Form.tsx';
import { usePortal } from '../shared/portal.ts';

type Content = (close: () => void) => ComponentChildren;

function Dialog({ title, onClose, children }: { title: string; onClose(): void; children: Content }): JSX.Element {
  const { word } = usePortal();
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => dialog.current!.showModal(), []);
  const close = (): void => dialog.current?.close();
  return (
    <dialog ref={dialog} class="dialog" aria-labelledby={id} onClose={onClose}>
      <div class="stack">
        <h3 id={id}>{title}</h3>
        {children(close)}
      </div>
      <button type="button" class="button small quiet" aria-label={word(CLASSROOM.close)} onClick={close}>
        ✕
      </button>
    </dialog>
  );
}

interface ButtonProps {
  label: string;
  /** The dialog's title, when the label does not say enough. It also names the button for a screen reader. */
  title?: string;
  /** Classes of the button. */
  look?: string;
}

/** A button that opens a modal dialog. */
export function DialogButton({ label, title, look = '', children }: ButtonProps & { children: Content }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" class={`button ${look}`} aria-haspopup="dialog" title={title} onClick={() => setOpen(true)}>
        {label}
      </button>
      {isOpen && (
        <Dialog title={title ?? label} onClose={() => setOpen(false)}>
          {children}
        </Dialog>
      )}
    </>
  );
}

interface FormButtonProps extends ButtonProps {
  submit: Message;
  onSubmit(fields: Fields): Promise<unknown>;
  children: ComponentChildren;
}

/** A button that opens a form, or asks for confirmation, in a dialog that closes once the work is done. */
export function FormButton({ submit, onSubmit, children, ...button }: FormButtonProps): JSX.Element {
  return (
    <DialogButton {...button}>
      {(close) => (
        <Form
          submit={submit}
          isDangerous={button.look?.includes('danger')}
          onSubmit={(fields) => onSubmit(fields).then(close)}
          onCancel={close}
        >
          {children}
        </Form>
      )}
    </DialogButton>
  );
}
