import type { AddressInfo } from 'node:net';
import { afterAll, beforeEach } from 'vitest';
import { invite } from '../../../src/classroom/api/accounts/invitations.ts';
import { classroomApp } from '../../../src/classroom/api/app.ts';
import type { AppOptions } from '../../../src/classroom/api/app.ts';
import { openDatabase } from '../../../src/classroom/api/database/open.ts';
import { handler } from '../../../src/node/server/handler.ts';
import { listen } from '../../../src/node/server/listen.ts';
import { teacherFrom } from './school.ts';
import { temporaryStorage } from './storage.ts';

/** Saturday 27 March 2027, noon in Paris: the clocks go forward that night. */
export const START = Date.parse('2027-03-27T11:00Z');

/**
 * A classroom for one test file, with a teacher and a clock that is put back to `START` before each test. Unless
 * `options` are given, sessions outlast the days by which tests move that clock.
 */
export async function startClassroom(publicUrl?: string, options: AppOptions = { idleMinutes: 10_080 }) {
  const storage = await temporaryStorage();
  const database = await openDatabase(storage);
  const clock = { now: START };
  const app = await classroomApp(database, { ...options, publicUrl, clock: () => clock.now });
  const server = await listen(
    0,
    handler(app, (_, response) => response.end(), publicUrl),
  );
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const newToken = (): Promise<string> => invite({ db: database.db, now: clock.now });

  beforeEach(() => void (clock.now = START));
  afterAll(async () => {
    server.close();
    await database.db.destroy();
    await storage.remove();
  });
  return {
    app,
    server,
    origin,
    clock,
    storage,
    db: database.db,
    newToken,
    teacher: await teacherFrom(origin, await newToken()),
  };
}
