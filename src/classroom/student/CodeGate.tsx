import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { CLASSROOM, STUDENT } from '../../i18n/classroom.ts';
import { Field, Form } from '../shared/Form.tsx';
import type { Fields } from '../shared/Form.tsx';
import { Heading } from '../shared/Heading.tsx';
import type { Reload } from '../shared/Loaded.tsx';
import { PersonFields } from '../shared/PersonFields.tsx';
import { printCode, usePortal } from '../shared/portal.ts';

type Step = { at: 'code' } | { at: 'name'; code: string; className: string } | { at: 'joined'; code: string };

/** One field takes either code: a personal one signs in, and a class code goes on to ask for a name. */
export function CodeGate({ onIn, hasLapsed }: { onIn: Reload; hasLapsed: boolean }): JSX.Element {
  const { word, call } = usePortal();
  const [step, setStep] = useState<Step>({ at: 'code' });

  async function enter({ code = '' }: Fields): Promise<void> {
    const { joins } = await call<{ joins?: string }>('POST', '/student/sign-in', { code });
    if (joins === undefined) await onIn();
    else setStep({ at: 'name', code, className: joins });
  }
  async function join(fields: Fields): Promise<void> {
    setStep({ at: 'joined', ...(await call<{ code: string }>('POST', '/student/join', fields)) });
  }

  const title =
    step.at === 'name'
      ? word(STUDENT.joinTitle, { name: step.className })
      : word(step.at === 'code' ? STUDENT.codeTitle : STUDENT.yourCode);
  return (
    <div class="gate">
      <div class="stack">
        <Heading title={title} />
        <p class="lede">{word(CLASSROOM.classIntro)}</p>
        <p class="hint">{word(STUDENT.noAccount)}</p>
      </div>
      <div class="card" key={step.at}>
        {step.at === 'code' && (
          <Form submit={STUDENT.proceed} onSubmit={enter}>
            {hasLapsed && <p class="status">{word(STUDENT.lapsed)}</p>}
            <Field
              label={STUDENT.code}
              hint={word(STUDENT.codeHint)}
              name="code"
              autocapitalize="characters"
              spellcheck={false}
            />
          </Form>
        )}
        {step.at === 'name' && (
          <Form
            submit={STUDENT.join}
            onSubmit={(fields) => join({ ...fields, code: step.code })}
            onCancel={() => setStep({ at: 'code' })}
          >
            <PersonFields />
          </Form>
        )}
        {step.at === 'joined' && (
          <Form submit={STUDENT.noted} onSubmit={onIn}>
            <p class="code large">{printCode(step.code)}</p>
            <p>{word(STUDENT.keepCode)}</p>
          </Form>
        )}
      </div>
    </div>
  );
}
