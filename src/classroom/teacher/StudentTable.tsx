import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Person } from '../api/classes/person.ts';
import { TEACH } from '../../i18n/teach.ts';
import { fold } from '../../core/notation/normalise.ts';
import { usePortal } from '../shared/portal.ts';

const PAGE = 100;
const SEARCH_FROM = 12;

interface Props<Row> {
  label: string;
  students: Row[];
  /** The header cells after the name's. */
  head: ComponentChildren;
  foot?: ComponentChildren;
  /** A student's cells after the name. */
  children(student: Row): ComponentChildren;
}

/** A row a student. A long list gets a search field, and shows a hundred rows at a time. */
export function StudentTable<Row extends Pick<Person, 'firstName' | 'lastName'> & Partial<Person> & { id: string }>({
  label,
  students,
  head,
  foot,
  children,
}: Props<Row>): JSX.Element {
  const { word } = usePortal();
  const [query, setQuery] = useState('');
  const [limit, setLimit] = useState(PAGE);
  const terms = fold(query).split(' ');
  const matches = ({ firstName, lastName, email = '', idNumber = '' }: Row): boolean =>
    terms.every((term) => fold(`${firstName} ${lastName} ${email} ${idNumber}`).includes(term));
  const found = query ? students.filter(matches) : students;
  return (
    <>
      {students.length >= SEARCH_FROM && (
        <input
          class="field student-search"
          type="search"
          aria-label={word(TEACH.search)}
          placeholder={word(TEACH.search)}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        />
      )}
      <div class="scroll-x table-sheet" role="group" aria-label={label} tabIndex={0}>
        <table class="data-table">
          <thead>
            <tr>
              <th scope="col">{word(TEACH.student)}</th>
              {head}
            </tr>
          </thead>
          <tbody>
            {found.slice(0, limit).map((student) => (
              <tr key={student.id}>
                <th scope="row">
                  <strong>{student.lastName}</strong> {student.firstName}
                </th>
                {children(student)}
              </tr>
            ))}
          </tbody>
          {foot && <tfoot>{foot}</tfoot>}
        </table>
      </div>
      {found.length > limit && (
        <div class="button-row">
          <button type="button" class="button" onClick={() => setLimit(limit + PAGE)}>
            {word(TEACH.showMore, { count: found.length - limit })}
          </button>
        </div>
      )}
    </>
  );
}
