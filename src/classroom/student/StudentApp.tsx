import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Session } from '../api/http/account-routes.ts';
import { STUDENT } from '../../i18n/classroom.ts';
import type { Language } from '../../i18n/language.ts';
import { SIGNED_OUT } from '../shared/api.ts';
import { Loaded } from '../shared/Loaded.tsx';
import type { Reload } from '../shared/Loaded.tsx';
import { fullName, usePortal } from '../shared/portal.ts';
import { to, useRoute } from '../shared/route.ts';
import { AccountBar, Shell } from '../shared/Shell.tsx';
import { href } from '../../site/links.ts';
import { Agenda } from './Agenda.tsx';
import type { AgendaData } from './Agenda.tsx';
import { CodeGate } from './CodeGate.tsx';
import { DELIVERED, useDelivery } from './delivery.ts';
import { Exercise } from './Exercise.tsx';
import { usePresence } from './presence.ts';

function SignedIn({ student, reload }: { student: NonNullable<Session['student']>; reload: Reload }): JSX.Element {
  const { lang, word, call } = usePortal();
  const [view, itemId] = useRoute();
  usePresence(student.id);
  // The exercise on show sends its own answers.
  useDelivery(student.id, (place) => location.hash !== to('items', place.itemId));
  const signOut = (): Promise<unknown> => call('POST', '/student/sign-out');
  const leavePreview = (): Promise<void> =>
    signOut().then(() => location.assign(`${href(lang, 'teach')}#/classes/${student.classId}`));
  return (
    <>
      {student.isPreview ? (
        <div class="status partial spread">
          <p>{word(STUDENT.preview)}</p>
          <button type="button" class="button small" onClick={leavePreview}>
            {word(STUDENT.leavePreview)}
          </button>
        </div>
      ) : (
        <AccountBar name={fullName(student)} signOut={() => signOut().then(reload)}>
          <p>
            <strong>{student.className}</strong>
          </p>
        </AccountBar>
      )}
      <Loaded<AgendaData> key={itemId} path={`/class/assignments?student=${student.id}`} on={DELIVERED}>
        {(agenda) =>
          view === 'items' && itemId ? (
            <Exercise agenda={agenda} itemId={itemId} student={student} />
          ) : (
            <Agenda agenda={agenda} timeZone={student.timeZone} />
          )
        }
      </Loaded>
    </>
  );
}

/** The island of the student's page. */
export function StudentApp({ lang }: { lang: Language }): JSX.Element {
  const [hasLapsed, setLapsed] = useState(false);
  useEffect(() => {
    const lapse = (): void => setLapsed(true);
    addEventListener(SIGNED_OUT, lapse);
    return () => removeEventListener(SIGNED_OUT, lapse);
  }, []);
  return (
    <Shell lang={lang}>
      {({ student }, reload) =>
        student ? (
          <SignedIn key={student.id} student={student} reload={reload} />
        ) : (
          <CodeGate hasLapsed={hasLapsed} onIn={() => reload().then(() => setLapsed(false))} />
        )
      }
    </Shell>
  );
}
