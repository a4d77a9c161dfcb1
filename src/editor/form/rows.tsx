/** The frame of the form: its numbered sections, and a row for each entry of the file. */
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { FORM } from '../../i18n/editor.ts';
import type { Message } from '../../i18n/language.ts';
import { HEADERS, wordCause } from '../../i18n/workbench.ts';
import { isName, spellingOf } from '../../core/notation/symbols.ts';
import { StudyError } from '../../core/study/study-error.ts';
import type { Path } from '../../core/study/study-error.ts';
import { DraftField } from '../../ui/fields/fields.tsx';
import { startsWith } from '../source/data.ts';
import type { Source } from '../source/source.ts';
import { causeAt, placeKey } from './cells.tsx';
import { useForm } from './form-context.ts';

/** A numbered step of the form. */
export function Section(props: { title: Message; hint?: Message; children: ComponentChildren }): JSX.Element {
  const { word } = useForm();
  return (
    <section class="ed-section">
      <h2 tabIndex={-1}>{word(props.title)}</h2>
      {props.hint && <p class="hint">{word(props.hint)}</p>}
      {props.children}
    </section>
  );
}

/** Adds a row to its section, and puts the focus in it. */
export function AddButton({ label, onAdd }: { label: Message; onAdd: () => void }): JSX.Element {
  const { word, data } = useForm();
  const [button, hasAdded] = [useRef<HTMLButtonElement>(null), useRef(false)];
  useLayoutEffect(() => {
    const rows = hasAdded.current ? button.current!.closest('section')!.querySelectorAll('.ed-row') : [];
    [...rows].at(-1)?.querySelector<HTMLElement>('input, select')?.focus();
    hasAdded.current = false;
  }, [data]);
  const onClick = (): void => {
    hasAdded.current = true;
    onAdd();
  };
  return (
    <button type="button" class="button small ed-add" ref={button} onClick={onClick}>
      <span aria-hidden="true">+</span> {word(label)}
    </button>
  );
}

interface RowProps {
  path: Path;
  name: string;
  /** The keys whose cells show their own findings; the row shows the rest. Absent when one cell shows them all. */
  cells?: readonly string[];
  buttons: ComponentChildren;
  /** What is folded away. */
  more?: ComponentChildren;
  children: ComponentChildren;
}

/** One entry of the file. */
export function Row({ path, name, cells, buttons, more, children }: RowProps): JSX.Element {
  const { findings, word } = useForm();
  const unplaced = findings.filter(
    (finding) => cells && !cells.some((key) => startsWith(finding.path, [...path, key])),
  );
  const cause = causeAt(unplaced, path);
  const isFaulty = causeAt(findings, path) !== undefined;
  return (
    <div class={isFaulty ? 'ed-row ed-faulty' : 'ed-row'} role="group" aria-label={name} data-path={placeKey(path)}>
      <div class="ed-cells">
        {children}
        {cause && <p class="wb-cause">{cause}</p>}
      </div>
      <div class="ed-buttons">{buttons}</div>
      {more && (
        <details>
          <summary>{word(FORM.more)}</summary>
          <div class="ed-cells">{more}</div>
        </details>
      )}
    </div>
  );
}

interface NameProps {
  name: string;
  taken: string[];
  isValid?: (name: string) => boolean;
  rename: (source: Source, name: string) => void;
}

/** The name of a row, which is applied only once it is complete and no other row has it. */
export function NameCell({ name, taken, isValid = isName, rename }: NameProps): JSX.Element {
  const { lang, word, edit } = useForm();
  const check = (text: string): string | undefined => {
    const other = taken.find((one) => one !== name && spellingOf(one) === spellingOf(text));
    if (other === undefined && isValid(text)) return undefined;
    return wordCause(new StudyError(other ? 'name-taken' : 'bad-name', [], { name: text, other: other ?? '' }), lang);
  };
  const onCommit = (text: string): void => edit((source) => rename(source, text));
  return <DraftField label={word(HEADERS.name)} area="name" value={name} check={check} onCommit={onCommit} />;
}
