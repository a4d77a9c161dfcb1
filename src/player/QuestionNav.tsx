import type { JSX } from 'preact';
import { GRADED } from '../i18n/graded.ts';
import { say } from '../i18n/language.ts';
import { STATUSES } from '../i18n/marks.ts';
import { PLAYER } from '../i18n/player.ts';
import { formatNumber } from '../core/notation/format.ts';
import { TONES } from './FeedbackView.tsx';
import type { Sitting } from './sitting.ts';

/** A button a question, each with its verdict, and the mark so far. */
export function QuestionNav({
  sitting: { paper, current, goTo, stateOf, hidesMarks, override },
}: {
  sitting: Sitting;
}): JSX.Element {
  const { lang, questions } = paper;
  const marks = questions.map(({ id }) => stateOf(id).standing);
  const earned = questions.reduce((total, { points }, index) => total + points * (marks[index]?.score ?? 0), 0);
  const outOf = questions.reduce((total, { points }) => total + points, 0);
  const isRecorded = (id: string): boolean => Boolean(hidesMarks && stateOf(id).graded?.answer);
  const tally = hidesMarks
    ? [questions.filter(({ id }) => isRecorded(id)).length, questions.length]
    : (override ?? [earned, outOf]);
  return (
    <div class="question-bar">
      <nav aria-label={say(PLAYER.questions, lang)}>
        {questions.map(({ id }, index) => {
          const status = marks[index]?.status;
          return (
            <button
              key={id}
              type="button"
              class={`question-tab ${status ? TONES[status] : isRecorded(id) ? 'recorded' : ''}`}
              aria-label={[
                say(PLAYER.question, lang, { number: index + 1 }),
                status && say(STATUSES[status], lang),
                isRecorded(id) && say(GRADED.isRecorded, lang),
              ]
                .filter(Boolean)
                .join(', ')}
              aria-current={id === current ? 'step' : undefined}
              onClick={() => goTo(id)}
            >
              {index + 1}
            </button>
          );
        })}
      </nav>
      <p class="total-mark">
        {say(hidesMarks ? GRADED.answered : override ? GRADED.teachersMark : PLAYER.mark, lang)}{' '}
        <strong>{tally.map((value) => formatNumber(value, lang, { atMost: 2 })).join('\u00a0/\u00a0')}</strong>
      </p>
    </div>
  );
}
