import { Hono } from 'hono';
import { extensionOf } from '../../../export/extension-of.ts';
import { invite } from '../accounts/invitations.ts';
import {
  assignmentDetail,
  assignmentsOf,
  deleteAssignment,
  ownAssignment,
  saveAssignment,
  setReleased,
} from '../assignments/assignments.ts';
import type { Assignment } from '../assignments/assignments.ts';
import { setExtraTime } from '../assignments/give-extra-time.ts';
import { ownItem } from '../assignments/items.ts';
import { createClass, deleteClass, listClasses, ownClass, setJoining, updateClass } from '../classes/classes.ts';
import {
  addStudent,
  deleteStudent,
  importRoster,
  newPreviewStudent,
  ownStudent,
  reissueCode,
  studentsOf,
  updateStudent,
} from '../classes/students.ts';
import type { ClassRow, StudentRow } from '../database/tables.ts';
import { deleteExercise, exerciseSource, listExercises, saveExercise } from '../exercises/exercises.ts';
import { EXPORT_FORMATS } from '../gradebook/export-marks.ts';
import type { ExportScope } from '../gradebook/export-marks.ts';
import { gradebookOf } from '../gradebook/gradebook.ts';
import { acceptLateInTime, decideLate } from '../gradebook/late-decisions.ts';
import { mistakesOn } from '../gradebook/mistakes.ts';
import { restoreVariant } from '../gradebook/new-variant.ts';
import { setOverride } from '../gradebook/override.ts';
import { itemSource, regrade } from '../gradebook/regrade.ts';
import { scriptOf } from '../gradebook/script.ts';
import { Refusal } from '../refusal.ts';
import type { WorkingContext } from '../workers/tasks.ts';
import { checkPassword } from './account-routes.ts';
import { FORMS } from './forms.ts';
import { ownerRoute } from './owner-route.ts';
import { bodyOf, signStudentIn } from './request.ts';
import type { Call, Env } from './request.ts';

export type ClassDetail = ClassRow & { students: StudentRow[]; assignments: Assignment[] };

const onTeacher = ownerRoute(async (_, __, teacher) => teacher);
const onExercise = ownerRoute(async (_, params) => params.exercise!);
const onClass = ownerRoute((context, params) => ownClass(context, params.class!));
const onStudent = ownerRoute((context, params) => ownStudent(context, params.student!));
const onAssignment = ownerRoute((context, params) => ownAssignment(context, params.assignment!));
const onItem = ownerRoute((context, params) => ownItem(context, params.item!));

const studentIn = async (context: WorkingContext, { classId }: { classId: string }, c: Call): Promise<string> =>
  (await ownStudent(context, c.req.param('student')!, classId)).id;

async function download(context: WorkingContext, what: ExportScope, c: Call): Promise<Response> {
  const format = EXPORT_FORMATS.find((known) => known === c.req.query('format'));
  if (!format) throw new Refusal('bad-field', { field: 'format' });
  const file = await context.inWorker('export', what, format);
  const disposition = `attachment; filename="marks.${extensionOf(file)}"`;
  return c.body(file.bytes, 200, { 'Content-Type': file.type, 'Content-Disposition': disposition });
}

/** The routes of a signed-in teacher, one a line. */
// prettier-ignore
export const teacherRoutes = new Hono<Env>()
  .post('/invitations', onTeacher(async (context) => ({ token: await invite(context) })))
  .post('/password', onTeacher(async (context, { id, email }, c) => {
    await checkPassword(c, email, (await bodyOf(c, FORMS.password)).password);
    return { token: await invite(context, id) };
  }))
  .get('/tasks', onTeacher(async (_, { id }, c) => c.var.workers.progressOf(id)))

  .get('/exercises', onTeacher(listExercises))
  .post('/exercises', onTeacher(async (context, _, c) => {
    const { name, source } = await bodyOf(c, FORMS.exercise);
    return saveExercise(context, name, await context.inWorker('check', source));
  }))
  .get('/exercises/:exercise', onExercise(exerciseSource))
  .delete('/exercises/:exercise', onExercise(deleteExercise))

  .get('/classes', onTeacher(listClasses))
  .post('/classes', onTeacher(async (context, _, c) => createClass(context, await bodyOf(c, FORMS.class))))
  .get('/classes/:class', onClass(async (context, row): Promise<ClassDetail> =>
    ({ ...row, students: await studentsOf(context.db, row.id), assignments: await assignmentsOf(context, row.id) })))
  .put('/classes/:class', onClass(async (context, row, c) => updateClass(context, row, await bodyOf(c, FORMS.class))))
  .delete('/classes/:class', onClass(deleteClass))
  .put('/classes/:class/joining', onClass(async (context, row, c) =>
    setJoining(context, row, (await bodyOf(c, FORMS.joining)).open)))
  .post('/classes/:class/roster', onClass(async (context, { id }, c) =>
    importRoster(context, id, await context.inWorker('roster', new Uint8Array(await c.req.arrayBuffer())))))
  .post('/classes/:class/students', onClass(async (context, { id }, c) =>
    addStudent(context, id, await bodyOf(c, FORMS.person))))
  .post('/classes/:class/assignments', onClass(async (context, row, c) =>
    saveAssignment(context, row, await bodyOf(c, FORMS.assignment))))
  .get('/classes/:class/export', onClass(async (context, { id }, c) =>
    download(context, { classId: id, assignments: await assignmentsOf(context, id), detailed: false }, c)))

  .put('/students/:student', onStudent(async (context, row, c) =>
    updateStudent(context, row, await bodyOf(c, FORMS.person))))
  .delete('/students/:student', onStudent(deleteStudent))
  .post('/students/:student/code', onStudent(reissueCode))

  .get('/assignments/:assignment', onAssignment(assignmentDetail))
  .put('/assignments/:assignment', onAssignment(async (context, { id, classId, timeZone }, c) =>
    saveAssignment(context, { id: classId, timeZone }, await bodyOf(c, FORMS.assignment), id)))
  .delete('/assignments/:assignment', onAssignment(deleteAssignment))
  .put('/assignments/:assignment/release', onAssignment(async (context, row, c) =>
    setReleased(context, row, (await bodyOf(c, FORMS.release)).released)))
  .post('/assignments/:assignment/preview', onAssignment(async (context, { classId }, c) =>
    signStudentIn(c, await newPreviewStudent(context, classId))))
  .put('/assignments/:assignment/students/:student/extra-time', onAssignment(async (context, row, c) =>
    setExtraTime(context, row, await studentIn(context, row, c), await bodyOf(c, FORMS.extraTime))))
  .post('/assignments/:assignment/accept-late', onAssignment(acceptLateInTime))
  .get('/assignments/:assignment/gradebook', onAssignment(gradebookOf))
  .get('/assignments/:assignment/export', onAssignment((context, row, c) =>
    download(context, { classId: row.classId, assignments: [row], detailed: true }, c)))

  .get('/items/:item', onItem(itemSource))
  .get('/items/:item/mistakes', onItem(mistakesOn))
  .post('/items/:item/regrade', onItem(async (context, item, c) => {
    const { source, dryRun } = await bodyOf(c, FORMS.regrade);
    return regrade(context, item, source, dryRun);
  }))
  .get('/items/:item/students/:student', onItem(async (context, item, c) =>
    scriptOf(context, item, await studentIn(context, item, c))))
  .put('/items/:item/students/:student/late/:late', onItem(async (context, item, c) =>
    decideLate(context, item, await studentIn(context, item, c), { id: c.req.param('late')!, ...await bodyOf(c, FORMS.late) })))
  .put('/items/:item/students/:student/variant', onItem(async (context, item, c) =>
    restoreVariant(context, item, await studentIn(context, item, c), (await bodyOf(c, FORMS.variant)).variant)))
  .put('/items/:item/students/:student/override', onItem(async (context, item, c) =>
    setOverride(context, item, await studentIn(context, item, c), await bodyOf(c, FORMS.override))));
