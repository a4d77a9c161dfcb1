import type { JSX } from 'preact';
import type { AgendaEntry } from '../api/work/agenda.ts';
import { STUDENT } from '../../i18n/classroom.ts';
import { isPlural } from '../../i18n/language.ts';
import { LATE } from '../../i18n/late.ts';
import { PLAYER } from '../../i18n/player.ts';
import { Heading } from '../shared/Heading.tsx';
import { usePortal } from '../shared/portal.ts';
import { to } from '../shared/route.ts';
import { Schedule } from '../shared/Schedule.tsx';

export interface AgendaData {
  now: number;
  assignments: AgendaEntry[];
}

function AssignmentCard({ assignment, timeZone }: { assignment: AgendaEntry; timeZone: string }): JSX.Element {
  const { lang, word, outOf } = usePortal();
  const { title, access, items, mark, scale } = assignment;
  return (
    <article class="card assignment-card">
      <div class="spread">
        <div>
          <h4>{title}</h4>
          <p class="facts">
            <Schedule {...assignment} {...access} timeZone={timeZone} />
          </p>
        </div>
        {mark !== undefined ? (
          <p class="assignment-mark">
            <span class="eyebrow">{word(access.phase === 'open' ? STUDENT.markSoFar : STUDENT.mark)}</span>
            <span class="big-mark">{outOf(mark, scale)}</span>
          </p>
        ) : (
          access.phase === 'closed' && access.feedback === 'none' && <p class="hint">{word(STUDENT.markLater)}</p>
        )}
      </div>
      {items.length > 0 && (
        <ol>
          {items.map(({ id, title: name, answered, late, questions, earned, points, comment }) => (
            <li key={id}>
              <a href={to('items', id)}>{name}</a>
              <span class="hint">
                <progress value={answered} max={questions} aria-hidden="true" />
                {word(STUDENT.progress, { answered, count: questions })}{' '}
                {late > 0 && <span class="badge partial">{word(LATE.waitingCount, { count: late })}</span>}
              </span>
              <span class="item-points">
                {earned === undefined
                  ? word(isPlural(points, lang) ? PLAYER.points : PLAYER.point, { points })
                  : outOf(earned, points)}
              </span>
              {comment && <TeacherComment comment={comment} />}
            </li>
          ))}
        </ol>
      )}
    </article>
  );
}

/** What the teacher wrote beside a mark. */
export function TeacherComment({ comment }: { comment: string }): JSX.Element {
  const { word } = usePortal();
  return (
    <div class="teacher-comment">
      <p class="eyebrow">{word(STUDENT.comment)}</p>
      <p class="as-typed">{comment}</p>
    </div>
  );
}

/** The student's assignments: what is to do, what is coming, and what is over. */
export function Agenda({ agenda: { assignments }, timeZone }: { agenda: AgendaData; timeZone: string }): JSX.Element {
  const { word } = usePortal();
  const byPhase = (phase: string): AgendaEntry[] => assignments.filter(({ access }) => access.phase === phase);
  const groups = [
    ['open', byPhase('open')],
    ['upcoming', byPhase('upcoming')],
    ['closed', byPhase('closed').reverse()],
  ] as const;
  return (
    <>
      <Heading title={word(STUDENT.assignments)} />
      {assignments.length === 0 && <p class="empty graph-paper">{word(STUDENT.nothing)}</p>}
      {groups
        .filter(([, group]) => group.length > 0)
        .map(([phase, group]) => (
          <section class="stack" key={phase}>
            <h3 class="eyebrow">{word(STUDENT[phase])}</h3>
            {group.map((assignment) => (
              <AssignmentCard key={assignment.id} assignment={assignment} timeZone={timeZone} />
            ))}
          </section>
        ))}
    </>
  );
}
