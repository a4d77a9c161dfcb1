import type { JSX } from 'preact';
import type { AgendaItem } from '../api/work/agenda.ts';
import type { Sheet } from '../api/work/student-item.ts';
import { STUDENT } from '../../i18n/classroom.ts';
import { GRADED } from '../../i18n/graded.ts';
import { LATE } from '../../i18n/late.ts';
import { PLAYER } from '../../i18n/player.ts';
import { ExerciseView } from '../../player/ExerciseView.tsx';
import { Heading } from '../shared/Heading.tsx';
import { Loaded } from '../shared/Loaded.tsx';
import type { Reload } from '../shared/Loaded.tsx';
import { usePortal } from '../shared/portal.ts';
import { to } from '../shared/route.ts';
import { Schedule } from '../shared/Schedule.tsx';
import { Weight } from '../shared/Weight.tsx';
import { TeacherComment } from './Agenda.tsx';
import type { AgendaData } from './Agenda.tsx';
import { useThinkingTime } from './presence.ts';
import { Uncounted } from './Uncounted.tsx';
import { useDeadline } from './use-deadline.ts';
import { useGradedSitting } from './use-graded-sitting.ts';

const sheetPath = (itemId: string, studentId: string): string => `/class/items/${itemId}?student=${studentId}`;

interface WorkProps {
  itemId: string;
  student: Props['student'];
  sheet: Sheet;
  reload: Reload;
  next?: AgendaItem;
}

function Work({ sheet, reload, next, itemId, student }: WorkProps): JSX.Element {
  const { word } = usePortal();
  const sitting = useGradedSitting(sheet, { itemId, studentId: student.id, variant: sheet.variant }, reload);
  const { paper, current, stateOf, link, refusal } = sitting;
  const { phase } = sheet.access;
  useThinkingTime(phase === 'open');
  const isClosing = useDeadline(sheet, sheetPath(itemId, student.id), reload);

  const state = stateOf(current);
  const left = (sheet.attempts ?? Infinity) - state.attempts;
  const hasDraft = (id: string): boolean => !['', stateOf(id).graded!.answer].includes(stateOf(id).draft);
  const others = (isListed: (id: string) => unknown): number[] =>
    paper.questions.flatMap(({ id }, index) => (id !== current && isListed(id) ? [index + 1] : []));
  const isUnsent = (id: string): boolean =>
    hasDraft(id) && !stateOf(id).graded!.isLocked && !stateOf(id).graded!.isSending;
  const unsent = others((id) => isUnsent(id) || sitting.uncounted(id).draft);
  const isWaiting = (id: string): boolean => sitting.uncounted(id).late?.status === 'waiting';
  const waiting = paper.questions.flatMap(({ id }, index) => (isWaiting(id) ? [index + 1] : []));
  const isComplete = paper.questions.every(({ id }) => stateOf(id).graded!.answer);
  return (
    <div class="player">
      {phase === 'closed' && <p class="status">{word(STUDENT.isClosed)}</p>}
      {phase === 'open' && sheet.variant > 0 && <p class="status">{word(LATE.newVariant)}</p>}
      <ExerciseView sitting={sitting}>
        <div class="stack graded-notes" aria-live="polite">
          {isClosing && !isComplete && <p class="status partial">{word(STUDENT.closesSoon)}</p>}
          {refusal && <p class="status bad">{refusal}</p>}
          <Uncounted sitting={sitting} timeZone={student.timeZone} />
          {(link === 'retrying' || link === 'keptHere') && <p class="status partial">{word(STUDENT[link])}</p>}
          {state.graded!.answer && !state.feedback && !hasDraft(current) && (
            <p class="status recorded">
              <strong>{word(GRADED.recorded)}</strong> {word(GRADED.recordedLater)}
            </p>
          )}
          {phase === 'open' && left < Infinity && (
            <p class="hint">{word(left > 0 ? GRADED.attemptsLeft : GRADED.noAttemptLeft, { count: left })}</p>
          )}
        </div>
        {phase === 'open' && isUnsent(current) && <p class="hint">{word(GRADED.notSubmitted)}</p>}
        {unsent.length > 0 && (
          <p class={phase === 'open' ? 'status partial' : 'hint'}>
            {word(phase === 'open' ? STUDENT.unsubmitted : LATE.leftDrafts, {
              count: unsent.length,
              list: unsent.join(', '),
            })}
          </p>
        )}
        {others(isWaiting).length > 0 && (
          <p class="hint">{word(LATE.waitingFor, { count: waiting.length, list: waiting.join(', ') })}</p>
        )}
        {phase === 'open' && isComplete && (
          <div class="completion card">
            <p>{word(STUDENT.allAnswered)}</p>
            <div class="button-row">
              {next && (
                <a class="button small primary" href={to('items', next.id)}>
                  {word(PLAYER.nextExercise)}
                </a>
              )}
              <a class="button small" href={to()}>
                {word(STUDENT.backToList)}
              </a>
            </div>
          </div>
        )}
      </ExerciseView>
      {phase === 'open' && (
        <p class="hint player-foot button-row" data-link={link}>
          {word(link === 'saved' ? STUDENT.saved : STUDENT.saving)}
        </p>
      )}
    </div>
  );
}

interface Props {
  agenda: AgendaData;
  itemId: string;
  student: { id: string; timeZone: string };
}

/** One exercise of an assignment, in the player. */
export function Exercise({ agenda, itemId, student }: Props): JSX.Element {
  const { word } = usePortal();
  const assignment = agenda.assignments.find(({ items }) => items.some(({ id }) => id === itemId));
  const items = assignment?.items ?? [];
  const index = items.findIndex(({ id }) => id === itemId);
  const comment = items[index]?.comment;
  return (
    <Loaded<Sheet> path={sheetPath(itemId, student.id)}>
      {(sheet, reload) => (
        <>
          <Heading
            title={items[index]?.title ?? sheet.paper.title}
            trail={[[word(STUDENT.assignments), to()]]}
            facts={
              assignment && (
                <>
                  <strong>{assignment.title}</strong>
                  <Schedule {...assignment} {...sheet.access} timeZone={student.timeZone} />
                  {!sheet.override && <Weight paper={sheet.paper} points={items[index]!.points} />}
                </>
              )
            }
          />
          {comment && <TeacherComment comment={comment} />}
          <Work key={sheet.variant} {...{ sheet, reload, itemId, student }} next={items[index + 1]} />
        </>
      )}
    </Loaded>
  );
}
