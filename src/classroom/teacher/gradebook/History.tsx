import type { JSX } from 'preact';
import type { Script } from '../../api/gradebook/script.ts';
import { COLUMNS } from '../../../i18n/classroom.ts';
import { STATUSES } from '../../../i18n/marks.ts';
import { SCRIPT } from '../../../i18n/teach.ts';
import { TONES } from '../../../player/FeedbackView.tsx';
import { AnswerText } from '../../shared/AnswerText.tsx';
import { usePortal } from '../../shared/portal.ts';

interface Props {
  work: Pick<Script, 'paper' | 'history' | 'drafts'> & Partial<Pick<Script, 'late'>>;
  timeZone: string;
}

/** Every answer on a variant as it was typed, and the drafts. */
export function History({ work: { paper, history, drafts, late }, timeZone }: Props): JSX.Element {
  const { word, time } = usePortal();
  const rankOf = (question: string): number => paper.questions.findIndex(({ id }) => id === question) + 1;
  const rows = [
    ...history.map(({ question, text, at, status }) => ({ question, text, when: time(at, timeZone, true), status })),
    ...Object.entries(drafts)
      .filter(([, text]) => text)
      .map(([question, text]) => ({ question, text, when: word(SCRIPT.draft), status: undefined })),
  ].sort((a, b) => rankOf(a.question) - rankOf(b.question));
  if (rows.length === 0) return <p class="hint">{word(late?.length ? SCRIPT.nothingInTime : SCRIPT.nothing)}</p>;
  return (
    <div class="scroll-x table-sheet" role="group" aria-label={word(SCRIPT.history)} tabIndex={0}>
      <table class="data-table history">
        <thead>
          <tr>
            {[COLUMNS.question, COLUMNS.answer, SCRIPT.verdict, COLUMNS.time].map((text) => (
              <th scope="col">{word(text)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ question, text, when, status }) => (
            <tr>
              <th scope="row">{rankOf(question) || question}</th>
              <td class="as-typed">
                <AnswerText {...{ paper, question, text }} />
              </td>
              <td>{status && <span class={`badge ${TONES[status]}`}>{word(STATUSES[status])}</span>}</td>
              <td class="hint">{when}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
