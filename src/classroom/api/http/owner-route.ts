import type { Handler } from 'hono';
import type { Teacher } from '../accounts/auth.ts';
import { Refusal } from '../refusal.ts';
import type { WorkingContext } from '../workers/tasks.ts';
import type { Call, Env } from './request.ts';

type Work<Owned> = (context: WorkingContext, owned: Owned, c: Call) => Promise<Response | object | void>;

/** Makes the routes that act on what `find` gives, which must refuse whatever is not the signed-in teacher's. */
export function ownerRoute<Owned>(
  find: (context: WorkingContext, params: Record<string, string>, teacher: Teacher) => Promise<Owned>,
): (work: Work<Owned>) => Handler<Env> {
  return (work) => async (c) => {
    const teacher = await c.var.auth.teacherOf(c.req.raw.headers);
    if (!teacher) throw new Refusal('signed-out');
    const request = { ...c.var.context, teacherId: teacher.id };
    const context = { ...request, inWorker: c.var.workers.runnerFor(request) };
    const result = await work(context, await find(context, c.req.param(), teacher), c);
    return result instanceof Response ? result : c.json(result ?? {});
  };
}
