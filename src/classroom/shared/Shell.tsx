import type { ComponentChildren, JSX } from 'preact';
import type { Session } from '../api/http/account-routes.ts';
import { CLASSROOM } from '../../i18n/classroom.ts';
import type { Language } from '../../i18n/language.ts';
import { SIGNED_OUT } from './api.ts';
import { useAction } from './Form.tsx';
import { Loaded } from './Loaded.tsx';
import type { Reload } from './Loaded.tsx';
import { LanguageContext, usePortal } from './portal.ts';

/** The root of a portal: it finds out who is signed in, and again when a session ends. */
export function Shell({
  lang,
  children,
}: {
  lang: Language;
  children: (session: Session, reload: Reload) => ComponentChildren;
}): JSX.Element {
  return (
    <LanguageContext.Provider value={lang}>
      <div class="portal not-content">
        <Loaded<Session> path="/session" on={SIGNED_OUT}>
          {children}
        </Loaded>
      </div>
    </LanguageContext.Provider>
  );
}

/** Who is signed in, and the sign-out button. `children` come before them. */
export function AccountBar({
  name,
  signOut,
  children,
}: {
  name: string;
  signOut: () => Promise<unknown>;
  children?: ComponentChildren;
}): JSX.Element {
  const { word } = usePortal();
  const { failure, run } = useAction();
  return (
    <>
      <div class="account-bar">
        {children}
        <p>
          <span>{name}</span>
          <button type="button" class="button small quiet" onClick={() => run(signOut)}>
            {word(CLASSROOM.signOut)}
          </button>
        </p>
      </div>
      {failure}
    </>
  );
}
