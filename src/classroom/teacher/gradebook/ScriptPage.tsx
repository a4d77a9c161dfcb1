import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AssignmentDetail } from '../../api/assignments/assignments.ts';
import type { ItemSummary } from '../../api/assignments/items.ts';
import type { Script } from '../../api/gradebook/script.ts';
import { SCRIPT, TEACH } from '../../../i18n/teach.ts';
import { ExerciseView } from '../../../player/ExerciseView.tsx';
import type { QuestionState } from '../../../player/sitting.ts';
import { Field, Labelled } from '../../shared/Form.tsx';
import type { Fields } from '../../shared/Form.tsx';
import { Heading } from '../../shared/Heading.tsx';
import type { Link } from '../../shared/Heading.tsx';
import { Loaded } from '../../shared/Loaded.tsx';
import { fullName, usePortal } from '../../shared/portal.ts';
import { to } from '../../shared/route.ts';
import { Weight } from '../../shared/Weight.tsx';
import { FormButton } from '../Dialog.tsx';
import { typedNumber } from '../typed-number.ts';
import { EarlierVariant } from './EarlierVariant.tsx';
import { History } from './History.tsx';
import { LateAnswers } from './LateAnswers.tsx';

interface Props {
  assignment: AssignmentDetail;
  item: ItemSummary;
  studentId: string;
  trail: Link[];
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
  const terms = { points: item.points, timeZone: assignment.timeZone };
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
            <LateAnswers {...{ script, path, reload }} {...terms} />
            <Variant key={script.variant} script={script} />
            <h3>{word(SCRIPT.history)}</h3>
            <History work={script} timeZone={assignment.timeZone} />
            <p class="hint as-typed">{word(SCRIPT.seed, { seed })}</p>
            {script.earlier.map((work) => (
              <EarlierVariant
                key={work.variant}
                work={work}
                isOpen={script.isOpen}
                {...terms}
                restore={() => call('PUT', `${path}/variant`, { variant: work.variant }).then(reload)}
              />
            ))}
          </>
        );
      }}
    </Loaded>
  );
}
