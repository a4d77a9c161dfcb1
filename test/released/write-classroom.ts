/** A few days in a classroom, lived through the released API, then its database as it was left. */
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { EQUATION, PASSWORD, SHIM } from './samples.ts';

const MINUTE = 60_000;
const ROSTER =
  'Nom;Prénom;Courriel;Matricule\nAlpha;Un;un@example.org;007\nBêta;Deux;deux@example.org;008\nGamma;Trois;;\n';

/** `from` imports modules of the release, and `write` adds a fixture. */
export async function writeClassroom(engine: 'sqlite' | 'postgres', from, write): Promise<void> {
  const code = await from(
    ...['app', 'database/open', 'accounts/invitations'].map((path) => `src/classroom/${path}.ts`),
    ...['handler', 'listen'].map((name) => `src/server/${name}.ts`),
    ...['client', 'storage'].map((name) => `test/classroom/support/${name}.ts`),
  );
  if (!code.CLUSTER) throw new Error('Run this under scripts/with-postgres.sh.');
  const temporary = await code.temporaryStorage();
  const storage = engine === 'sqlite' ? { data: temporary.data } : temporary;
  const database = await code.openDatabase(storage);
  // Teachers' sessions follow the machine's clock, so the story starts now.
  const start = Math.floor(Date.now() / MINUTE) * MINUTE;
  let now = start;
  const app = await code.classroomApp(database, { clock: () => now });
  const server = await code.listen(
    0,
    code.handler(app, (_, response) => response.end()),
  );
  const newClient = () => new code.Client(`http://127.0.0.1:${server.address().port}`);
  const inLocalTime = (minutes: number): string =>
    new Date(start + (minutes + 240) * MINUTE).toISOString().slice(0, 16);

  const teacher = newClient();
  const token = await code.invite({ db: database.db, now });
  await teacher.ok('POST', '/invitation/accept', {
    token,
    name: 'Enseignante',
    email: 'prof@example.org',
    password: PASSWORD,
  });
  const { token: invitation } = await teacher.ok('POST', '/teach/invitations', {});
  // La Réunion is four hours ahead of UTC all year.
  const { id: classId } = await teacher.ok('POST', '/teach/classes', { name: '1re année', timeZone: 'Indian/Reunion' });
  await teacher.ok('POST', `/teach/classes/${classId}/roster`, ROSTER);
  await teacher.ok('PUT', `/teach/classes/${classId}/joining`, { open: true });
  const { id: exerciseId } = await teacher.ok('POST', '/teach/exercises', { name: 'shim', source: SHIM });
  const { students, joinCode } = await teacher.ok('GET', `/teach/classes/${classId}`);
  const [one, two] = [newClient(), newClient()];
  await one.ok('POST', '/student/sign-in', { code: students[0].code });
  await two.ok('POST', '/student/sign-in', { code: students[1].code });
  await newClient().send('POST', '/student/sign-in', { code: 'AAAA-AAAA-AAAA' });

  async function assign(form: object) {
    const { id } = await teacher.ok('POST', `/teach/classes/${classId}/assignments`, form);
    return { id, item: (await teacher.ok('GET', `/teach/assignments/${id}`)).items[0].id };
  }
  const exam = await assign({
    ...{ title: 'Contrôle', opens: inLocalTime(0), due: inLocalTime(60), attempts: 3, scale: 20 },
    ...{ feedback: 'verdict', solutions: 'after-due', items: [{ origin: `own:${exerciseId}`, points: 6 }] },
  });
  const homework = await assign({
    ...{ title: 'Devoir', attempts: null, scale: 7.5, feedback: 'on-release', solutions: 'on-release' },
    items: [{ origin: 'bank:roller-end-play', points: 7 }],
  });
  async function answer(client, { item }, question: string, text: string, requestId = randomUUID()): Promise<void> {
    now += MINUTE;
    await client.ok('POST', `/class/items/${item}/answers`, { question, text, requestId });
  }
  const sizesOn = async (client, { item }): Promise<string[]> =>
    (await client.ok('GET', `/class/items/${item}`)).paper.dimensions.map(({ size }) => size);
  const sizes = [await sizesOn(one, exam), await sizesOn(two, exam), await sizesOn(one, homework)];
  const max = (1000.3 - parseFloat(sizes[0]![0]!)).toFixed(1);

  await answer(one, exam, 'equation', EQUATION, 'first-request');
  await answer(one, exam, 'max', max);
  for (const text of ['7', '8', '400 µm']) await answer(one, exam, 'width', text);
  await answer(two, exam, 'width', '0,4');
  await two.ok('PUT', `/class/items/${exam.item}/draft`, { question: 'equation', text: 'Ja maxi = A2' });
  await answer(one, homework, 'chain', '4.right>4.left ; 3.right>3.left ; 2.right>2.left ; 1.inner-left>1.inner-right');
  const source = SHIM.replace('within: 0.001', 'within: 0.02');
  await teacher.ok('POST', `/teach/items/${exam.item}/regrade`, { source, dryRun: false });
  await teacher.ok('PUT', `/teach/assignments/${exam.id}/students/${students[1].id}/extra-time`, { minutes: 20 });
  const override = { points: 1.5, comment: 'Copie rendue sur papier.' };
  await teacher.ok('PUT', `/teach/items/${exam.item}/students/${students[2].id}/override`, override);
  await teacher.ok('PUT', `/teach/assignments/${homework.id}/release`, { released: true });
  await teacher.at(teacher.origin).ok('POST', `/teach/assignments/${exam.id}/preview`, {});

  write(`classroom-${engine}.json`, {
    ...{ start, classId, exerciseId, exam, homework, invitation, joinCode, sizes, max },
    students: students.map(({ id, code: personal }) => ({ id, code: personal })),
    cookies: { teacher: [...teacher.cookies], student: [...one.cookies] },
  });
  server.close();
  await database.db.destroy();
  if (engine === 'sqlite') write('classroom.sqlite.gz', gzipSync(readFileSync(join(storage.data, 'maillon.sqlite'))));
  else {
    const dump = execFileSync('pg_dump', ['--no-owner', '--inserts', storage.databaseUrl], { encoding: 'utf8' });
    // Lines that begin with a backslash are for psql, and the test loads the dump without it.
    write('classroom.sql.gz', gzipSync(dump.replace(/^\\(?:un)?restrict .*$/gm, '')));
  }
  await temporary.remove();
}
