import type { JSX } from 'preact';
import type { ClassDetail } from '../../api/http/teacher-routes.ts';
import { ASSIGNMENTS, CLASSES, TEACH } from '../../../i18n/teach.ts';
import { Form } from '../../shared/Form.tsx';
import { Heading } from '../../shared/Heading.tsx';
import type { Link } from '../../shared/Heading.tsx';
import { Loaded } from '../../shared/Loaded.tsx';
import { usePortal } from '../../shared/portal.ts';
import { go, to } from '../../shared/route.ts';
import { Schedule } from '../../shared/Schedule.tsx';
import { AssignmentEditor } from '../assignments/AssignmentEditor.tsx';
import { FormButton } from '../Dialog.tsx';
import { ExportButton } from '../gradebook/ExportButton.tsx';
import { Tabs } from '../Tabs.tsx';
import { ClassFields } from './ClassFields.tsx';
import { CodeSlips } from './CodeSlips.tsx';
import { Students } from './Students.tsx';
import type { ClassProps } from './class-props.ts';

function Assignments({ detail: { id, name, assignments, students } }: ClassProps): JSX.Element {
  const { word } = usePortal();
  if (assignments.length === 0)
    return (
      <div class="empty graph-paper">
        <h3>{word(ASSIGNMENTS.none)}</h3>
        <p>{word(ASSIGNMENTS.noneText)}</p>
      </div>
    );
  return (
    <div class="stack">
      {assignments.toReversed().map((assignment) => (
        <a key={assignment.id} class="card" href={to('assignments', assignment.id)}>
          <h3>{assignment.title}</h3>
          <p class="facts">
            <Schedule {...assignment} />
          </p>
        </a>
      ))}
      <div class="button-row">
        <ExportButton
          label={word(CLASSES.exportAll)}
          path={`/teach/classes/${id}/export`}
          name={name}
          students={students}
        />
      </div>
    </div>
  );
}

function Settings({ detail, reload }: ClassProps): JSX.Element {
  const { word, call } = usePortal();
  const { id, name, students } = detail;
  const path = `/teach/classes/${id}`;
  return (
    <div class="card-pair">
      <div class="card">
        <Form
          submit={TEACH.save}
          onSubmit={(fields) =>
            call('PUT', path, fields)
              .then(reload)
              .then(() => go('classes', id))
          }
        >
          <ClassFields given={detail} />
        </Form>
      </div>
      <section class="card stack">
        <h3>{word(CLASSES.delete)}</h3>
        <p>{word(CLASSES.deleteText)}</p>
        <div class="button-row">
          <FormButton
            label={word(CLASSES.delete)}
            look="danger"
            submit={TEACH.deleteForGood}
            onSubmit={() => call('DELETE', path).then(() => go('classes'))}
          >
            <p>{word(CLASSES.deleteWarning, { name, count: students.length })}</p>
          </FormButton>
        </div>
      </section>
    </div>
  );
}

const VIEWS = { assignments: Assignments, students: Students, settings: Settings };

/** A class: its assignments, its students and its settings. */
export function ClassPage({ id, route: [view] }: { id: string; route: string[] }): JSX.Element {
  const { word } = usePortal();
  const names = Object.keys(VIEWS) as (keyof typeof VIEWS)[];
  const tab = names.find((name) => name === view) ?? 'assignments';
  const View = VIEWS[tab];
  const trail: Link[] = [[word(TEACH.classes), to('classes')]];
  return (
    <Loaded<ClassDetail> path={`/teach/classes/${id}`}>
      {(detail, reload) => {
        const deeper: Link[] = [
          ...trail,
          [detail.name, to('classes', id, view === 'codes' ? 'students' : 'assignments')],
        ];
        if (view === 'codes') return <CodeSlips detail={detail} trail={deeper} />;
        if (view === 'new') return <AssignmentEditor classId={id} timeZone={detail.timeZone} trail={deeper} />;
        return (
          <>
            <Heading
              title={detail.name}
              trail={trail}
              facts={word(CLASSES.studentCount, { count: detail.students.length })}
            >
              <a
                class={`button ${detail.students.length > 0 || tab === 'assignments' ? 'primary' : ''}`}
                href={to('classes', id, 'new')}
              >
                {word(ASSIGNMENTS.newAssignment)}
              </a>
            </Heading>
            <Tabs
              label={detail.name}
              tabs={names.map((name) => [word(CLASSES[name]), to('classes', id, name)])}
              current={to('classes', id, tab)}
            />
            <View detail={detail} reload={reload} />
          </>
        );
      }}
    </Loaded>
  );
}
