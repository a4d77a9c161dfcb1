import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { DRAWING } from '../../i18n/drawing.ts';
import { pickText, say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import type { Mechanism } from '../../core/study/schema/mechanism.ts';
import { partColour } from '../../paper/part-colours.ts';
import { partNumber } from '../../paper/part-names.ts';

export interface PartsListProps {
  mechanism: Mechanism;
  lang: Language;
  /** The parts to light up. */
  highlight?: string[];
}

/** The legend of a drawing: each balloon with its part's name. */
export function PartsList({ mechanism, lang, highlight = [] }: PartsListProps): JSX.Element {
  return useMemo(
    () => (
      <ul class="parts-list" aria-label={say(DRAWING.parts, lang)}>
        {Object.entries(mechanism.parts).map(([id, { name }]) => (
          <li key={id} class={highlight.includes(id) ? 'd-lit' : undefined}>
            <span class={`link-${partColour(mechanism, id)}`}>{partNumber(mechanism, id)}</span>{' '}
            {pickText(name, lang) || `${say(DRAWING.part, lang)} ${id}`}
          </li>
        ))}
      </ul>
    ),
    [mechanism, lang, highlight.join()],
  );
}
