import type { JSX } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { IMPORT } from '../../i18n/import.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { counted, shortList } from '../../i18n/word-layout.ts';
import { isLeftOut, rowLabel } from '../../core/notation/sheet/layout.ts';
import type { Choices, Layout } from '../../core/notation/sheet/layout.ts';
import type { Sheet } from '../../core/notation/sheet/sheet.ts';
import { tryImport } from './import-job.ts';
import type { ImportJob } from './import-job.ts';
import { PreviewGrid } from './PreviewGrid.tsx';
import './import-preview.css';

/** The header is offered among this many rows. */
const HEADER_CHOICES = 40;
const IN_DOUBT = 'select[aria-invalid="true"]';

interface PlaceProps {
  sheets: readonly Sheet[];
  layout: Layout | undefined;
  choices: Choices;
  lang: Language;
  onChoose(choices: Choices): void;
}

/** Where the table is. Another sheet or header starts the other choices afresh. */
function Place({ sheets, layout, choices, lang, onChoose }: PlaceProps): JSX.Element {
  const found = layout && !layout.doubt ? layout.sheets.indexOf(layout.sheet) + 1 : '';
  const rows = layout?.rows.filter((row, index) => index < HEADER_CHOICES || row.number === layout.header?.number);
  return (
    <div class="import-place">
      {sheets.length > 1 && (
        <label>
          {say(IMPORT.sheet, lang)}
          <select
            class="field"
            value={choices.sheet ?? found}
            onChange={({ currentTarget }) => onChoose({ sheet: Number(currentTarget.value) })}
          >
            <option value="" disabled hidden>
              {say(IMPORT.choose, lang)}
            </option>
            {sheets.map(({ name, isHidden }, index) => (
              <option value={index + 1}>{isHidden ? say(IMPORT.hiddenSheet, lang, { name }) : name}</option>
            ))}
          </select>
        </label>
      )}
      {layout && !layout.sheet.isJson && (
        <label>
          {say(IMPORT.headerRow, lang)}
          <select
            class="field"
            value={layout.header?.number ?? 0}
            onChange={({ currentTarget }) => onChoose({ sheet: choices.sheet, header: Number(currentTarget.value) })}
          >
            <option value={0}>{say(IMPORT.noHeader, lang)}</option>
            {rows!.map((row) => (
              <option
                value={row.number}
              >{`${say(IMPORT.rowNumber, lang, { row: row.number })} · ${rowLabel(row)}`}</option>
            ))}
          </select>
        </label>
      )}
    </div>
  );
}

interface Props<Role extends string, Result> {
  job: ImportJob<Role, Result>;
  lang: Language;
  onClose(result: Result | undefined): void;
}

/** What each column and row of a table is taken for, which the user may change before anything is kept. */
export function ImportPreview<Role extends string, Result>({ job, lang, onClose }: Props<Role, Result>): JSX.Element {
  const [choices, setChoices] = useState<Choices>({});
  const { layout, outcome } = useMemo(() => tryImport(job, choices, lang), [choices]);
  const [dialog, confirmation] = [useRef<HTMLDialogElement>(null), useRef<HTMLButtonElement>(null)];
  const imported = useRef<Result>();
  const id = useId();
  const isReady = 'result' in outcome;
  useLayoutEffect(() => {
    dialog.current!.showModal();
    (isReady ? confirmation.current : dialog.current!.querySelector<HTMLElement>(IN_DOUBT))?.focus();
  }, []);
  // The column that the message is about may be far to the right.
  const doubted = layout?.columns.find(({ doubt }) => doubt)?.index;
  useLayoutEffect(() => {
    dialog.current!.querySelector(IN_DOUBT)?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, [doubted]);
  const close = (result?: Result): void => {
    imported.current = result;
    dialog.current!.close();
  };

  const doubtful = layout?.rows.filter(({ isDoubtful }) => isDoubtful).map(({ number }) => number) ?? [];
  const leftOut = layout?.rows.filter(isLeftOut).length ?? 0;
  const aside =
    doubtful.length > 0
      ? counted(IMPORT.doubtful, lang, doubtful.length, { names: shortList(doubtful) })
      : leftOut > 0 && counted(IMPORT.leftOut, lang, leftOut);
  return (
    <dialog ref={dialog} class="import-preview" aria-labelledby={id} onClose={() => onClose(imported.current)}>
      <div>
        <h2 id={id}>{say(IMPORT.title, lang)}</h2>
        <p class="hint">
          <b>{job.source}</b> · {say(IMPORT.hint, lang)} {job.advice}
        </p>
      </div>
      <Place sheets={job.sheets} layout={layout} choices={choices} lang={lang} onChoose={setChoices} />
      {layout && layout.rows.length > 0 && (
        <PreviewGrid
          layout={layout}
          roles={job.roles}
          faultyRow={isReady || doubted !== undefined ? undefined : outcome.row}
          lang={lang}
          onColumn={(column, role) =>
            setChoices({ ...choices, columns: [...(choices.columns ?? []), { column, role }] })
          }
          onRows={(rows) => setChoices({ ...choices, rows: [...(choices.rows ?? []), ...rows] })}
        />
      )}
      <div class="import-end">
        <p class={`status ${isReady && doubtful.length === 0 ? 'good' : 'partial'}`} role="status">
          {isReady ? [outcome.summary, aside].filter(Boolean).join(' ') : outcome.problem}
        </p>
        <div class="button-row">
          <button type="button" class="button" onClick={() => close()}>
            {say(IMPORT.cancel, lang)}
          </button>
          <button
            ref={confirmation}
            type="button"
            class="button primary"
            disabled={!isReady}
            onClick={() => isReady && close(outcome.result)}
          >
            {say(IMPORT.confirm, lang)}
          </button>
        </div>
      </div>
    </dialog>
  );
}
