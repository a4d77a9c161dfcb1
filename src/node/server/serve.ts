import { resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { hasTeacher, invite } from '../../classroom/api/accounts/invitations.ts';
import { classroomApp } from '../../classroom/api/app.ts';
import { openDatabase } from '../../classroom/api/database/open.ts';
import { PROJECT_ROOT } from '../../files/project-root.ts';
import { buildSite } from './build-site.ts';
import type { Builds } from './build-site.ts';
import { handler } from './handler.ts';
import { invitationLinks } from './invitation-links.ts';
import { listen } from './listen.ts';
import { originOf, outDir } from './settings.ts';
import type { Settings } from './settings.ts';
import { staticSite } from './static-site.ts';

const GRACE_MILLISECONDS = 5000;

/** On a machine with plenty of memory V8 lets garbage grow to several times the 50 MB that are in use. */
function keepHeapSmall(): void {
  for (const flag of ['--semi-space-growth-factor=1', '--heap-growing-percent=50']) setFlagsFromString(flag);
}

/** Serves the course and the classroom until the process is told to stop. */
export async function serve(settings: Settings, builds: Builds): Promise<void> {
  keepHeapSmall();
  const { port, host, publicUrl } = settings;
  const folder = resolve(PROJECT_ROOT, outDir());
  // Trying the port and the database first spares the wait for a build that could not be served.
  await (await listen(port, undefined, host))[Symbol.asyncDispose]();
  const database = await openDatabase(settings);
  const { db } = database;
  try {
    await buildSite(PROJECT_ROOT, folder, builds);
    const token = (await hasTeacher(db)) ? undefined : await invite({ db, now: Date.now() });
    const server = await listen(
      port,
      handler(await classroomApp(database, settings), staticSite(folder), publicUrl),
      host,
    );
    // One Ctrl+C can arrive twice: from the terminal, and from the launcher that passes it on.
    const stop = (): void => {
      if (!server.listening) return;
      server.close(() => void db.destroy());
      setInterval(() => server.closeIdleConnections(), 100).unref();
      setTimeout(() => server.closeAllConnections(), GRACE_MILLISECONDS).unref();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
    const first = token
      ? `\nTo create the first teacher, open one of these one-time links:\n${invitationLinks(settings, token)}`
      : '';
    const place = database.engine === 'sqlite' ? settings.data : 'PostgreSQL';
    console.log(`Maillon is running at ${originOf(settings)}/\nThe classroom's data is in ${place}${first}`);
  } catch (error) {
    await db.destroy();
    throw error;
  }
}
