import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { say } from '../i18n/language.ts';
import type { Language, Message } from '../i18n/language.ts';
import { WORKBENCH } from '../i18n/workbench.ts';
import type { Exchange } from './exchange/use-exchange.ts';
import type { Design } from './state/design.ts';
import { blankDesign, exampleDesign } from './state/example.ts';
import { fragmentOf } from './state/stored-design.ts';
import type { DesignActions } from './state/use-design.ts';

interface Props {
  design: Design;
  lang: Language;
  actions: DesignActions;
  exchange: Exchange;
  onReport: () => void;
}
type PanelProps = Props & { close: () => void };

function Action(props: { label: Message; lang: Language; run: () => unknown; primary?: boolean }): JSX.Element {
  return (
    <button type="button" class={`button small${props.primary ? ' primary' : ''}`} onClick={props.run}>
      {say(props.label, props.lang)}
    </button>
  );
}

function NewPanel({ lang, actions, close }: PanelProps): JSX.Element {
  const [previous] = useState(actions.previous);
  const start = (design: Design): void => {
    actions.replace(design);
    close();
  };
  return (
    <div class="button-row">
      <Action lang={lang} label={WORKBENCH.blank} run={() => start(blankDesign())} />
      <Action lang={lang} label={WORKBENCH.example} run={() => start(exampleDesign(lang))} />
      {previous && <Action lang={lang} label={WORKBENCH.previous} run={() => start(previous)} />}
    </div>
  );
}

function PastePanel({ lang, exchange, close }: PanelProps): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => area.current!.focus(), []);
  const run = async (): Promise<unknown> => (await exchange.paste(area.current!.value)) && close();
  return (
    <>
      <label class="wb-cell">
        <span>{say(WORKBENCH.pasteHint, lang)}</span>
        <textarea class="field" rows={6} ref={area} spellcheck={false} placeholder={WORKBENCH.pasteExample[lang]} />
      </label>
      <div class="button-row">
        <Action lang={lang} label={WORKBENCH.usePasted} run={run} primary />
      </div>
    </>
  );
}

function DownloadPanel({ lang, exchange }: PanelProps): JSX.Element {
  return (
    <>
      <div class="button-row">
        {(['yaml', 'xlsx', 'csv'] as const).map((kind) => (
          <Action lang={lang} label={WORKBENCH[kind]} run={() => exchange.download(kind)} />
        ))}
      </div>
      <p class="hint">{say(WORKBENCH.downloadHint, lang)}</p>
    </>
  );
}

function SharePanel({ design, lang }: PanelProps): JSX.Element {
  const link = location.origin + location.pathname + fragmentOf(design);
  const [copied, setCopied] = useState<string>();
  // Without a clipboard, or the right to use it, the link is there to be copied by hand.
  const copy = (): unknown =>
    navigator.clipboard?.writeText(link).then(
      () => setCopied(link),
      () => {},
    );
  useEffect(() => void copy(), []);
  return (
    <>
      <label class="wb-cell">
        <span>{say(WORKBENCH.link, lang)}</span>
        <input class="field" readOnly value={link} onFocus={({ currentTarget }) => currentTarget.select()} />
      </label>
      <div class="button-row">
        <Action lang={lang} label={WORKBENCH.copy} run={copy} />
        <span role="status">{copied === link && say(WORKBENCH.copied, lang)}</span>
      </div>
      <p class="hint">{say(WORKBENCH.linkHint, lang)}</p>
    </>
  );
}

const PANELS = { new: NewPanel, paste: PastePanel, download: DownloadPanel, share: SharePanel };

/** Ways in and out of the workbench. Each button that needs more than a click opens a panel under the row. */
export function Toolbar(props: Props): JSX.Element {
  const { lang, exchange, onReport } = props;
  const [opened, setOpened] = useState<keyof typeof PANELS>();
  const [bar, picker] = [useRef<HTMLDivElement>(null), useRef<HTMLInputElement>(null)];
  const close = (): void => {
    bar.current!.querySelector<HTMLElement>('[aria-expanded="true"]')?.focus();
    setOpened(undefined);
  };
  const opener = (id: keyof typeof PANELS): JSX.Element => (
    <button
      type="button"
      class="button small"
      aria-expanded={opened === id}
      onClick={() => setOpened(opened === id ? undefined : id)}
    >
      {say(WORKBENCH[id], lang)}
    </button>
  );
  const open = async ({ currentTarget: input }: { currentTarget: HTMLInputElement }): Promise<void> => {
    if (input.files?.[0]) await exchange.open(input.files[0]);
    input.value = '';
  };
  const Panel = opened && PANELS[opened];
  return (
    <div class="wb-toolbar" ref={bar} onKeyDown={({ key }) => key === 'Escape' && close()}>
      <div class="button-row">
        {opener('new')}
        <Action lang={lang} label={WORKBENCH.open} run={() => picker.current!.click()} />
        <input type="file" hidden ref={picker} accept=".yaml,.yml,.json,.csv,.tsv,.txt,.md,.xlsx" onChange={open} />
        {opener('paste')}
        {opener('download')}
        {opener('share')}
        <Action lang={lang} label={WORKBENCH.report} run={onReport} />
      </div>
      {Panel && (
        <div class="card">
          <Panel {...props} close={close} />
        </div>
      )}
    </div>
  );
}
