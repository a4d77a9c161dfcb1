import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { EDITOR, PREVIEW, STORAGE } from '../i18n/editor.ts';
import { say } from '../i18n/language.ts';
import type { Language, Message } from '../i18n/language.ts';
import { WORKBENCH } from '../i18n/workbench.ts';
import { saveFile } from '../ui/pick/save-file.ts';
import { stepOfKey } from '../ui/undo.ts';
import { Draft } from './Draft.tsx';
import { ClassroomPanel } from './share/ClassroomPanel.tsx';
import { fileNameOf } from './share/file-name.ts';
import { PaperPanel } from './share/PaperPanel.tsx';
import { Start } from './start/Start.tsx';
import type { Bank } from './start/Start.tsx';
import { useDrafts } from './state/use-drafts.ts';
import './editor.css';

interface Props {
  lang: Language;
  bank: Bank;
  /** The address of the teacher's pages; the static site has none. */
  classroom?: string;
}

type Panel = 'start' | 'paper' | 'classroom';

/** The island of the editor's page: ways to begin, the draft, and ways to hand it out. */
export function ExerciseEditor({ lang, bank, classroom }: Props): JSX.Element {
  const [{ drafts, history, epoch, isLoaded, trouble }, actions] = useDrafts();
  const [opened, setOpened] = useState<Panel>();
  const root = useRef<HTMLDivElement>(null);
  const { text } = drafts;
  const panel = text === undefined ? 'start' : opened;

  useEffect(() => {
    if (epoch === 0) return;
    root.current!.querySelector<HTMLElement>('.ed-form h2')!.focus({ preventScroll: true });
    root.current!.scrollIntoView();
  }, [epoch]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = stepOfKey(event);
    if (!step || !(event.target as Element).closest('.ed-form, .ed-yaml, .ed-toolbar')) return;
    event.preventDefault();
    actions[step]();
  }

  // The toolbar is sticky but its panels are not, so opening one may have to scroll back up.
  const open = (id: Panel | undefined): void => {
    setOpened(id);
    if (id && root.current!.getBoundingClientRect().top < 0) root.current!.scrollIntoView();
  };
  const start = (next: string): void => {
    actions.start(next);
    setOpened(undefined);
  };
  const download = (): void =>
    saveFile(`${fileNameOf(text!, lang)}.yaml`, new Blob([text!], { type: 'application/yaml' }));
  const button = (label: Message, props: JSX.IntrinsicElements['button']): JSX.Element => (
    <button type="button" class="button small" {...props}>
      {say(label, lang)}
    </button>
  );
  const opener = (id: Panel): JSX.Element =>
    button(EDITOR[id], { 'aria-expanded': panel === id, onClick: () => open(panel === id ? undefined : id) });

  return (
    <div
      class="editor not-content"
      ref={root}
      onKeyDown={onKeyDown}
      data-ready={isLoaded || undefined}
      data-pagefind-ignore
    >
      {text !== undefined && (
        <div class="ed-toolbar ed-spread">
          <div class="button-row">
            {opener('start')}
            {button(WORKBENCH.undo, { 'aria-disabled': history.past.length === 0, onClick: actions.undo })}
            {button(WORKBENCH.redo, { 'aria-disabled': history.future.length === 0, onClick: actions.redo })}
            {!trouble && <span class="hint">{say(EDITOR.saved, lang)}</span>}
          </div>
          <div class="button-row">
            <a class="button small ed-jump" href="#preview">
              {say(PREVIEW.title, lang)}
            </a>
            {opener('paper')}
            {opener('classroom')}
            {button(EDITOR.download, { class: 'button small primary', onClick: download })}
          </div>
        </div>
      )}
      {trouble && (
        <p class="status partial" role="alert">
          {say(STORAGE[trouble], lang)}
        </p>
      )}
      {panel === 'start' && (
        <Start
          isFirst={isLoaded && text === undefined}
          lang={lang}
          bank={bank}
          earlier={drafts.earlier}
          onStart={start}
          onDiscard={actions.discard}
        />
      )}
      {(panel === 'paper' || panel === 'classroom') && (
        <section class="ed-stack ed-share">
          <h2>{say(EDITOR[panel], lang)}</h2>
          {panel === 'paper' ? (
            <PaperPanel text={text!} lang={lang} />
          ) : (
            <ClassroomPanel text={text!} lang={lang} classroom={classroom} />
          )}
        </section>
      )}
      {text !== undefined && <Draft key={epoch} text={text} lang={lang} actions={actions} />}
    </div>
  );
}
