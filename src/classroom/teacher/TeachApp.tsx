import type { JSX } from 'preact';
import type { Teacher } from '../api/accounts/auth.ts';
import type { Language } from '../../i18n/language.ts';
import { TEACH } from '../../i18n/teach.ts';
import type { Reload } from '../shared/Loaded.tsx';
import { usePortal } from '../shared/portal.ts';
import { to, useRoute } from '../shared/route.ts';
import { AccountBar, Shell } from '../shared/Shell.tsx';
import { Account } from './account/Account.tsx';
import { Invitation, SignIn } from './account/Gates.tsx';
import { AssignmentPage } from './assignments/AssignmentPage.tsx';
import { ClassList } from './classes/ClassList.tsx';
import { ClassPage } from './classes/ClassPage.tsx';
import { CourseContext } from './exercises/course.ts';
import type { Course } from './exercises/course.ts';
import { Library } from './exercises/Library.tsx';
import { Tabs } from './Tabs.tsx';

function View({ route: [section, id, ...rest], teacher }: { route: string[]; teacher: Teacher }): JSX.Element {
  if (section === 'classes' && id) return <ClassPage id={id} route={rest} />;
  if (section === 'assignments' && id) return <AssignmentPage id={id} route={rest} />;
  if (section === 'exercises') return <Library />;
  return section === 'account' ? <Account teacher={teacher} /> : <ClassList />;
}

function SignedIn({ teacher, route, reload }: { teacher: Teacher; route: string[]; reload: Reload }): JSX.Element {
  const { word, call } = usePortal();
  const sections = ['classes', 'exercises', 'account'] as const;
  return (
    <>
      <AccountBar name={teacher.name} signOut={() => call('POST', '/teacher/sign-out').then(reload)}>
        <Tabs
          label={word(TEACH.sections)}
          tabs={sections.map((section) => [word(TEACH[section]), to(section)])}
          current={to(sections.find((section) => section === route[0]) ?? 'classes')}
        />
      </AccountBar>
      <View route={route} teacher={teacher} />
    </>
  );
}

/** The island of the teacher's page. */
export function TeachApp({ lang, course }: { lang: Language; course: Course }): JSX.Element {
  const route = useRoute();
  return (
    <CourseContext.Provider value={course}>
      <Shell lang={lang}>
        {({ teacher, isSetUp }, reload) => {
          if (route[0] === 'invitation') return <Invitation key={route[1]} token={route[1] ?? '-'} onIn={reload} />;
          return teacher ? <SignedIn {...{ teacher, route, reload }} /> : <SignIn isSetUp={isSetUp} onIn={reload} />;
        }}
      </Shell>
    </CourseContext.Provider>
  );
}
