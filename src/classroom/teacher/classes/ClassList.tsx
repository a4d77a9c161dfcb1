import type { JSX } from 'preact';
import type { ClassSummary } from '../../api/classes/classes.ts';
import { CLASSES, TEACH } from '../../../i18n/teach.ts';
import type { Fields } from '../../shared/Form.tsx';
import { Heading } from '../../shared/Heading.tsx';
import { Loaded } from '../../shared/Loaded.tsx';
import { usePortal } from '../../shared/portal.ts';
import { go, to } from '../../shared/route.ts';
import { FormButton } from '../Dialog.tsx';
import { HowItWorks } from '../HowItWorks.tsx';
import { ClassFields } from './ClassFields.tsx';

/** The teacher's classes. */
export function ClassList(): JSX.Element {
  const { word, call } = usePortal();
  const create = async (fields: Fields): Promise<void> =>
    go('classes', (await call<{ id: string }>('POST', '/teach/classes', fields)).id, 'students');
  return (
    <>
      <Heading title={word(TEACH.classes)}>
        <FormButton label={word(CLASSES.newClass)} look="primary" submit={CLASSES.create} onSubmit={create}>
          <ClassFields />
        </FormButton>
      </Heading>
      <Loaded<ClassSummary[]> path="/teach/classes">
        {(classes) =>
          classes.length === 0 ? (
            <div class="empty graph-paper">
              <h3>{word(CLASSES.first)}</h3>
              <HowItWorks />
            </div>
          ) : (
            <div class="class-cards">
              {classes.map(({ id, name, students, assignments }) => (
                <a key={id} class="card" href={to('classes', id)}>
                  <h3>{name}</h3>
                  <p class="facts">
                    <span>{word(CLASSES.studentCount, { count: students })}</span>
                    <span>{word(CLASSES.assignmentCount, { count: assignments })}</span>
                  </p>
                </a>
              ))}
            </div>
          )
        }
      </Loaded>
    </>
  );
}
