import type { JSX } from 'preact';
import { isPlural, say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { PLAYER } from '../../i18n/player.ts';
import { formatNumber } from '../../core/notation/format.ts';
import type { Paper } from '../../paper/paper.ts';
import { RichText } from '../../player/RichText.tsx';

/** `2 marks`. */
export function marksOf(points: number, lang: Language): string {
  const isOne = !isPlural(points, lang);
  return say(isOne ? PLAYER.point : PLAYER.points, lang, { points: formatNumber(points, lang) });
}

/** The number, prompt and marks of a question. */
export function QuestionHeading({ paper, index }: { paper: Paper; index: number }): JSX.Element {
  const { prompt, note, points } = paper.questions[index]!;
  return (
    <h3 class="question-heading">
      <b>{index + 1}</b>
      <span>
        <RichText text={prompt} naming={paper} /> {note && <small>{note}</small>}
      </span>
      <small>{marksOf(points, paper.lang)}</small>
    </h3>
  );
}
