import type { JSX } from 'preact';
import type { Status } from '../core/grading/mark.ts';
import { say } from '../i18n/language.ts';
import { STATUSES } from '../i18n/marks.ts';
import { PLAYER } from '../i18n/player.ts';
import { formatNumber } from '../core/notation/format.ts';
import type { Paper } from '../paper/paper.ts';
import { RichText } from './RichText.tsx';
import type { QuestionState } from './sitting.ts';

/** The status class of each mark. */
export const TONES: Record<Status, string> = {
  correct: 'good',
  partial: 'partial',
  wrong: 'bad',
  unreadable: '',
  blank: '',
};

/** The verdict on the last answer with its diagnoses. The live region stays in place, so that it is announced. */
export function FeedbackView({
  state,
  points,
  paper,
}: {
  state: QuestionState;
  /** Without them the verdict has no score. */
  points?: number;
  paper: Paper;
}): JSX.Element {
  const { feedback, attempts } = state;
  const { lang } = paper;
  const earned = (score: number): string =>
    points === undefined
      ? ''
      : `${formatNumber(score * points, lang, { atMost: 2 })}\u00a0/\u00a0${formatNumber(points, lang)} · `;
  return (
    <div class="feedback" role="status">
      {feedback && (
        <div class={`status ${TONES[feedback.status]}`} data-status={feedback.status}>
          <strong>{say(STATUSES[feedback.status], lang)}</strong>{' '}
          <span class="feedback-tally">
            {TONES[feedback.status]
              ? `${earned(feedback.score)}${say(PLAYER.attempt, lang, { count: attempts })}`
              : say(PLAYER.noAttempt, lang)}
          </span>
          {feedback.status !== 'blank' &&
            feedback.diagnoses.map(({ code, text }) => (
              <p data-code={code}>
                <RichText text={text} naming={paper} />
              </p>
            ))}
        </div>
      )}
    </div>
  );
}
