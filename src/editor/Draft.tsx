import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { Toggles } from '../ui/controls/Toggles.tsx';
import { FORM, PREVIEW, VIEWS } from '../i18n/editor.ts';
import { say } from '../i18n/language.ts';
import type { Language } from '../i18n/language.ts';
import { buildPaper } from '../paper/build-paper.ts';
import { DEFAULT_SEED } from '../core/study/seed.ts';
import { StudyError } from '../core/study/study-error.ts';
import { placeKey } from './form/cells.tsx';
import { FormContext } from './form/form-context.ts';
import { Questions } from './form/Questions.tsx';
import { Ranges } from './form/Ranges.tsx';
import { Requirements } from './form/Requirements.tsx';
import { Sizes } from './form/Sizes.tsx';
import { Wording } from './form/Wording.tsx';
import { CheckBadge, FindingList } from './preview/CheckReport.tsx';
import { Preview } from './preview/Preview.tsx';
import { YamlText } from './preview/YamlText.tsx';
import { keysAt } from './source/data.ts';
import { faultFinding } from './state/findings.ts';
import type { Finding } from './state/findings.ts';
import { orFault } from './state/or-fault.ts';
import { useCheck } from './state/use-check.ts';
import type { DraftActions } from './state/use-drafts.ts';
import { useReading } from './state/use-reading.ts';

type View = keyof typeof VIEWS;

/** Drawing more rows would freeze the page, and again at each visit, since the draft is saved. */
const MAX_ROWS = 500;

const rowsIn = (data: unknown): number =>
  ['dimensions', 'variables', 'requirements', 'questions'].flatMap((section) => keysAt(data, [section])).length;

/** The control of a place in the file, or of the nearest place above it that the form has. */
function controlOf({ path }: Finding, form: HTMLElement): HTMLElement | undefined {
  const marked = [...form.querySelectorAll<HTMLElement>('[data-path]')];
  const found = path.map((_, cut) =>
    marked.find(({ dataset }) => dataset.path === placeKey(path.slice(0, path.length - cut))),
  );
  const place = found.find(Boolean);
  return place?.querySelector<HTMLElement>('input, select') ?? place;
}

/** One draft: its form, and beside it what is wrong with it, the student's view, the key and the file. */
export function Draft({ text, lang, actions }: { text: string; lang: Language; actions: DraftActions }): JSX.Element {
  const [seed, setSeed] = useState(DEFAULT_SEED);
  const [writing, setWriting] = useState(lang);
  const { yaml, file, fault, study, isBroken, isPending } = useReading(text, seed);
  const [view, setView] = useState<View>(study ? 'student' : 'yaml');
  const [sought, seek] = useState<{ line: number }>();
  const form = useRef<HTMLFieldSetElement>(null);
  const isTooLong = rowsIn(yaml?.data) > MAX_ROWS;
  const isPaused = isBroken || isTooLong;
  const data = isTooLong ? undefined : yaml?.data;
  const checking = useCheck(file, lang);
  const built = useMemo(() => study && orFault(() => buildPaper(study, writing)), [study, writing]);
  const paper = built instanceof StudyError ? undefined : built;

  const faults = [
    fault ?? (built instanceof StudyError && built),
    file && !fault && study!.questions.length === 0 && new StudyError('no-questions', ['questions']),
  ].flatMap((error) => (error ? [faultFinding(error, lang)] : []));
  // The variant on screen may have the same fault that the check reports, which is then listed only once.
  const findings = [
    ...faults,
    ...checking.findings.filter(({ path }) => !fault || placeKey(path) !== placeKey(fault.path)),
  ];
  const lineOf = ({ line, path }: Finding): number => line ?? yaml?.lineOf(path) ?? 1;

  function goTo(finding: Finding): void {
    if (finding.seed) setSeed(finding.seed);
    const control = view === 'yaml' || isPaused ? undefined : controlOf(finding, form.current!);
    control?.closest('details')?.setAttribute('open', '');
    if (control) return control.focus();
    setView('yaml');
    seek({ line: lineOf(finding) });
  }
  const show = (next: View): void => {
    setView(next);
    seek(undefined);
  };
  const views = (Object.keys(VIEWS) as View[]).map((value) => ({ value, label: say(VIEWS[value], lang) }));
  const isSound = !fault;

  return (
    <div class="ed-draft">
      <FormContext.Provider value={{ data, lang, writing, findings, study, paper, isSound, edit: actions.edit }}>
        <fieldset class="ed-form" role="none" ref={form} disabled={isPaused}>
          {isTooLong && <p class="status partial">{say(FORM.tooLong, lang, { limit: MAX_ROWS })}</p>}
          {isBroken && !isPending && <p class="status partial">{say(FORM.paused, lang)}</p>}
          <Wording onWriting={setWriting} />
          <Sizes />
          <Ranges />
          <Requirements />
          <Questions />
          {['batches', 'blocks'].some((section) => keysAt(data, [section]).length > 0) && (
            <p class="status">{say(FORM.onlyInYaml, lang)}</p>
          )}
        </fieldset>
      </FormContext.Provider>

      <section class="ed-side" id="preview" aria-label={say(PREVIEW.title, lang)}>
        <div class="ed-side-bar">
          <Toggles label={say(PREVIEW.title, lang)} options={views} value={view} onChange={show} />
          <CheckBadge
            lang={lang}
            findings={findings}
            checking={file && (isPending ? { ...checking, status: 'running', progress: 0 } : checking)}
          />
        </div>
        <div class="ed-side-body">
          {view !== 'yaml' && keysAt(yaml?.data, ['variables']).length > 0 && (
            <div class="button-row ed-seed">
              <label>
                {say(PREVIEW.seed, lang)}
                <input class="field" value={seed} onInput={({ currentTarget }) => setSeed(currentTarget.value)} />
              </label>
              <button
                type="button"
                class="button small"
                onClick={() => setSeed(String((Number.parseInt(seed) || 0) + 1))}
              >
                {say(PREVIEW.nextSeed, lang)}
              </button>
            </div>
          )}
          {view !== 'yaml' && fault && <p class="status partial">{say(study ? PREVIEW.stale : PREVIEW.none, lang)}</p>}
          {view === 'yaml' && (
            <YamlText {...{ text, lang, sought }} faultyLines={findings.map(lineOf)} onText={actions.type} />
          )}
          {study && paper && <Preview {...{ view, study, paper, lang }} />}
        </div>
        {findings.length > 0 && <FindingList lang={lang} findings={findings} onGo={goTo} />}
      </section>
    </div>
  );
}
