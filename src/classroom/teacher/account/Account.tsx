import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Teacher } from '../../api/accounts/auth.ts';
import { ACCOUNT } from '../../../i18n/teach.ts';
import { Field, Form } from '../../shared/Form.tsx';
import { Heading } from '../../shared/Heading.tsx';
import { usePortal } from '../../shared/portal.ts';
import { go, to } from '../../shared/route.ts';

/** Inviting a colleague, and changing one's password. */
export function Account({ teacher }: { teacher: Teacher }): JSX.Element {
  const { word, call } = usePortal();
  const [link, setLink] = useState<string>();
  const tokenFrom = async (path: string, body?: object): Promise<string> =>
    (await call<{ token: string }>('POST', path, body)).token;
  const invite = async (): Promise<void> =>
    setLink(new URL(to('invitation', await tokenFrom('/teach/invitations')), location.href).href);
  return (
    <>
      <Heading title={teacher.name} facts={teacher.email} />
      <div class="card-pair">
        <section class="card stack">
          <h3>{word(ACCOUNT.inviteTitle)}</h3>
          <Form submit={ACCOUNT.invite} onSubmit={invite}>
            <p>{word(ACCOUNT.inviteText)}</p>
            {link && (
              <Field
                label={ACCOUNT.link}
                value={link}
                readOnly
                onFocus={({ currentTarget }) => currentTarget.select()}
              />
            )}
          </Form>
        </section>
        <section class="card stack">
          <h3>{word(ACCOUNT.changePassword)}</h3>
          <Form
            submit={ACCOUNT.chooseAnother}
            onSubmit={async (fields) => go('invitation', await tokenFrom('/teach/password', fields))}
          >
            <Field label={ACCOUNT.currentPassword} name="password" type="password" autocomplete="current-password" />
          </Form>
        </section>
      </div>
    </>
  );
}
