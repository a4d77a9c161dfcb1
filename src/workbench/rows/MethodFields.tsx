import type { JSX } from 'preact';
import { say } from '../../i18n/language.ts';
import { METHOD_FIELDS } from '../../i18n/methods.ts';
import { formatShare } from '../../i18n/share.ts';
import { WORKBENCH } from '../../i18n/workbench.ts';
import { KEYS, kindNamed, METHOD_KEYS } from '../../core/methods/keys.ts';
import type { Key, KeyName } from '../../core/methods/parts/keys.ts';
import { formatNumber } from '../../core/notation/format.ts';
import { readNumber } from '../../core/notation/read-number.ts';
import { attempt } from '../../core/notation/reading.ts';
import { normalTail, pForRisk } from '../../core/solver/normal.ts';
import { DraftField, optionsOf, SelectField } from '../../ui/fields/fields.tsx';
import type { RowEditor, RowProps } from './row-parts.tsx';

function numberIn(text: string): number | undefined {
  const reading = attempt(text, readNumber);
  return reading.kind === 'read' ? reading.value.valueOf() : undefined;
}

/** A risk in per cent, or in ppm when it says so; undefined unless it gives a positive p. */
function readRisk(text: string): number | undefined {
  const [, figure = '', suffix = ''] = /^(.*?)(ppm|%)?$/is.exec(text.trim())!;
  const risk = (numberIn(figure) ?? NaN) / (/ppm/i.test(suffix) ? 1e6 : 100);
  return risk >= 1e-12 && risk < 0.5 ? risk : undefined;
}

type Props = RowProps<'requirements'> & { editor: RowEditor<'requirements'> };

/** The share of assemblies beyond so many standard deviations, which may be typed in their place. */
function RiskField({ name, usual, item, lang, editor }: Props & { name: KeyName; usual: number }): JSX.Element {
  const p = numberIn(String(item.entry[name] ?? usual));
  return (
    <DraftField
      label={say(WORKBENCH.risk, lang)}
      value={p !== undefined && p > 0 ? formatShare(normalTail(p), lang) : ''}
      check={(text) => (readRisk(text) ? undefined : say(WORKBENCH.badRisk, lang))}
      onCommit={(text) =>
        editor.patch({ [name]: formatNumber(Math.ceil(pForRisk(readRisk(text)!) * 1000 - 1e-6) / 1000, lang) })
      }
    />
  );
}

function KeyField({ field, ...props }: Props & { field: Key }): JSX.Element {
  const { item, lang, editor } = props;
  const { name } = field;
  const { header, label: wording = header, options = {} } = METHOD_FIELDS[name];
  const label = say(wording, lang);
  if (field.type === 'choice') {
    const dependent = METHOD_KEYS.filter(({ needs }) => needs?.[0] === name).map((key) => [key.name, undefined]);
    return (
      <SelectField
        label={label}
        value={String(item.entry[name] ?? Object.keys(field.options)[0])}
        options={optionsOf(options, lang)}
        onChoose={(chosen) => editor.patch({ [name]: chosen, ...Object.fromEntries(dependent) })}
      />
    );
  }
  if (field.type === 'count') {
    return (
      <DraftField
        label={label}
        value={item.entry[name]}
        placeholder={say(WORKBENCH.all, lang)}
        check={(text) => (/^(?:[1-9]\d{0,5})?$/.test(text) ? undefined : say(WORKBENCH.badCount, lang))}
        onCommit={(text) => editor.patch({ [name]: Number(text) || undefined })}
      />
    );
  }
  return (
    <>
      {editor.cell(name, { label, placeholder: formatNumber(field.usual, lang) })}
      {field.isRisk && <RiskField {...props} name={name} usual={field.usual} />}
    </>
  );
}

/** The parameters of a requirement's method, if it has any. */
export function MethodFields(props: Props): JSX.Element | null {
  const { entry } = props.item;
  const fields = KEYS[kindNamed(entry.method)].keys.filter(({ needs }) => !needs || entry[needs[0]] === needs[1]);
  if (fields.length === 0) return null;
  return (
    <div class="wb-parameters">
      {fields.map((field) => (
        <KeyField key={field.name} {...props} field={field} />
      ))}
    </div>
  );
}
