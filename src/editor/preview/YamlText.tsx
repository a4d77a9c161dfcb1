import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { PREVIEW } from '../../i18n/editor.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { rootHref } from '../../site/links.ts';
import { FORMAT } from '../../core/study/schema/study.ts';

interface Props {
  text: string;
  lang: Language;
  faultyLines: number[];
  /** A line to put the caret on. Passing a new object moves the caret again, even to the same line. */
  sought?: { line: number };
  onText: (text: string) => void;
}

/** A text with more lines than this scrolls in its field, unnumbered: their copy would take seconds to draw. */
const MAX_NUMBERED_LINES = 5000;

/** The file itself. The text area lies over a hidden copy of its lines, which gives it their numbers and its height. */
export function YamlText({ text, lang, faultyLines, sought, onText }: Props): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  const lines = text.split('\n');
  const isNumbered = lines.length <= MAX_NUMBERED_LINES;
  useEffect(() => {
    if (!sought) return;
    const start = lines.slice(0, sought.line - 1).reduce((total, line) => total + line.length + 1, 0);
    area.current!.focus({ preventScroll: true });
    area.current!.setSelectionRange(start, start);
    area.current!.previousElementSibling!.children[sought.line - 1]?.scrollIntoView({ block: 'center' });
  }, [sought]);
  return (
    <>
      <div class="ed-yaml">
        <div aria-hidden="true">
          {isNumbered &&
            lines.map((line, index) => (
              <div class={faultyLines.includes(index + 1) ? 'ed-faulty-line' : undefined}>
                <span>{line || ' '}</span>
              </div>
            ))}
        </div>
        <textarea
          ref={area}
          aria-label={say(PREVIEW.source, lang)}
          style={isNumbered ? undefined : { overflowY: 'auto' }}
          value={text}
          spellcheck={false}
          autocapitalize="off"
          onInput={({ currentTarget }) => onText(currentTarget.value)}
        />
      </div>
      <p class="hint">
        {say(PREVIEW.sourceHint, lang)} <a href={rootHref(`schema/format-${FORMAT}.json`)}>JSON Schema</a>
      </p>
    </>
  );
}
