/** The classroom's JSON API, under /api/, and /healthz. */
import { Hono } from 'hono';
import { teacherAuth } from './accounts/auth.ts';
import { DEFAULT_IDLE_MINUTES } from './accounts/idle.ts';
import { healthCheck } from './database/health.ts';
import type { OpenDatabase } from './database/open.ts';
import { accountRoutes } from './http/account-routes.ts';
import { answerError } from './http/errors.ts';
import { sameSiteOnly, withinLimits } from './http/guards.ts';
import { languageOf } from './http/request.ts';
import type { Call, Env } from './http/request.ts';
import { studentRoutes } from './http/student-routes.ts';
import { teacherRoutes } from './http/teacher-routes.ts';
import { waitingLine } from './http/waiting-line.ts';
import { notFound } from './refusal.ts';
import { workerPool } from './workers/pool.ts';

const isFile = (c: Call): boolean => c.req.path.endsWith('/roster');

export interface AppOptions {
  /** The origin that people type, when a proxy stands in front. */
  publicUrl?: string;
  /** A student's session ends after this many minutes without use. */
  idleMinutes?: number;
  clock?: () => number;
}

/** The API on a database. All persistent state is kept there, so any number of processes may share one. */
export async function classroomApp(
  database: OpenDatabase,
  { publicUrl, idleMinutes = DEFAULT_IDLE_MINUTES, clock = Date.now }: AppOptions = {},
): Promise<Hono<Env>> {
  const isSecure = publicUrl?.startsWith('https:') ?? false;
  const auth = await teacherAuth(database, isSecure);
  const health = healthCheck(database, clock);
  const workers = workerPool(database.storage);
  const inTurn = waitingLine();
  return new Hono<Env>()
    .onError((error, c) => {
      health.notice(error);
      return answerError(error, c);
    })
    .notFound((c) => answerError(notFound(), c))
    .get('/healthz', async (c) => {
      const status = await health.check();
      return c.json({ status }, status === 'ok' ? 200 : 503);
    })
    .use('/api/*', sameSiteOnly(publicUrl), withinLimits, async (c, next) => {
      // The clock is read once the body is in, or a request could be begun before a deadline and finished after it.
      if (c.req.method === 'POST' || c.req.method === 'PUT') await (isFile(c) ? c.req.arrayBuffer() : c.req.text());
      c.set('context', { ...database, now: clock(), lang: languageOf(c) });
      c.set('workers', workers);
      c.set('auth', auth);
      c.set('isSecure', isSecure);
      c.set('idleMinutes', idleMinutes);
      await inTurn(next);
    })
    .route('/api', accountRoutes)
    .route('/api/class', studentRoutes)
    .route('/api/teach', teacherRoutes);
}
