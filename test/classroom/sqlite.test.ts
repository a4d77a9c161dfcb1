import { readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { sql } from 'kysely';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connect } from '../../src/classroom/api/database/open.ts';
import { databaseFile } from '../../src/classroom/api/database/sqlite.ts';
import { START, startClassroom } from './support/in-process.ts';
import { classWith } from './support/school.ts';
import { CLUSTER } from './support/storage.ts';

const { db, server, clock, storage, teacher } = await startClassroom();

describe.skipIf(CLUSTER)('on SQLite', () => {
  const file = databaseFile(storage.data);
  const pragma = async (name: string) =>
    Object.values((await sql.raw<object>(`pragma ${name}`).execute(db)).rows[0]!)[0];
  function otherProgram(): Sqlite.Database {
    const other = new Sqlite(file);
    onTestFinished(() => void other.close());
    return other;
  }

  test('a commit is flushed in full, and SQLite never waits by itself, which would stop the process', async () => {
    // 2 is `full`.
    expect([await pragma('synchronous'), await pragma('fullfsync'), await pragma('busy_timeout')]).toEqual([2, 1, 0]);
  });

  test('a student is deleted while another program reads, and leaves the files once it has finished', async () => {
    const { classId, two, item } = await classWith(teacher);
    const { id } = await teacher.ok('POST', `/teach/classes/${classId}/students`, { lastName: 'Unmistakable' });
    const isInFiles = () => [file, `${file}-wal`].some((path) => readFileSync(path).includes('Unmistakable'));
    const reader = otherProgram().exec('begin; select * from student');

    await teacher.ok('DELETE', `/teach/students/${id}`);
    expect((await two.answer(item, 'width', '0.4')).status).toBe(200);
    expect(isInFiles()).toBe(true);
    reader.exec('commit');
    await expect.poll(isInFiles, { timeout: 30_000 }).toBe(false);
  });

  test('while another program holds the write lock, answers are still timed as they arrive', async () => {
    const { one, two, item } = await classWith(teacher, { due: '2027-03-27T12:01' });
    const writer = otherProgram().exec('begin immediate');
    let arrived = 0;
    server.on('request', (request) => request.on('end', () => arrived++));
    const replies = [one.answer(item, 'width', '0.4'), two.answer(item, 'width', '0.4')];
    await expect.poll(() => arrived, { timeout: 10_000 }).toBe(2);
    clock.now = START + 120_000;
    writer.exec('commit');
    expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([200, 200]);
  });

  test('a lock that is never given back makes a write fail', async () => {
    const { db: hasty } = connect(storage, 50);
    otherProgram().exec('begin immediate');
    await expect(hasty.deleteFrom('draft').execute()).rejects.toThrow('database is locked');
    await hasty.destroy();
  });
});
