/** The workbench's cells, each tied to a place in the file and showing what is wrong there. */
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { FORM } from '../../i18n/editor.ts';
import { pickText } from '../../i18n/language.ts';
import type { Message } from '../../i18n/language.ts';
import type { Text } from '../../core/study/schema/text.ts';
import type { Path } from '../../core/study/study-error.ts';
import { SelectField, TextField } from '../../ui/fields/fields.tsx';
import { startsWith, textAt, valueAt } from '../source/data.ts';
import { proseAt, setProse, shownValue, writtenValue } from '../source/typed.ts';
import type { Finding } from '../state/findings.ts';
import { useForm } from './form-context.ts';

interface CellProps {
  path: Path;
  label: Message | string;
  /** How much room it takes. */
  area?: 'points' | 'short' | 'long' | 'full';
  placeholder?: string;
  /** Whether the key is required, so that an empty text stays in the file. */
  isNeeded?: boolean;
}

/** What marks the control of a place in the file. */
export const placeKey = (path: Path): string => path.join('/');

/** The findings at a place or below it, in one text. */
export const causeAt = (findings: Finding[], path: Path): string | undefined =>
  findings
    .filter((finding) => startsWith(finding.path, path))
    .map(({ text }) => text)
    .join(' ') || undefined;

function useCell({ path, label, area, placeholder }: CellProps) {
  const { findings, word } = useForm();
  return {
    label: typeof label === 'string' ? label : word(label),
    area,
    placeholder,
    cause: causeAt(findings, path),
    input: { 'data-path': placeKey(path) } as JSX.IntrinsicElements['input'],
  };
}

/** A number, a size or an expression. It is written at `target` when the file has a short form for its place. */
export function ValueCell(props: CellProps & { target?: Path; isText?: boolean }): JSX.Element {
  const { data, lang, edit } = useForm();
  const { path, target = path, isNeeded, isText } = props;
  // A size is read as it is written, so it cannot change its decimal mark on the way.
  const written = (text: string): unknown => (isText && !/^[1-9]\d{0,8}$/.test(text) ? text : writtenValue(text, lang));
  const onText = (text = ''): void =>
    edit((source) => source.set(target, text || isNeeded ? written(text) : undefined), placeKey(path));
  return <TextField {...useCell(props)} value={shownValue(valueAt(data, target), lang)} onText={onText} />;
}

/** A text for students, in the language being written; with `rows`, on several lines. */
export function ProseCell(props: CellProps & { rows?: number }): JSX.Element {
  const form = useForm();
  const { path, rows, isNeeded } = props;
  const [id, cell, value] = [useId(), useCell(props), proseAt(form.data, path, form)];
  const other = ['', 'fr', 'en'].map((key) => textAt(form.data, key ? [...path, key] : path)).find(Boolean) as Text;
  const placeholder = pickText(other, form.writing) || cell.placeholder;
  const onText = (text = ''): void =>
    form.edit((source) => setProse(source, path, text, form, isNeeded), placeKey([...path, form.writing]));
  const input = { ...cell.input, lang: form.writing, spellcheck: true };
  if (!rows) return <TextField {...cell} {...{ value, placeholder, onText, input }} />;
  return (
    <>
      <label class="wb-cell wb-full">
        <span>{cell.label}</span>
        <textarea
          class="field"
          data-path={placeKey(path)}
          lang={form.writing}
          {...{ rows, value, placeholder }}
          aria-invalid={cell.cause ? true : undefined}
          aria-describedby={cell.cause && id}
          onInput={({ currentTarget }) => onText(currentTarget.value)}
        />
      </label>
      {cell.cause && (
        <p class="wb-cause" id={id}>
          {cell.cause}
        </p>
      )}
    </>
  );
}

interface ChoiceProps extends CellProps {
  options: Record<string, string>;
  /** The default option, which the file need not name. */
  usual?: string;
  onChoose?: (value: string) => void;
}

/** One of a list, which also offers whatever else the file has there. */
export function ChoiceCell({ options, usual, onChoose, ...props }: ChoiceProps): JSX.Element {
  const { data, edit } = useForm();
  const { label, area } = useCell(props);
  const value = textAt(data, props.path) || (usual ?? '');
  return (
    <SelectField
      {...{ label, area, value }}
      options={Object.hasOwn(options, value) ? options : { ...options, [value]: value }}
      onChoose={onChoose ?? ((next) => edit((source) => source.set(props.path, next === usual ? undefined : next)))}
    />
  );
}

/** A box to tick. */
export function Tick(props: { label: string; checked: boolean; onTick: (checked: boolean) => void }): JSX.Element {
  return (
    <label class="ed-tick">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={({ currentTarget }) => props.onTick(currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}

/** A key that is true, or else left out unless it `isNeeded`. */
export function FlagCell(props: CellProps): JSX.Element {
  const { data, edit } = useForm();
  const onTick = (checked: boolean): void =>
    edit((source) => source.set(props.path, checked || (props.isNeeded ? false : undefined)));
  return <Tick label={useCell(props).label} checked={valueAt(data, props.path) === true} onTick={onTick} />;
}

/** The cross that removes something. */
export function RemoveButton(props: { name: string; onRemove: () => void }): JSX.Element {
  const label = useForm().word(FORM.remove, { name: props.name });
  const onClick = ({ currentTarget }: { currentTarget: HTMLElement }): void => {
    // Rows are keyed by rank, so the focus stays on the next one's cross; after the last it goes to the heading.
    const heading = currentTarget.closest('section')!.querySelector('h2')!;
    props.onRemove();
    setTimeout(() => currentTarget.isConnected || heading.focus({ preventScroll: true }));
  };
  return (
    <button type="button" class="button small quiet ed-icon" aria-label={label} title={label} onClick={onClick}>
      ×
    </button>
  );
}
