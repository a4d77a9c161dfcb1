import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { saveFile } from '../../ui/pick/save-file.ts';
import { LANGUAGES, pickText, say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { EXPORT, PRINT_PAGE } from '../../i18n/worksheet.ts';
import type { ExportedExercise } from '../exported.ts';
import type { Download, Order } from './make-download.ts';
import './panel.css';

interface Props {
  /** The exercises to export, each under an id or a file name. With none, the buttons are disabled. */
  exercises: readonly ExportedExercise[];
  /** The language of the page. */
  lang: Language;
}

const LANGUAGE_NAMES: Record<Language, string> = { fr: 'Français', en: 'English' };

/** A link to a page that was made here, for as long as it is on show. */
function PageLink({ html, label }: { html: string; label: string }): JSX.Element {
  const address = useMemo(() => URL.createObjectURL(new Blob([html], { type: 'text/html' })), [html]);
  useEffect(() => () => void setTimeout(() => URL.revokeObjectURL(address), 60_000), [address]);
  return (
    <a href={address} target="_blank">
      {label}
    </a>
  );
}

function Ready({ name, zip, files, lang }: Extract<Download, { zip: Blob }> & { lang: Language }): JSX.Element {
  useEffect(() => saveFile(name, zip), [zip]);
  const [copies, key] = [files['copies.html'], files['key.html']];
  return (
    <p class="status good">
      <span>{say(PRINT_PAGE.ready, lang, { file: name })}</span>
      {copies && <PageLink html={copies} label={say(PRINT_PAGE.showCopies, lang)} />}
      {key && <PageLink html={key} label={say(PRINT_PAGE.showKey, lang)} />}
    </p>
  );
}

/** Downloads exercises as copies with their key, or as a SCORM package, by the same code as the commands. */
export function ExportPanel({ exercises, lang }: Props): JSX.Element {
  const [settings, setSettings] = useState({ lang, copies: '30', first: '1' });
  const [last, setLast] = useState<{ order: Order; download?: Download }>();
  const isWorking = last !== undefined && !last.download;
  const word = (key: keyof typeof PRINT_PAGE): string => say(PRINT_PAGE[key], lang);

  async function make(kind: Order['kind']): Promise<void> {
    if (isWorking) return;
    const order = { kind, exercises, ...settings };
    setLast({ order });
    const download = await import('./make-download.ts')
      .then(({ makeDownload }) => makeDownload(order, lang))
      .catch((error: unknown) => ({ refusal: say(PRINT_PAGE.failed, lang, { detail: String(error) }) }));
    setLast({ order, download });
  }

  const number = (name: 'copies' | 'first', label: string): JSX.Element => (
    <label>
      {label}
      <input
        class="field"
        inputMode="numeric"
        value={settings[name]}
        onInput={({ currentTarget }) => setSettings({ ...settings, [name]: currentTarget.value })}
      />
    </label>
  );
  function action(kind: Order['kind'], label: string): JSX.Element {
    const download = last?.order.kind === kind ? last.download : undefined;
    return (
      <>
        <button
          type="button"
          class="button primary"
          disabled={exercises.length === 0}
          aria-disabled={isWorking}
          onClick={() => void make(kind)}
        >
          {isWorking && last.order.kind === kind ? word('working') : label}
        </button>
        <div role="status">
          {download &&
            ('refusal' in download ? (
              <p class="status bad">{download.refusal}</p>
            ) : (
              <Ready {...download} lang={lang} />
            ))}
        </div>
      </>
    );
  }

  return (
    <div class="export-panel not-content">
      {exercises
        .filter(({ file }) => !file.variables)
        .map(({ id, file }) => (
          <p class="status">{say(EXPORT.sameNumbers, lang, { title: pickText(file.title, lang) || id })}</p>
        ))}
      <label class="export-language">
        {word('language')}
        <select
          class="field"
          value={settings.lang}
          onChange={({ currentTarget }) => setSettings({ ...settings, lang: currentTarget.value as Language })}
        >
          {LANGUAGES.map((value) => (
            <option value={value} lang={value}>
              {LANGUAGE_NAMES[value]}
            </option>
          ))}
        </select>
      </label>
      <section class="card">
        <h3>{word('paper')}</h3>
        <p class="hint">{word('paperNote')}</p>
        <div class="export-numbers">
          {number('copies', word('count'))}
          {number('first', word('first'))}
        </div>
        {action('worksheet', word('getPaper'))}
      </section>
      <section class="card">
        <h3>{word('platform')}</h3>
        <p class="hint">{word('platformNote')}</p>
        {action('scorm', word('getScorm'))}
      </section>
    </div>
  );
}
