/** A student's list of assignments. */
import type { Access } from '../assignments/access.ts';
import { extraTimeColumns } from '../assignments/extra-time.ts';
import { titleIn } from '../assignments/items.ts';
import type { AssignmentRow } from '../database/tables.ts';
import { storedFile } from '../exercises/stored-file.ts';
import { markOutOf, shown } from '../gradebook/scale.ts';
import { lateAnswersOf } from './late-answers.ts';
import { accessOf } from './student-item.ts';
import type { StudentContext } from './student-item.ts';
import { earnedOn } from './work.ts';

export interface AgendaItem {
  id: string;
  title: string;
  points: number;
  questions: number;
  answered: number;
  /** How many late answers wait for the teacher. */
  late: number;
  earned?: number;
  comment?: string;
}

export interface AgendaEntry extends Pick<AssignmentRow, 'id' | 'title' | 'opensAt' | 'attempts' | 'scale'> {
  access: Access;
  /** The exercises of the assignment; the list is empty until it opens. */
  items: AgendaItem[];
  mark?: number;
}

/** Every assignment of the student's class, the soonest due first, with marks where they may be seen. */
export async function agendaOf(context: StudentContext): Promise<{ now: number; assignments: AgendaEntry[] }> {
  const { db, student, lang, now } = context;
  const rows = await db
    .selectFrom('assignment')
    .selectAll()
    .select(extraTimeColumns(student.id))
    .where('classId', '=', student.classId)
    .orderBy('opensAt')
    .execute();
  const allItems = await db
    .selectFrom('item')
    .innerJoin('assignment', 'assignment.id', 'assignmentId')
    .leftJoin('work', (join) => join.onRef('itemId', '=', 'item.id').on('studentId', '=', student.id))
    .select(['item.id', 'assignmentId', 'item.title', 'points', 'file', 'score', 'override', 'comment', 'marks'])
    .where('classId', '=', student.classId)
    .orderBy('position')
    .execute();
  const waiting = (await lateAnswersOf(db, { studentId: student.id })).filter(({ status }) => status === 'waiting');

  const assignments = rows.map((row): AgendaEntry => {
    const { id, title, opensAt, attempts, scale } = row;
    const access = accessOf(context, row);
    const items = access.phase === 'upcoming' ? [] : allItems.filter(({ assignmentId }) => assignmentId === id);
    const isShown = access.feedback !== 'none';
    const earned = items.map((item) => (isShown ? earnedOn(item.points, item) : undefined));
    return {
      ...{ id, title, opensAt, attempts, scale, access },
      mark: markOutOf(scale, items, earned),
      items: items.map((item, index) => ({
        id: item.id,
        title: titleIn(item, lang),
        points: item.points,
        questions: Object.keys(storedFile(item.file).questions ?? {}).length,
        answered: Object.keys(JSON.parse(item.marks ?? '{}') as object).length,
        late: waiting.filter(({ itemId }) => itemId === item.id).length,
        earned: shown(earned[index]),
        comment: (isShown && item.comment) || undefined,
      })),
    };
  });
  const due = ({ access }: AgendaEntry): number => access.dueAt ?? Number.MAX_SAFE_INTEGER;
  return { now, assignments: assignments.sort((a, b) => due(a) - due(b)) };
}
