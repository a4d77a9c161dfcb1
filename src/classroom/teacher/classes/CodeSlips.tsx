import type { JSX } from 'preact';
import type { ClassDetail } from '../../api/http/teacher-routes.ts';
import { STUDENTS } from '../../../i18n/teach.ts';
import { Heading } from '../../shared/Heading.tsx';
import type { Link } from '../../shared/Heading.tsx';
import { fullName, printCode, usePortal } from '../../shared/portal.ts';
import { href } from '../../../site/links.ts';
import type { Language } from '../../../i18n/language.ts';

/** Where students type their code. */
export const studentAddress = (lang: Language): string => location.origin + href(lang, 'class');

/** A slip a student, to print and cut out. */
export function CodeSlips({ detail: { name, students }, trail }: { detail: ClassDetail; trail: Link[] }): JSX.Element {
  const { lang, word } = usePortal();
  return (
    <>
      <Heading title={word(STUDENTS.codes)} trail={trail} facts={word(STUDENTS.codesText)}>
        <button type="button" class="button primary" onClick={() => print()}>
          {word(STUDENTS.print)}
        </button>
      </Heading>
      <ul class="code-slips">
        {students.map((student) => (
          <li key={student.id}>
            <p class="eyebrow">{name}</p>
            <strong>{fullName(student)}</strong>
            <p class="code large">{printCode(student.code)}</p>
            <p class="hint">{studentAddress(lang)}</p>
          </li>
        ))}
      </ul>
    </>
  );
}
