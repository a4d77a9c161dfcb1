import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AssignmentDetail } from '../../classroom/assignments/assignments.ts';
import type { ItemSummary } from '../../classroom/assignments/items.ts';
import type { Script } from '../../classroom/gradebook/script.ts';
import { COLUMNS } from '../../i18n/classroom.ts';
import { STATUSES } from '../../i18n/marks.ts';
import { SCRIPT, TEACH } from '../../i18n/teach.ts';
import { ExerciseView } from '../../player/ExerciseView.tsx';
import { TONES } from '../../player/FeedbackView.tsx';
import { RichText } from '../../player/RichText.tsx';
import type { QuestionState } from '../../player/sitting.ts';
import { Field, Labelled } from '../../portal/Form.tsx';
import type { Fields } from '../../portal/Form.tsx';
import { Heading } from '../../portal/Heading.tsx';
import type { Link } from '../../portal/Heading.tsx';
import { Loaded } from '../../portal/Loaded.tsx';
import { fullName, usePortal } from '../../portal/portal.ts';
import { to } from '../../portal/route.ts';
import { Weight } from '../../portal/Weight.tsx';
import { FormButton } from '../Dialog.tsx';
import { typedNumber } from '../typed-number.ts';

interface Props {
  assignment: AssignmentDetail;
  item: ItemSummary;
  studentId: string;
  trail: Link[];
}

function History({ script: { paper, history, drafts }, timeZone }: { script: Script; timeZone: string }): JSX.Element {
  const { word, time } = usePortal();
  const rankOf = (question: string): number => paper.questions.findIndex(({ id }) => id === question) + 1;
  // A choice is stored as the ids of its options, which the student never saw.
  const optionsIn = (id: string, text: string): string | undefined => {
    const question = paper.questions[rankOf(id) - 1];
    if (question?.ask !== 'choice') return undefined;
    const ids = text.split(';').map((option) => option.trim());
    return ids.map((chosen) => question.options.find((option) => option.id === chosen)?.text ?? chosen).join(' · ');
  };
  const rows = [
    ...history.map(({ question, text, at, status }) => ({ question, text, when: time(at, timeZone, true), status })),
    ...Object.entries(drafts)
      .filter(([, text]) => text)
      .map(([question, text]) => ({ question, text, when: word(SCRIPT.draft), status: undefined })),
  ].sort((a, b) => rankOf(a.question) - rankOf(b.question));
  if (rows.length === 0) return <p class="hint">{word(SCRIPT.nothing)}</p>;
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
                {optionsIn(question, text) ? <RichText text={optionsIn(question, text)!} naming={paper} /> : text}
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

/** The student's variant in the player, to be read and not changed. */
function Variant({ script: { paper, questions } }: { script: Script }): JSX.Element {
  const [current, goTo] = useState(paper.questions[0]!.id);
  function stateOf(id: string): QuestionState {
    const { answer, attempts, feedback, solution } = questions[id]!;
    return {
      ...{ draft: answer, marked: answer, attempts, feedback, standing: feedback, hints: [] },
      graded: { answer, isLocked: true, isSending: false },
      setDraft() {},
      submit() {},
      openSolution: () => solution!,
    };
  }
  return (
    <div class="player">
      <ExerciseView sitting={{ paper, current, goTo, stateOf }} />
    </div>
  );
}

/** One student's work on one exercise: the mark and its override, the variant, and every answer as typed. */
export function ScriptPage({ assignment, item, studentId, trail }: Props): JSX.Element {
  const { word, number, outOf, call } = usePortal();
  const path = `/teach/items/${item.id}/students/${studentId}`;
  return (
    <Loaded<Script> path={path}>
      {(script, reload) => {
        const { student, neighbours, computed, override, comment, seed } = script;
        const shown = (points?: number): string => (points === undefined ? '–' : outOf(points, item.points));
        const save = (fields: Fields): Promise<void> =>
          call('PUT', `${path}/override`, { ...fields, points: typedNumber(fields.points) }).then(reload);
        return (
          <>
            <Heading
              title={fullName(student)}
              trail={trail}
              facts={
                <>
                  <strong>{item.title}</strong>
                  <Weight paper={script.paper} points={item.points} />
                </>
              }
            >
              {(['previous', 'next'] as const).map(
                (side) =>
                  neighbours[side] && (
                    <a
                      class="button small"
                      href={to('assignments', assignment.id, 'script', item.id, neighbours[side])}
                    >
                      {word(SCRIPT[side])}
                    </a>
                  ),
              )}
            </Heading>
            <div class="card spread">
              <div>
                <p class="big-mark">{shown(override ?? computed)}</p>
                <p class="hint">
                  {override === null ? word(SCRIPT.computed) : word(SCRIPT.overridden, { computed: shown(computed) })}
                </p>
                {comment && <p class="as-typed">{comment}</p>}
              </div>
              <FormButton label={word(SCRIPT.override)} submit={TEACH.save} onSubmit={save}>
                <Field
                  label={SCRIPT.points}
                  hint={word(SCRIPT.pointsHint, { most: item.points, computed: shown(computed) })}
                  name="points"
                  inputMode="decimal"
                  defaultValue={override === null ? '' : number(override)}
                  required={false}
                />
                <Labelled label={SCRIPT.comment} hint={word(SCRIPT.commentHint)}>
                  {(props) => <textarea {...props} name="comment" rows={3} maxLength={2000} defaultValue={comment} />}
                </Labelled>
              </FormButton>
            </div>
            <Variant script={script} />
            <h3>{word(SCRIPT.history)}</h3>
            <History script={script} timeZone={assignment.timeZone} />
            <p class="hint as-typed">{word(SCRIPT.seed, { seed })}</p>
          </>
        );
      }}
    </Loaded>
  );
}
