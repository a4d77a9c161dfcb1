import type { JSX } from 'preact';
import { LATE } from '../../i18n/late.ts';
import { AnswerText } from '../shared/AnswerText.tsx';
import { usePortal } from '../shared/portal.ts';
import type { GradedSitting } from './use-graded-sitting.ts';

/** What the student wrote for the question on show and does not count: a late answer, or a draft on a closed paper. */
export function Uncounted({ sitting, timeZone }: { sitting: GradedSitting; timeZone: string }): JSX.Element {
  const { word, time } = usePortal();
  const { paper, current } = sitting;
  const { draft: inField, graded } = sitting.stateOf(current);
  const { late, draft } = sitting.uncounted(current);
  const quote = (text: string): JSX.Element | false =>
    text !== inField && (
      <p class="as-typed quoted">
        <AnswerText paper={paper} question={current} text={text} />
      </p>
    );
  return (
    <>
      {late && (
        <div class={`status ${late.status === 'waiting' ? 'partial' : ''}`} data-late={late.status}>
          <strong>{word(LATE.arrivedLate)}</strong> {word(LATE[late.status])}
          {quote(late.text)}
          <p class="hint">
            {word(LATE.submitted, { time: time(late.submittedAt, timeZone, true) })}
            <br />
            {word(LATE.received, { time: time(late.at, timeZone, true) })}
          </p>
          {graded!.answer && graded!.answer !== inField && (
            <>
              <p>{word(LATE.countsMeanwhile)}</p>
              {quote(graded!.answer)}
            </>
          )}
        </div>
      )}
      {draft && (
        <div class="status" data-draft>
          {word(LATE.leftDraft)}
          {quote(draft)}
        </div>
      )}
    </>
  );
}
