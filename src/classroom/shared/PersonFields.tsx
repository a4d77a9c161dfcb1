import type { JSX } from 'preact';
import type { Person } from '../api/classes/person.ts';
import { COLUMNS } from '../../i18n/classroom.ts';
import { Field } from './Form.tsx';

/** A student's name and identifiers. A roster may have given the whole name as the last name. */
export function PersonFields({ person }: { person?: Person }): JSX.Element {
  return (
    <div class="field-grid">
      <Field label={COLUMNS.firstName} name="firstName" defaultValue={person?.firstName} required={!person} />
      <Field label={COLUMNS.lastName} name="lastName" defaultValue={person?.lastName} />
      <Field label={COLUMNS.email} name="email" inputMode="email" defaultValue={person?.email} isOptional />
      <Field label={COLUMNS.idNumber} name="idNumber" defaultValue={person?.idNumber} isOptional />
    </div>
  );
}
