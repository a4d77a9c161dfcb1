/** The sheet of a workbook that lists every answer to an assignment. */
import type { Cell } from '../../../export/spreadsheet.ts';
import { COLUMNS } from '../../../i18n/classroom.ts';
import { say } from '../../../i18n/language.ts';
import { EARLIER, LATE_ANSWERS } from '../../../i18n/teach-exam.ts';
import type { Assignment } from '../assignments/assignments.ts';
import { itemsOf } from '../assignments/items.ts';
import { localTime } from '../assignments/local-time.ts';
import type { Context } from '../context.ts';
import type { StudentRow } from '../database/tables.ts';
import type { Answer } from '../work/answers.ts';
import type { SetAside } from '../work/earlier-variants.ts';
import { lateAnswersOf } from '../work/late-answers.ts';

type Entry = Omit<Answer, 'submittedAt'> & { studentId: string; submittedAt?: number; remark?: string };

/** The answers to an item: those on earlier variants, those that came in time, then the late ones. */
async function entriesOf({ db, lang }: Context, itemId: string): Promise<Entry[]> {
  const setAside = await db
    .selectFrom('earlier_variant')
    .select(['studentId', 'contents'])
    .where('itemId', '=', itemId)
    .orderBy('variant')
    .execute();
  const earlier = setAside.flatMap(({ studentId, contents }) =>
    (JSON.parse(contents) as SetAside).answers.map((answer) => ({
      ...answer,
      ...{ studentId, submittedAt: undefined, remark: say(EARLIER.title, lang) },
    })),
  );
  const recorded = await db
    .selectFrom('answer')
    .select(['studentId', 'question', 'text', 'requestId', 'at'])
    .where('itemId', '=', itemId)
    .orderBy('rank')
    .execute();
  const late = await lateAnswersOf(db, { itemId });
  const keyOf = ({ studentId, question, requestId, at }: Entry): string => [studentId, question, requestId, at].join();
  const accepted = new Set(late.filter(({ status }) => status === 'accepted').map(keyOf));
  return [
    ...earlier,
    ...recorded.filter((answer) => !accepted.has(keyOf(answer))),
    ...late.map((answer) => ({
      ...answer,
      remark: say(LATE_ANSWERS.remark, lang, { status: say(LATE_ANSWERS[answer.status], lang).toLowerCase() }),
    })),
  ];
}

/** A header, then a row an answer. The last two columns are there only if some answer is late or was set aside. */
export async function answerRows(
  context: Context,
  { id, timeZone }: Assignment,
  students: StudentRow[],
): Promise<Cell[][]> {
  const { db, lang } = context;
  const entries: (Entry & { title: string })[][] = [];
  for (const { id: itemId, title } of await itemsOf(db, id, lang))
    entries.push((await entriesOf(context, itemId)).map((entry) => ({ ...entry, title })));
  const byStudent = Map.groupBy(entries.flat(), ({ studentId }) => studentId);
  const time = (instant?: number): Cell => instant && localTime(instant, timeZone, 'second').replace('T', ' ');
  const rows = students.flatMap(({ id: studentId, lastName, firstName }) =>
    (byStudent.get(studentId) ?? []).map(({ title, question, text, at, submittedAt, remark }) => [
      ...[lastName, firstName, title, question, text, time(at)],
      ...(remark ? [time(submittedAt), remark] : []),
    ]),
  );
  const names = ['lastName', 'firstName', 'exercise', 'question', 'answer', 'time', 'submitted', 'remark'] as const;
  const width = rows.some((row) => row.length === names.length) ? names.length : names.length - 2;
  return [names.slice(0, width).map((name) => say(COLUMNS[name], lang)), ...rows];
}
