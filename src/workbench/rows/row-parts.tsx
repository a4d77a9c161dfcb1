/** What the rows of dimensions and of requirements share. */
import type { ComponentChildren, JSX } from 'preact';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { HEADERS, wordCause, WORKBENCH } from '../../i18n/workbench.ts';
import type { Unit } from '../../core/notation/decimal.ts';
import { formatNumber } from '../../core/notation/format.ts';
import type { Text } from '../../core/study/schema/text.ts';
import type { StudyError } from '../../core/study/study-error.ts';
import { nameFault, patched, renamed, without } from '../state/design.ts';
import type { Entries, Item, Section } from '../state/design.ts';
import type { DesignActions } from '../state/use-design.ts';
import { DraftField, TextField } from '../../ui/fields/fields.tsx';

export interface RowProps<S extends Section> {
  item: Item<Entries[S]>;
  lang: Language;
  unit: Unit;
  actions: DesignActions;
}

type Key<S extends Section> = keyof Entries[S] & keyof typeof HEADERS;

export interface RowEditor<S extends Section> {
  patch: (values: Partial<Entries[S]>, key?: string) => void;
  /** The cell of one key, which shows the row's fault when it is about that key. */
  cell: (key: Key<S>, options?: Partial<Parameters<typeof TextField>[0]>) => JSX.Element;
}

/** The text to edit in the reader's language, as it was typed. */
export const rawText = (text: Text | undefined, lang: Language): string | undefined =>
  typeof text === 'object' ? (text[lang] ?? text.fr ?? text.en) : text;

/** A text with this language's wording replaced; a file's other language stays. */
export const retyped = (text: Text | undefined, typed: string | undefined, lang: Language): Text | undefined =>
  typeof text === 'object' ? { ...text, [lang]: typed ?? '' } : typed;

/** The means to edit a row. */
export function rowEditor<S extends Section>(section: S, props: RowProps<S>, fault?: StudyError): RowEditor<S> {
  const { item, lang, actions } = props;
  const patch: RowEditor<S>['patch'] = (values, key) =>
    actions.edit((design) => patched(design, section, item.id, values), key && `${item.id} ${key}`);
  const cell: RowEditor<S>['cell'] = (key, options) => {
    const value = item.entry[key] as Text | number | undefined;
    const text = typeof value === 'number' ? undefined : value;
    return (
      <TextField
        label={say(HEADERS[key], lang)}
        value={typeof value === 'number' ? formatNumber(value, lang, { atMost: 20 }) : rawText(value, lang)}
        cause={fault?.path[2] === key ? wordCause(fault, lang) : undefined}
        onText={(typed) => patch({ [key]: retyped(text, typed, lang) } as Partial<Entries[S]>, key)}
        {...options}
      />
    );
  };
  return { patch, cell };
}

/** The name of a row, which the chains follow. */
export function NameField({ item, lang, actions }: RowProps<Section>): JSX.Element {
  const check = (name: string): string | undefined => {
    const fault = nameFault(actions.current(), item.id, name);
    return fault && wordCause(fault, lang);
  };
  return (
    <DraftField
      label={say(HEADERS.name, lang)}
      area="name"
      value={item.name}
      check={check}
      onCommit={(name) => actions.edit((design) => renamed(design, item.id, name))}
    />
  );
}

/** The buttons at the end of a row. Removing a row leaves the focus on its neighbour. */
export function RowButtons(props: RowProps<Section> & { section: Section; children?: ComponentChildren }): JSX.Element {
  const { item, lang, actions, section } = props;
  const label = say(WORKBENCH.remove, lang, { name: item.name });
  const remove = ({ currentTarget }: { currentTarget: HTMLElement }): void => {
    const row = currentTarget.closest('.wb-row')!;
    const neighbour = (row.nextElementSibling ?? row.previousElementSibling)?.querySelector<HTMLElement>('.wb-remove');
    (neighbour ?? row.closest('section')!.querySelector<HTMLElement>('.wb-add'))?.focus();
    actions.edit((design) => without(design, section, item.id));
  };
  return (
    <div class="wb-buttons">
      {props.children}
      <button type="button" class="button quiet wb-remove" aria-label={label} title={label} onClick={remove}>
        ×
      </button>
    </div>
  );
}
