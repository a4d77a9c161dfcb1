/** Marks as a file: a workbook, CSV for the reader's Excel, or CSV for Moodle's grade import. */
import { csvOf, xlsxOf } from '../../../export/spreadsheet.ts';
import type { Cell } from '../../../export/spreadsheet.ts';
import { COLUMNS } from '../../../i18n/classroom.ts';
import { say } from '../../../i18n/language.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import type { Assignment } from '../assignments/assignments.ts';
import { studentsOf } from '../classes/students.ts';
import type { Context } from '../context.ts';
import { answerRows } from './answer-rows.ts';
import { gradebookOf } from './gradebook.ts';
import { moodleFile } from './moodle-file.ts';

export const EXPORT_FORMATS = ['xlsx', 'csv', 'moodle-email', 'moodle-id'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ExportScope {
  classId: string;
  assignments: Assignment[];
  detailed: boolean;
}

interface Column {
  title: string;
  outOf: number;
  isMark: boolean;
  values: Map<string, number | null>;
}

async function columnsOf(context: Context, assignment: Assignment): Promise<Column[]> {
  const { items, rows } = await gradebookOf(context, assignment);
  const points = items.map(({ title, points: outOf }, index) => ({
    ...{ title: `${index + 1}. ${title}`, outOf, isMark: false },
    values: new Map(rows.map(({ id, earned }) => [id, earned[index] ?? null])),
  }));
  const values = new Map(rows.map(({ id, mark }) => [id, mark]));
  return [...points, { title: assignment.title, outOf: assignment.scale, isMark: true, values }];
}

/** The marks of a class on some assignments. With `detailed` there is a column an exercise, and a sheet of answers. */
export async function exportMarks(
  context: Context,
  { classId, assignments, detailed }: ExportScope,
  format: ExportFormat,
): Promise<Blob> {
  const { lang } = context;
  const students = await studentsOf(context.db, classId);
  const all = (await Promise.all(assignments.map((assignment) => columnsOf(context, assignment)))).flat();
  const marks = all.filter(({ isMark }) => isMark);
  const cells = (columns: Column[], id: string): Cell[] => columns.map(({ values }) => values.get(id) ?? undefined);
  // Moodle's "New grade item" is out of 100 whatever the marks, so the scale is shown where a column is mapped.
  const headingOf = ({ title, outOf }: Column): string => `${title} /${formatNumber(outOf, lang)}`;

  if (format === 'moodle-email' || format === 'moodle-id') {
    const key = format === 'moodle-email' ? 'email' : 'idNumber';
    const identifiers = new Map(
      students.filter((student) => student[key]).map((student) => [student.id, student[key]]),
    );
    const columns = marks.map((column) => ({ heading: headingOf(column), values: column.values }));
    return moodleFile(say(COLUMNS[key], lang), identifiers, columns);
  }

  const columns = detailed ? all : marks;
  const fields = ['lastName', 'firstName', 'email', 'idNumber'] as const;
  const rows = [
    [...fields.map((field) => say(COLUMNS[field], lang)), ...columns.map(headingOf)],
    ...students.map((student) => [...fields.map((field) => student[field]), ...cells(columns, student.id)]),
  ];
  if (format === 'csv') return new Blob([csvOf(rows, lang)], { type: 'text/csv;charset=utf-8' });
  const answers = detailed
    ? [{ name: say(COLUMNS.answers, lang), rows: await answerRows(context, assignments[0]!, students) }]
    : [];
  return xlsxOf([{ name: say(COLUMNS.marks, lang), rows }, ...answers]);
}
