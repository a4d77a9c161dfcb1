import type { JSX } from 'preact';
import { say, type Language } from '../../../i18n/language.ts';
import { SHAPES } from '../../../i18n/statistics.ts';

const FACES = [1, 2, 3, 4, 5, 6];
const TOTALS = Array.from({ length: 11 }, (_, index) => index + 2);

/** Every throw of two dice, stacked over its total: the pile is a triangle. It needs no script. */
export function TwoDice({ lang }: { lang: Language }): JSX.Element {
  return (
    <div class="dice" role="img" aria-label={say(SHAPES.dice, lang)}>
      {TOTALS.map((total) => (
        <div>
          {FACES.filter((first) => FACES.includes(total - first)).map((first) => (
            <span>{`${first}+${total - first}`}</span>
          ))}
          <b>{total}</b>
        </div>
      ))}
      <p>{say(SHAPES.total, lang)}</p>
    </div>
  );
}
