import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RosterResult } from '../../api/classes/students.ts';
import type { StudentRow } from '../../api/database/tables.ts';
import { COLUMNS } from '../../../i18n/classroom.ts';
import { CLASSES, STUDENTS, TEACH } from '../../../i18n/teach.ts';
import { useAction } from '../../shared/Form.tsx';
import type { Reload } from '../../shared/Loaded.tsx';
import { PersonFields } from '../../shared/PersonFields.tsx';
import { fullName, printCode, usePortal } from '../../shared/portal.ts';
import { to } from '../../shared/route.ts';
import { FormButton } from '../Dialog.tsx';
import { FileButton } from '../FileButton.tsx';
import { StudentTable } from '../StudentTable.tsx';
import { TaskBar } from '../TaskBar.tsx';
import type { ClassProps } from './class-props.ts';
import { studentAddress } from './CodeSlips.tsx';

function Roster({ detail: { id, students }, reload }: ClassProps): JSX.Element {
  const { lang, word, call } = usePortal();
  const action = useAction();
  const [result, setResult] = useState<RosterResult>();
  const [isSending, setSending] = useState(false);
  async function send(file: File): Promise<void> {
    setResult(undefined);
    const list = await (await import('./preview-roster.ts')).previewRoster(file, lang);
    if (!list) return;
    setSending(true);
    setResult(await call<RosterResult>('POST', `/teach/classes/${id}/roster`, list).finally(() => setSending(false)));
    await reload();
  }
  return (
    <section class="card stack">
      <h3>{word(STUDENTS.roster)}</h3>
      <p>{word(STUDENTS.rosterText)}</p>
      <div class="button-row">
        <FileButton
          label={word(STUDENTS.import)}
          accept=".csv,.tsv,.txt,.xlsx"
          look={students.length === 0 ? 'primary' : ''}
          action={action}
          onFile={send}
        />
        <FormButton
          label={word(STUDENTS.add)}
          look="quiet"
          submit={TEACH.add}
          onSubmit={(fields) => call('POST', `/teach/classes/${id}/students`, fields).then(reload)}
        >
          <PersonFields />
        </FormButton>
      </div>
      {isSending && <TaskBar lang={lang} tasks={['roster']} />}
      {action.failure ??
        (result && (
          <p class="status good" role="status">
            {word(STUDENTS.added, { count: result.added })}{' '}
            {result.known > 0 && word(STUDENTS.known, { count: result.known })}
          </p>
        ))}
    </section>
  );
}

function Joining({ detail: { id, joinCode }, reload }: ClassProps): JSX.Element {
  const { lang, word, call } = usePortal();
  const { failure, run } = useAction();
  const toggle = (): Promise<void> => call('PUT', `/teach/classes/${id}/joining`, { open: !joinCode }).then(reload);
  return (
    <section class="card stack">
      <h3>{word(STUDENTS.joining)}</h3>
      <p>{word(joinCode ? STUDENTS.joiningOpen : STUDENTS.joiningText, { address: studentAddress(lang) })}</p>
      <div class="spread">
        {joinCode && <p class="code large">{printCode(joinCode)}</p>}
        <button type="button" class="button" onClick={() => run(toggle)}>
          {word(joinCode ? STUDENTS.closeJoining : STUDENTS.openJoining)}
        </button>
      </div>
      {failure}
    </section>
  );
}

/** A code shows only when asked for, or once reissued: this page goes on the projector for its class code. */
function PersonalCode({ student }: { student: StudentRow }): JSX.Element {
  const { word } = usePortal();
  const [hidden, setHidden] = useState<string | undefined>(student.code);
  const isHidden = hidden === student.code;
  return (
    <td class="personal-code">
      <button
        type="button"
        class="button small quiet"
        title={fullName(student)}
        onClick={() => setHidden(isHidden ? undefined : student.code)}
      >
        {isHidden ? word(STUDENTS.show) : <span class="code">{printCode(student.code)}</span>}
      </button>
    </td>
  );
}

function StudentActions({ student, reload }: { student: StudentRow; reload: Reload }): JSX.Element {
  const { word, call } = usePortal();
  const path = `/teach/students/${student.id}`;
  const name = fullName(student);
  return (
    <td class="row-actions">
      <FormButton
        label={word(TEACH.edit)}
        title={name}
        look="small quiet"
        submit={TEACH.save}
        onSubmit={(fields) => call('PUT', path, fields).then(reload)}
      >
        <PersonFields person={student} />
      </FormButton>
      <FormButton
        label={word(STUDENTS.newCode)}
        title={name}
        look="small quiet"
        submit={STUDENTS.newCode}
        onSubmit={() => call('POST', `${path}/code`).then(reload)}
      >
        <p>{word(STUDENTS.newCodeText)}</p>
      </FormButton>
      <FormButton
        label={word(TEACH.delete)}
        title={name}
        look="small quiet danger"
        submit={TEACH.deleteForGood}
        onSubmit={() => call('DELETE', path).then(reload)}
      >
        <p>{word(STUDENTS.deleteWarning, { name })}</p>
      </FormButton>
    </td>
  );
}

/** The two ways to fill a class, and who is in it. */
export function Students(props: ClassProps): JSX.Element {
  const { word } = usePortal();
  const { id, students } = props.detail;
  const identifiers = (['email', 'idNumber'] as const).filter((key) => students.some((student) => student[key]));
  return (
    <>
      <div class="card-pair">
        <Roster {...props} />
        <Joining {...props} />
      </div>
      {students.length > 0 && (
        <>
          <div class="spread">
            <h3>{word(CLASSES.studentCount, { count: students.length })}</h3>
            <a class="button" href={to('classes', id, 'codes')}>
              {word(STUDENTS.printCodes)}
            </a>
          </div>
          <StudentTable
            label={word(CLASSES.students)}
            students={students}
            head={
              <>
                {identifiers.map((key) => (
                  <th scope="col">{word(COLUMNS[key])}</th>
                ))}
                <th scope="col">{word(STUDENTS.code)}</th>
                <th scope="col">
                  <span class="sr-only">{word(TEACH.actions)}</span>
                </th>
              </>
            }
          >
            {(student) => (
              <>
                {identifiers.map((key) => (
                  <td>{student[key]}</td>
                ))}
                <PersonalCode student={student} />
                <StudentActions student={student} reload={props.reload} />
              </>
            )}
          </StudentTable>
        </>
      )}
    </>
  );
}
