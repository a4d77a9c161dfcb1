import { Hono } from 'hono';
import { Refusal } from '../refusal.ts';
import { agendaOf } from '../work/agenda.ts';
import { openSheet, saveDraft } from '../work/student-item.ts';
import type { StudentContext } from '../work/student-item.ts';
import { submit } from '../work/submit.ts';
import { FORMS } from './forms.ts';
import { bodyOf, signedInStudent } from './request.ts';
import type { Call, Env } from './request.ts';

/**
 * A page sends the id of the student that it was opened for as `?student=`. If another student has since signed in from
 * another tab, the page's answers are refused instead of being recorded for the wrong student.
 */
async function asStudent(c: Call): Promise<StudentContext> {
  const student = await signedInStudent(c, { isUse: true });
  if (!student || (c.req.query('student') ?? student.id) !== student.id) throw new Refusal('signed-out');
  return { ...c.var.context, student };
}

/** The routes of a signed-in student. */
export const studentRoutes = new Hono<Env>()
  // Tells the server that somebody is still there.
  .post('/presence', (c) => asStudent(c).then(() => c.json({})))
  .get('/assignments', async (c) => c.json(await agendaOf(await asStudent(c))))
  .get('/items/:item', async (c) => c.json(await openSheet(await asStudent(c), c.req.param('item'))))
  .put('/items/:item/draft', async (c) => {
    await saveDraft(await asStudent(c), c.req.param('item'), await bodyOf(c, FORMS.draft));
    return c.json({});
  })
  .post('/items/:item/answers', async (c) =>
    c.json(await submit(await asStudent(c), c.req.param('item'), await bodyOf(c, FORMS.submission))),
  );
