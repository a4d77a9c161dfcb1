import { randomUUID } from 'node:crypto';
import { newCode, PERSONAL_CODE_LENGTH } from '../accounts/secrets.ts';
import { audited } from '../audit.ts';
import type { Context, TeacherContext } from '../context.ts';
import { scrub } from '../database/scrub.ts';
import type { Db, StudentRow } from '../database/tables.ts';
import { notFound, Refusal } from '../refusal.ts';
import { nameKey } from './person.ts';
import type { Person } from './person.ts';
import type { readRoster } from './read-roster.ts';

const MAX_STUDENTS = 5000;
const ROWS_AT_ONCE = 500;
const { compare } = new Intl.Collator('fr');

export interface RosterResult {
  added: number;
  known: number;
  ignored: string[];
}

const newStudent = (classId: string, person: Person): StudentRow => ({
  ...person,
  id: randomUUID(),
  classId,
  code: newCode(PERSONAL_CODE_LENGTH),
  isPreview: 0,
});

/** The students of a class, in alphabetical order. */
export async function studentsOf(db: Db, classId: string): Promise<StudentRow[]> {
  const students = await db
    .selectFrom('student')
    .selectAll()
    .where('classId', '=', classId)
    .where('isPreview', '=', 0)
    .execute();
  return students.sort(
    (a, b) => compare(a.lastName, b.lastName) || compare(a.firstName, b.firstName) || compare(a.id, b.id),
  );
}

/** A student of one of the teacher's classes, or of the one class that is named. */
export function ownStudent({ db, teacherId }: TeacherContext, id: string, classId?: string): Promise<StudentRow> {
  return db
    .selectFrom('student')
    .innerJoin('class', 'class.id', 'classId')
    .selectAll('student')
    .where('student.id', '=', id)
    .where('teacherId', '=', teacherId)
    .$if(classId !== undefined, (query) => query.where('classId', '=', classId!))
    .executeTakeFirstOrThrow(notFound);
}

/** The students of a class, locked so that no other transaction can add one until this one ends. */
async function lockedList(db: Db, classId: string): Promise<StudentRow[]> {
  await db.selectFrom('class').select('id').where('id', '=', classId).forNoKeyUpdate().execute();
  return studentsOf(db, classId);
}

const IDENTIFIERS = ['email', 'idNumber'] as const;
const sharesIdentifier = (a: Person, b: Person): boolean => IDENTIFIERS.some((key) => a[key] && a[key] === b[key]);
const areToldApart = (a: Person, b: Person): boolean =>
  IDENTIFIERS.some((key) => a[key] && b[key] && a[key] !== b[key]);

/** Finds the student who has a person's address or, failing that, number, without going through the list each time. */
function finderIn(students: StudentRow[]): (person: Person) => StudentRow | undefined {
  const indexes = IDENTIFIERS.map((key) => [key, Map.groupBy(students, (student) => student[key])] as const);
  return (person) => indexes.flatMap(([key, index]) => (person[key] && index.get(person[key])) || [])[0];
}

/** Adds the people of a file who are not in the class yet. The others keep their code and gain what they lacked. */
export async function importRoster(
  context: TeacherContext,
  classId: string,
  { people, ignored }: Awaited<ReturnType<typeof readRoster>>,
): Promise<RosterResult> {
  if (people.length > MAX_STUDENTS) throw new Refusal('class-full', { limit: MAX_STUDENTS });
  const result = { added: 0, known: 0 };
  await audited(context, { action: 'student.import', classId, detail: result }, async (db) => {
    const students = await lockedList(db, classId);
    const byIdentifier = people.map(finderIn(students));
    const claimed = new Set(byIdentifier);
    const byName = Map.groupBy(students, nameKey);
    const added: StudentRow[] = [];
    for (const [index, person] of people.entries()) {
      const known =
        byIdentifier[index] ??
        byName.get(nameKey(person))?.find((other) => !claimed.has(other) && !areToldApart(other, person));
      claimed.add(known);
      if (!known) added.push(newStudent(classId, person));
      else if (IDENTIFIERS.some((key) => person[key] && !known[key])) {
        const filled = { email: known.email || person.email, idNumber: known.idNumber || person.idNumber };
        await db.updateTable('student').set(filled).where('id', '=', known.id).execute();
      }
    }
    if (students.length + added.length > MAX_STUDENTS) throw new Refusal('class-full', { limit: MAX_STUDENTS });
    for (let start = 0; start < added.length; start += ROWS_AT_ONCE)
      await db
        .insertInto('student')
        .values(added.slice(start, start + ROWS_AT_ONCE))
        .execute();
    Object.assign(result, { added: added.length, known: people.length - added.length });
  });
  return { ...result, ignored };
}

/**
 * Adds one student. A student who enrols with the class code cannot take a name that is already in the class, since a
 * second entry would double their attempts.
 */
export async function addStudent(
  context: Context | TeacherContext,
  classId: string,
  person: Person,
): Promise<StudentRow> {
  const student = newStudent(classId, person);
  const isJoining = !('teacherId' in context);
  await audited(
    context,
    { action: isJoining ? 'student.join' : 'student.add', classId, studentId: student.id },
    async (db) => {
      const students = await lockedList(db, classId);
      const name = nameKey(person);
      if (students.length >= MAX_STUDENTS) throw new Refusal('class-full', { limit: MAX_STUDENTS });
      if (students.some((other) => sharesIdentifier(other, person) || (isJoining && nameKey(other) === name)))
        throw new Refusal(isJoining ? 'already-joined' : 'student-exists');
      await db.insertInto('student').values(student).execute();
    },
  );
  return student;
}

/** Corrects a name, an address or a number. */
export async function updateStudent(
  context: TeacherContext,
  { id, classId }: StudentRow,
  person: Person,
): Promise<void> {
  await audited(context, { action: 'student.update', classId, studentId: id }, async (db) => {
    if ((await lockedList(db, classId)).some((other) => other.id !== id && sharesIdentifier(other, person)))
      throw new Refusal('student-exists');
    await db.updateTable('student').set(person).where('id', '=', id).execute();
  });
}

/** Replaces a lost code. The old one stops working, and so does every session that it opened. */
export function reissueCode(context: TeacherContext, { id, classId }: StudentRow): Promise<{ code: string }> {
  return audited(context, { action: 'student.code', classId, studentId: id }, async (db) => {
    const code = newCode(PERSONAL_CODE_LENGTH);
    await db.updateTable('student').set({ code }).where('id', '=', id).execute();
    await db.deleteFrom('student_session').where('studentId', '=', id).execute();
    return { code };
  });
}

/** Deletes a student for good, with every answer, mark and audit row. */
export async function deleteStudent(context: TeacherContext, { id, classId }: StudentRow): Promise<void> {
  await audited(context, { action: 'student.delete', classId, detail: { id } }, (db) =>
    db.deleteFrom('student').where('id', '=', id).execute(),
  );
  await scrub(context);
}

/**
 * Creates the student account with which the teacher previews work, in place of the class's previous one. It has new
 * variants and no answers.
 */
export function newPreviewStudent({ db }: Context, classId: string): Promise<string> {
  return db.transaction().execute(async (transaction) => {
    const student = { ...newStudent(classId, { firstName: '', lastName: '', email: '', idNumber: '' }), isPreview: 1 };
    await transaction.deleteFrom('student').where('classId', '=', classId).where('isPreview', '=', 1).execute();
    await transaction.insertInto('student').values(student).execute();
    return student.id;
  });
}
