import type { JSX } from 'preact';
import { FORM, RANGE_KINDS } from '../../i18n/editor.ts';
import { formatNumber } from '../../core/notation/format.ts';
import { DraftField, optionsOf, SelectField } from '../../ui/fields/fields.tsx';
import { freeName, isBlock, keysAt, valueAt } from '../source/data.ts';
import { freezeVariable, renameVariable } from '../source/names.ts';
import { shownValue, writtenValue } from '../source/typed.ts';
import { causeAt, RemoveButton, ValueCell } from './cells.tsx';
import { useForm } from './form-context.ts';
import { AddButton, NameCell, Row, Section } from './rows.tsx';

const ENDS = ['from', 'to', 'step'] as const;

function RangeRow({ name }: { name: string }): JSX.Element {
  const { data, lang, study, findings, edit, word } = useForm();
  const path = ['variables', name];
  const [entry, drawn] = [valueAt(data, path), study?.variables.get(name)];
  const kind = Array.isArray(entry) ? 'list' : isBlock(entry) ? 'range' : 'formula';
  const set = (value: unknown): void => edit((source) => source.set(path, value));
  const value = drawn?.valueOf() ?? 1;
  const starts = { range: { from: value, to: value, step: 1 }, list: [value], formula: value };
  const itemsIn = (text: string): string[] => text.split(/;|, /).flatMap((item) => item.trim() || []);
  const remove = (): void =>
    edit((source) => (drawn ? freezeVariable(source, name, drawn, lang) : source.set(path, undefined)));

  return (
    <Row
      path={path}
      name={name}
      cells={kind === 'range' ? ENDS : undefined}
      buttons={<RemoveButton name={name} onRemove={remove} />}
    >
      <NameCell
        name={name}
        taken={keysAt(data, ['variables'])}
        isValid={(text) => /^[A-Za-z][A-Za-z\d]*$/.test(text)}
        rename={(source, next) => renameVariable(source, name, next)}
      />
      <SelectField
        label={word(FORM.drawnAs)}
        area="kind"
        value={kind}
        options={optionsOf(RANGE_KINDS, lang)}
        onChoose={(next) => set(starts[next])}
      />
      {kind === 'range' &&
        ENDS.map((key) => (
          <ValueCell
            path={[...path, key]}
            label={FORM[key]}
            area="short"
            placeholder={key === 'step' ? '1' : ''}
            isNeeded={key !== 'step'}
          />
        ))}
      {kind === 'formula' && <ValueCell path={path} label={RANGE_KINDS.formula} area="long" isNeeded />}
      {Array.isArray(entry) && (
        <DraftField
          label={word(FORM.values)}
          area="long"
          value={entry.map((item) => shownValue(item, lang)).join(' ; ')}
          cause={causeAt(findings, path)}
          check={(text) => (itemsIn(text).length > 0 ? undefined : word(FORM.needsValue))}
          onCommit={(text) => set(itemsIn(text).map((item) => writtenValue(item, lang)))}
        />
      )}
      <output class="ed-drawn" aria-live="off" title={word(FORM.inVariant)}>
        {drawn && `= ${formatNumber(drawn, lang)}`}
      </output>
    </Row>
  );
}

/** The variables. */
export function Ranges(): JSX.Element {
  const { data, edit } = useForm();
  const names = keysAt(data, ['variables']);
  const add = (): void =>
    edit((source) => source.set(['variables', freeName(names, (rank) => `v${rank}`)], { from: 1, to: 5, step: 1 }));
  return (
    <Section title={FORM.ranges} hint={names.length > 0 ? FORM.rangesHint : FORM.noRanges}>
      {names.map((name) => (
        <RangeRow name={name} />
      ))}
      <AddButton label={FORM.addRange} onAdd={add} />
    </Section>
  );
}
