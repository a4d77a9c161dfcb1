import { request } from 'node:http';
import { expect, test } from 'vitest';
import { waitingLine } from '../../src/classroom/api/http/waiting-line.ts';
import { START, startClassroom } from './support/in-process.ts';
import { classWith } from './support/school.ts';

const { server, origin, clock, db, teacher } = await startClassroom();

test('answers that have arrived by the deadline are on time, however long those before them take', async () => {
  const { one, item } = await classWith(teacher, { due: '2027-03-27T12:01', attempts: null });
  const cookie = [...one.client.cookies].map((pair) => pair.join('=')).join('; ');
  // Marking the first answer takes until after the deadline. Each answer comes on a new connection.
  server.once('request', (_, response) => response.on('finish', () => (clock.now = START + 120_000)));
  const statuses = Array.from({ length: 30 }, (_, n) => {
    const options = { method: 'POST', agent: false, headers: { cookie, 'content-type': 'application/json' } };
    return new Promise((resolve) =>
      request(`${origin}/api/class/items/${item}/answers`, options, (reply) => resolve(reply.resume().statusCode)).end(
        JSON.stringify({ question: 'max', text: `${n}`, requestId: `${n}` }),
      ),
    );
  });
  expect(await Promise.all(statuses)).toEqual(Array(30).fill(200));
  expect(clock.now).toBe(START + 120_000);
  expect(await db.selectFrom('answer').select('at').execute()).toEqual(Array(30).fill({ at: START }));
});

test('requests that never end do not hold the line, which keeps its order', async () => {
  const inTurn = waitingLine();
  const started: number[] = [];
  for (let n = 0; n < 20; n++) void inTurn(() => new Promise(() => started.push(n)));
  await inTurn(async () => void started.push(20));
  expect(started).toEqual([...Array(21).keys()]);
});

test('a line of ten thousand turns the next request away, and serves the others', async () => {
  const inTurn = waitingLine();
  const results = await Promise.allSettled(Array.from({ length: 10_001 }, () => inTurn(async () => {})));
  expect(results.findIndex(({ status }) => status === 'rejected')).toBe(10_000);
  expect(results.at(-1)).toMatchObject({ reason: { code: 'busy' } });
});
