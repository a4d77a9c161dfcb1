import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { colourClasses } from '../paper/link-colours.ts';
import { say } from '../i18n/language.ts';
import type { Language } from '../i18n/language.ts';
import { NOTICES, WORKBENCH } from '../i18n/workbench.ts';
import { AllocationPanel } from './AllocationPanel.tsx';
import { Analysis } from './analysis/Analysis.tsx';
import { DesignRows } from './rows/DesignRows.tsx';
import { SelectField, TextField } from '../ui/fields/fields.tsx';
import { rawText, retyped } from './rows/row-parts.tsx';
import { useExchange } from './exchange/use-exchange.ts';
import { MarginBar } from './MarginBar.tsx';
import { Report } from './Report.tsx';
import type { Design } from './state/design.ts';
import { stepOfKey } from '../ui/undo.ts';
import { useDesign } from './state/use-design.ts';
import type { DesignActions } from './state/use-design.ts';
import { Toolbar } from './Toolbar.tsx';
import './workbench.css';

const isIn = (event: Event, selector: string): boolean => !!(event.target as Element).closest?.(selector);

function undoByKey(event: KeyboardEvent, actions: DesignActions): void {
  const step = stepOfKey(event);
  if (!step || isIn(event, 'textarea, dialog')) return;
  event.preventDefault();
  actions[step]();
}

/** Whether the report is on show, which it also is for as long as the page is being printed. */
function useReport(): [isShown: boolean, isPrinting: boolean, show: (isShown: boolean) => void] {
  const [[isShown, show], [isPrinting, setPrinting]] = [useState(false), useState(false)];
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('beforeprint', () => setPrinting(true), listening);
    addEventListener('afterprint', () => setPrinting(false), listening);
    return () => listening.abort();
  }, []);
  return [isShown, isPrinting, show];
}

/** A design of one's own: its dimensions and requirements, their margins, and their allocation. */
export function Workbench({ lang }: { lang: Language }): JSX.Element {
  const state = useDesign(lang);
  const { history, evaluation, notice, actions } = state;
  const design = history.present;
  const [exchange, remark] = useExchange(actions, lang);
  const [chosen, choose] = useState<string>();
  const [isReport, isPrinting, showReport] = useReport();
  const view = { design, evaluation, lang, colours: colourClasses(evaluation.study) };

  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', (event) => undoByKey(event, actions), listening);
    return () => listening.abort();
  }, []);
  const [root, wasReport] = [useRef<HTMLDivElement>(null), useRef(false)];
  useLayoutEffect(() => {
    const button = isReport ? '.wb-report-bar .primary' : '.wb-toolbar > .button-row > :last-child';
    if (isReport !== wasReport.current) root.current!.querySelector<HTMLElement>(button)?.focus();
    wasReport.current = isReport;
  }, [isReport]);
  useEffect(() => {
    if (remark) root.current!.querySelector('.wb-remarks')!.scrollIntoView({ block: 'nearest' });
  }, [remark]);

  const onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (event.defaultPrevented || isIn(event, 'textarea') || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    void exchange.paste(text);
  };
  const analyse = (name: string): void => {
    choose(name);
    const heading = document.getElementById('analysis')!;
    heading.focus({ preventScroll: true });
    heading.scrollIntoView();
  };
  const setRest = (values: Partial<Design['rest']>, key?: string): void =>
    actions.edit((last) => ({ ...last, rest: { ...last.rest, ...values } }), key);

  return (
    <div class="workbench not-content" ref={root} onPaste={onPaste} data-pagefind-ignore>
      <div class="wb-work" hidden={isReport}>
        <Toolbar design={design} lang={lang} actions={actions} exchange={exchange} onReport={() => showReport(true)} />
        <div class="wb-remarks" role="status">
          {notice && <p class={`status ${notice === 'link-opened' ? '' : 'partial'}`}>{say(NOTICES[notice], lang)}</p>}
          {remark && <p class={`status ${remark.tone}`}>{remark.text}</p>}
        </div>
        <div class="wb-heading">
          <TextField
            label={say(WORKBENCH.designTitle, lang)}
            value={rawText(design.rest.title, lang)}
            onText={(text) => setRest({ title: retyped(design.rest.title, text, lang) }, 'title')}
          />
          <SelectField
            label={say(WORKBENCH.unit, lang)}
            value={evaluation.study.unit}
            options={{ mm: 'mm', in: 'in' }}
            onChoose={(unit) => setRest({ unit })}
          />
        </div>
        <MarginBar {...state} lang={lang} onChoose={analyse} />
        <DesignRows {...view} actions={actions} />
        <AllocationPanel {...view} edit={actions.edit} />
        <Analysis {...view} chosen={chosen} onChoose={choose} />
      </div>
      {isReport && (
        <div class="button-row wb-report-bar">
          <button type="button" class="button primary" onClick={() => print()}>
            {say(WORKBENCH.print, lang)}
          </button>
          <button type="button" class="button" onClick={() => showReport(false)}>
            {say(WORKBENCH.back, lang)}
          </button>
        </div>
      )}
      {(isReport || isPrinting) && <Report {...view} />}
    </div>
  );
}
