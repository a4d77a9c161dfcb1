import type { JSX } from 'preact';
import { LinkSymbol } from '../../ui/controls/LinkSymbol.tsx';
import { faceName } from '../../paper/part-names.ts';
import { printTrace } from '../../core/questions/trace/read-trace.ts';
import { say } from '../../i18n/language.ts';
import { NAME_MARKS } from '../../i18n/phrase.ts';
import { PLAYER } from '../../i18n/player.ts';
import type { FaceId } from '../../core/solver/mechanism.ts';
import { RichText } from '../RichText.tsx';
import { tracedLinks } from '../use-trace.ts';
import type { InputProps } from './input-props.ts';

/** What to pick next on the drawing, and the links traced so far. */
export function TraceInput({
  question,
  paper,
  draft,
  onDraft,
  selected,
}: InputProps<'trace'> & { selected?: FaceId }): JSX.Element {
  const { lang, names } = paper;
  const links = tracedLinks(
    draft,
    paper.requirements.find(({ name }) => name === question.requirement)!,
    paper,
  );
  const face = (id: FaceId): string => faceName(paper.mechanism!, id, lang);
  const last = links.at(-1);
  const guide = selected
    ? say(PLAYER.pickSecond, lang, { face: face(selected) })
    : last
      ? say(PLAYER.traced, lang, { name: NAME_MARKS.join(last.name) })
      : say(PLAYER.pickFirst, lang);
  return (
    <>
      <p class="trace-guide" aria-live="polite">
        <RichText text={guide} naming={paper} />
      </p>
      {last && (
        <ul class="trace-links" aria-label={say(PLAYER.yourChain, lang)}>
          {links.map((link) => (
            <li key={printTrace([link])}>
              <button
                type="button"
                class="button small"
                aria-label={say(PLAYER.remove, lang, { name: link.name })}
                title={`${face(link.from)} → ${face(link.to)}`}
                onClick={() => onDraft(printTrace(links.filter((other) => other !== link)))}
              >
                <LinkSymbol name={link.name} lang={lang} colour={names[link.name]} />
                <span aria-hidden="true">×</span>
              </button>
            </li>
          ))}
          <li>
            <button type="button" class="button small quiet" onClick={() => onDraft('')}>
              {say(PLAYER.clear, lang)}
            </button>
          </li>
        </ul>
      )}
    </>
  );
}
