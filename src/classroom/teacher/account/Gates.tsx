/** The two ways in: a password, and a one-time link. */
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { CLASSROOM, COLUMNS } from '../../../i18n/classroom.ts';
import { ACCOUNT } from '../../../i18n/teach.ts';
import { Field, Form, useAction } from '../../shared/Form.tsx';
import type { Fields } from '../../shared/Form.tsx';
import { Heading } from '../../shared/Heading.tsx';
import type { Reload } from '../../shared/Loaded.tsx';
import { usePortal } from '../../shared/portal.ts';
import { to } from '../../shared/route.ts';
import { href } from '../../../site/links.ts';
import { HowItWorks } from '../HowItWorks.tsx';

function Gate({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  const { word } = usePortal();
  return (
    <div class="gate teacher-gate">
      <div class="stack">
        <Heading title={title} />
        <p class="lede">{word(CLASSROOM.teachIntro)}</p>
      </div>
      <div class="card stack">{children}</div>
      <HowItWorks />
    </div>
  );
}

/** The sign-in form, or where to find the first link while there is no teacher. */
export function SignIn({ isSetUp, onIn }: { isSetUp: boolean; onIn: Reload }): JSX.Element {
  const { lang, word, call } = usePortal();
  return (
    <Gate title={word(ACCOUNT.signInTitle)}>
      {isSetUp ? (
        <>
          <Form submit={CLASSROOM.signIn} onSubmit={(fields) => call('POST', '/teacher/sign-in', fields).then(onIn)}>
            <Field label={COLUMNS.email} name="email" type="email" autocomplete="username" />
            <Field label={ACCOUNT.password} name="password" type="password" autocomplete="current-password" />
          </Form>
          <p class="hint">{word(ACCOUNT.forgotten)}</p>
        </>
      ) : (
        <p class="status">{word(ACCOUNT.notSetUp)}</p>
      )}
      <p class="hint">
        <a href={href(lang, 'class')}>{word(ACCOUNT.areYouStudent)}</a>
      </p>
    </Gate>
  );
}

/** The page of a one-time link: it creates an account, or takes a new password for one. */
export function Invitation({ token, onIn }: { token: string; onIn: Reload }): JSX.Element {
  const { word, call } = usePortal();
  const { failure, run } = useAction();
  const [link, setLink] = useState<{ email: string | null }>();
  useEffect(() => void run(async () => setLink(await call('POST', '/invitation/read', { token }))), []);

  async function accept(fields: Fields): Promise<void> {
    await call('POST', '/invitation/accept', { ...fields, token });
    await onIn();
    location.replace(to());
  }
  return (
    <Gate title={word(link?.email ? ACCOUNT.resetTitle : ACCOUNT.createTitle)}>
      {failure}
      {failure && <a href={to()}>{word(CLASSROOM.signIn)}</a>}
      {link && (
        <Form submit={link.email ? ACCOUNT.changePassword : ACCOUNT.create} onSubmit={accept}>
          {!link.email && <Field label={ACCOUNT.name} name="name" autocomplete="name" />}
          <Field
            label={COLUMNS.email}
            hint={word(ACCOUNT.emailHint)}
            name="email"
            type="email"
            autocomplete="username"
            defaultValue={link.email ?? ''}
            readOnly={Boolean(link.email)}
          />
          <Field
            label={ACCOUNT.password}
            hint={word(ACCOUNT.passwordHint)}
            name="password"
            type="password"
            autocomplete="new-password"
            minLength={10}
          />
        </Form>
      )}
    </Gate>
  );
}
