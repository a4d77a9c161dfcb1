import type { JSX } from 'preact';
import { say } from '../../i18n/language.ts';
import { formatShare } from '../../i18n/share.ts';
import { HEADERS, OFFSETS, SHIFTS, WORKBENCH } from '../../i18n/workbench.ts';
import { formatNumber } from '../../notation/format.ts';
import { readNumber } from '../../notation/read-number.ts';
import { attempt } from '../../notation/reading.ts';
import { normalTail, pForRisk } from '../../solver/normal.ts';
import { DraftField, optionsOf, SelectField } from './fields.tsx';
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

/** The parameters of a statistical or an inertial requirement. */
export function MethodFields(props: RowProps<'requirements'> & { editor: RowEditor<'requirements'> }): JSX.Element {
  const { item, lang, editor } = props;
  const [{ entry }, { cell, patch }] = [item, editor];
  if (entry.method === 'statistical') {
    const p = numberIn(String(entry.p ?? 3));
    return (
      <div class="wb-parameters">
        {cell('p', { placeholder: '3' })}
        <DraftField
          label={say(WORKBENCH.risk, lang)}
          value={p !== undefined && p > 0 ? formatShare(normalTail(p), lang) : ''}
          check={(text) => (readRisk(text) ? undefined : say(WORKBENCH.badRisk, lang))}
          onCommit={(text) =>
            patch({ p: formatNumber(Math.ceil(pForRisk(readRisk(text)!) * 1000 - 1e-6) / 1000, lang) })
          }
        />
        <SelectField
          label={say(WORKBENCH.shifts, lang)}
          value={entry.shifts ?? 'arithmetic'}
          options={optionsOf(SHIFTS, lang)}
          onChoose={(shifts) => patch({ shifts })}
        />
      </div>
    );
  }
  return (
    <div class="wb-parameters">
      <SelectField
        label={say(HEADERS.offsets, lang)}
        value={entry.offsets ?? 'random'}
        options={optionsOf(OFFSETS, lang)}
        onChoose={(offsets) => patch({ offsets, cpk: undefined, k: undefined, m: undefined })}
      />
      {entry.offsets === 'guaranteed' && cell('cpk', { placeholder: '1' })}
      {entry.offsets === 'systematic' && (
        <>
          {cell('k', { placeholder: '1', label: say(WORKBENCH.k, lang) })}
          <DraftField
            label={say(WORKBENCH.m, lang)}
            value={entry.m}
            placeholder={say(WORKBENCH.all, lang)}
            check={(text) => (/^(?:[1-9]\d{0,5})?$/.test(text) ? undefined : say(WORKBENCH.badCount, lang))}
            onCommit={(text) => patch({ m: Number(text) || undefined })}
          />
        </>
      )}
    </div>
  );
}
