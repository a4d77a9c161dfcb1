import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AssignmentDetail } from '../../api/assignments/assignments.ts';
import type { Gradebook, GradebookRow } from '../../api/gradebook/gradebook.ts';
import { GRADEBOOK } from '../../../i18n/teach.ts';
import { EXTRA_TIME, LATE_ANSWERS } from '../../../i18n/teach-exam.ts';
import { Loaded } from '../../shared/Loaded.tsx';
import type { Reload } from '../../shared/Loaded.tsx';
import { fullName, usePortal } from '../../shared/portal.ts';
import { to } from '../../shared/route.ts';
import { FormButton } from '../Dialog.tsx';
import { StudentTable } from '../StudentTable.tsx';
import { ExportButton } from './ExportButton.tsx';
import { ExtraTime } from './ExtraTime.tsx';

interface Props {
  assignment: AssignmentDetail;
}

const NOTHING = '–';

function Table({
  assignment,
  gradebook: { items, rows },
  reload,
}: Props & { gradebook: Gradebook; reload: Reload }): JSX.Element {
  const { word, number, call } = usePortal();
  const { id, title, className, scale, dueAt } = assignment;
  const [notice, setNotice] = useState<string>();
  const [onlyLate, setOnlyLate] = useState(false);
  const withLate = rows.filter(({ late }) => late.some(Boolean));
  const lateCount = withLate.flatMap(({ late }) => late).reduce((total, count) => total + count, 0);
  function onSaved(text?: string): Promise<void> {
    setNotice(text);
    return reload();
  }
  async function acceptLate(): Promise<void> {
    const { accepted } = await call<{ accepted: number }>('POST', `/teach/assignments/${id}/accept-late`);
    await onSaved(word(LATE_ANSWERS.acceptedCount, { count: accepted }));
  }
  const mean = (values: (number | null)[]): string => {
    const given = values.filter((value) => value !== null);
    return given.length > 0 ? number(given.reduce((total, value) => total + value) / given.length) : NOTHING;
  };
  const heading = (text: string, most: number): JSX.Element => (
    <th scope="col" class="points">
      {text} <small>{word(GRADEBOOK.outOf, { most })}</small>
    </th>
  );
  const cell = (row: GradebookRow, index: number): JSX.Element => {
    const [item, earned] = [items[index]!, row.earned[index] ?? null];
    const script = to('assignments', id, 'script', item.id, row.id);
    const tone =
      earned === null || item.points === 0 ? '' : earned >= item.points ? 'good' : earned > 0 ? 'partial' : 'bad';
    return (
      <td class="points">
        <a class={`badge ${tone}`} href={script} title={`${fullName(row)}, ${item.title}`}>
          {earned === null ? NOTHING : number(earned)}
          {row.overridden.includes(index) && '*'}
        </a>
        {row.late[index]! > 0 && (
          <a class="late-link" href={script}>
            {word(LATE_ANSWERS.badge, { count: row.late[index]! })}
          </a>
        )}
      </td>
    );
  };
  return (
    <>
      <div class="spread">
        <p>
          <strong>
            {word(GRADEBOOK.started, { count: rows.filter(({ mark }) => mark !== null).length, total: rows.length })}
          </strong>
        </p>
        <div class="button-row">
          <button type="button" class="button quiet" onClick={reload}>
            {word(GRADEBOOK.refresh)}
          </button>
          <ExportButton
            label={word(GRADEBOOK.export)}
            path={`/teach/assignments/${id}/export`}
            name={`${className} - ${title}`}
            students={rows}
          />
        </div>
      </div>
      {notice && (
        <p class="status" role="status">
          {notice}
        </p>
      )}
      {lateCount > 0 && (
        <div class="status partial spread">
          <div>
            <p>{word(LATE_ANSWERS.waitingCount, { count: lateCount })}</p>
            <label>
              <input type="checkbox" checked={onlyLate} onChange={() => setOnlyLate(!onlyLate)} />{' '}
              {word(LATE_ANSWERS.onlyThose)}
            </label>
          </div>
          <FormButton
            label={word(LATE_ANSWERS.acceptAll)}
            look="small"
            submit={LATE_ANSWERS.accept}
            onSubmit={acceptLate}
          >
            <p>{word(LATE_ANSWERS.acceptAllText)}</p>
            <p class="hint">{word(LATE_ANSWERS.trust)}</p>
          </FormButton>
        </div>
      )}
      <StudentTable
        label={word(GRADEBOOK.marks)}
        students={onlyLate && lateCount > 0 ? withLate : rows}
        head={
          <>
            {heading(word(GRADEBOOK.mark), scale)}
            {items.map((item) => heading(item.title, item.points))}
            {dueAt !== null && (
              <th scope="col" class="row-actions">
                {word(EXTRA_TIME.column)}
              </th>
            )}
          </>
        }
        foot={
          <tr>
            <th scope="row">{word(GRADEBOOK.mean)}</th>
            <td class="points total">{mean(rows.map(({ mark }) => mark))}</td>
            {items.map((_, index) => (
              <td class="points">{mean(rows.map(({ earned }) => earned[index] ?? null))}</td>
            ))}
            {dueAt !== null && <td />}
          </tr>
        }
      >
        {(row) => (
          <>
            <td class="points total">{row.mark === null ? NOTHING : number(row.mark)}</td>
            {items.map((_, index) => cell(row, index))}
            {dueAt !== null && (
              <td class="row-actions">
                <ExtraTime {...{ assignment, row, onSaved }} />
              </td>
            )}
          </>
        )}
      </StudentTable>
      <p class="hint">{word(GRADEBOOK.legend)}</p>
    </>
  );
}

/** The gradebook of an assignment. Each cell leads to the student's script. */
export function Marks({ assignment }: Props): JSX.Element {
  const { word } = usePortal();
  return (
    <Loaded<Gradebook> path={`/teach/assignments/${assignment.id}/gradebook`}>
      {(gradebook, reload) =>
        gradebook.rows.length > 0 ? (
          <Table {...{ assignment, gradebook, reload }} />
        ) : (
          <div class="empty graph-paper">
            <h3>{word(GRADEBOOK.noStudents)}</h3>
            <a class="button primary" href={to('classes', assignment.classId, 'students')}>
              {word(GRADEBOOK.addStudents)}
            </a>
          </div>
        )
      }
    </Loaded>
  );
}
