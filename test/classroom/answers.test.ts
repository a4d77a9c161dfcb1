import { describe, expect, test } from 'vitest';
import { startClassroom } from './support/in-process.ts';
import { classWith, EQUATION, EXERCISE, maxFor, RULES } from './support/school.ts';

const { origin, clock, db, teacher } = await startClassroom();
const DUE = { due: '2027-03-28T18:00' };
/** 18:00 in Paris on the first day of summer time is 16:00 UTC; the day before it would be 17:00. */
const DEADLINE = Date.parse('2027-03-28T16:00Z');

describe('attempts', async () => {
  const { one, two, three, item } = await classWith(teacher);

  test('a double click, a retry and the same answer again cost one', async () => {
    const replies = await Promise.all([
      one.answer(item, 'max', '5', 'click'),
      one.answer(item, 'max', '5', 'click'),
      one.answer(item, 'max', ' 5 '),
    ]);
    expect(replies.map(({ body }) => body.questions.max.attempts)).toEqual([1, 1, 1]);
  });

  test('the same answer spaced differently costs no second one', async () => {
    const school = await classWith(teacher);
    await school.one.answer(school.item, 'max', '5+1 mm');
    const { body } = await school.one.answer(school.item, 'max', '5 + 1mm');
    expect(body.questions.max.attempts).toBe(1);
  });

  test('a late copy of an old request does not replace a newer answer', async () => {
    await one.answer(item, 'width', '1', 'first');
    await one.answer(item, 'width', '0,4');
    expect((await one.answer(item, 'width', '1', 'first')).body.questions.width).toMatchObject({
      answer: '0,4',
      attempts: 2,
    });
  });

  test('going back to an earlier answer costs none', async () => {
    for (const text of ['1', '2']) await two.answer(item, 'width', text);
    expect((await two.answer(item, 'width', '1')).body.questions.width).toMatchObject({ answer: '1', attempts: 2 });
  });

  test.each([
    ['', 'blank'],
    ['1.250,5', 'unreadable'],
  ])('%j is explained and costs none', async (text, status) => {
    const { unread, questions } = (await two.answer(item, 'max', text)).body;
    expect([unread.status, questions.max.attempts]).toEqual([status, 0]);
  });

  test('twenty parallel answers use exactly the three that are allowed', async () => {
    const replies = await Promise.all(Array.from({ length: 20 }, (_, n) => three.answer(item, 'max', `${n}`)));
    expect(replies.map(({ status }) => status).sort()).toEqual([...Array(3).fill(200), ...Array(17).fill(409)]);
    expect((await teacher.ok('GET', `/teach/items/${item}/students/${three.id}`)).history).toHaveLength(3);
  });
});

test('a draft comes back on another computer, earns nothing, and goes once it is handed in', async () => {
  const { one, item, marks } = await classWith(teacher);
  await one.client.ok('PUT', `/class/items/${item}/draft`, { question: 'width', text: '0,4' });
  expect((await one.client.ok('GET', `/class/items/${item}`)).drafts).toEqual({ width: '0,4' });
  expect((await marks())[0]).toBeNull();
  await one.answer(item, 'width', '0,4');
  expect((await one.client.ok('GET', `/class/items/${item}`)).drafts).toEqual({});
});

test('a classmate neither sees a draft, nor removes it by answering', async () => {
  const { one, two, item } = await classWith(teacher);
  await one.client.ok('PUT', `/class/items/${item}/draft`, { question: 'width', text: '0,' });
  expect((await two.client.ok('GET', `/class/items/${item}`)).drafts).toEqual({});
  await two.answer(item, 'width', '0,4');
  expect((await one.client.ok('GET', `/class/items/${item}`)).drafts).toEqual({ width: '0,' });
});

test('a value that follows from a wrong equation earns half, until the equation is mended', async () => {
  const { one, item, marks } = await classWith(teacher);
  // A2 max − A1 max = 1000.2 − (a + 0.1), which is 0.2 under the key.
  await one.answer(item, 'max', maxFor(await one.sizeOn(item), -0.2));
  const wrong = await one.answer(item, 'equation', 'Ja max = A2 max - A1 max');
  expect(wrong.body.questions.max.feedback.score).toBe(0.5);
  const mended = await one.answer(item, 'equation', EQUATION);
  expect(mended.body.questions.max.feedback.score).toBe(0);
  expect((await marks())[0]).toBe(6.67);
});

describe('time', () => {
  test('a deadline on the day that summer time begins holds to the millisecond', async () => {
    const { one, item } = await classWith(teacher, DUE);
    clock.now = DEADLINE;
    expect((await one.answer(item, 'width', '0.4', 'in time')).status).toBe(200);
    clock.now += 1;
    expect((await one.answer(item, 'max', '1')).body.error.code).toBe('closed');
    expect((await one.answer(item, 'width', '0.4', 'in time')).status).toBe(200);
  });

  test('an answer begun before the deadline and finished after it is late', async () => {
    const { one, item } = await classWith(teacher, DUE);
    const bytes = new TextEncoder().encode(JSON.stringify({ question: 'width', text: '0.4', requestId: 'slow' }));
    const { readable, writable } = new TransformStream();
    const writer = writable.getWriter();
    const headers = {
      'content-type': 'application/json',
      'content-length': `${bytes.length}`,
      cookie: [...one.client.cookies][0]!.join('='),
    };
    const reply = fetch(`${origin}/api/class/items/${item}/answers`, {
      method: 'POST',
      headers,
      body: readable,
      duplex: 'half',
    } as RequestInit);
    await writer.write(bytes.slice(0, 5));
    await one.client.ok('GET', '/class/assignments');
    clock.now = DEADLINE + 1;
    await writer.write(bytes.slice(5));
    await writer.close();
    expect((await reply).status).toBe(409);
  });

  test('an hour that the clocks skip is refused, and of one that they repeat a deadline takes the second', async () => {
    const { path, item } = await classWith(teacher);
    const form = { ...RULES, items: [{ id: item, points: 6 }] };
    expect(await teacher.refusal('PUT', path, { ...form, due: '2027-03-28T02:30' })).toBe('skipped-time');
    expect(await teacher.refusal('PUT', path, { ...form, due: '2027-04-31T12:00' })).toBe('no-such-time');
    expect(await teacher.refusal('PUT', path, { ...form, due: '2027-03-27T11:00' })).toBe('due-before-open');
    await teacher.ok('PUT', path, { ...form, due: '2027-10-31T02:30' });
    expect(await teacher.ok('GET', path)).toMatchObject({
      due: '2027-10-31T02:30',
      dueAt: Date.parse('2027-10-31T01:30Z'),
    });
  });

  test('before it opens only the teacher’s preview reaches the paper, and leaves no mark', async () => {
    const { one, item, path, marks } = await classWith(teacher, { opens: '2027-03-27T12:01' });
    expect((await one.client.ok('GET', '/class/assignments')).assignments[0].items).toEqual([]);
    expect(await one.client.refusal('GET', `/class/items/${item}`)).toBe('not-found');

    const previewer = teacher.at(origin);
    await previewer.ok('POST', `${path}/preview`);
    await previewer.ok('POST', `/class/items/${item}/answers`, { question: 'width', text: '0.4', requestId: 'r' });
    expect(await marks()).toEqual([null, null, null]);
    previewer.cookies.delete('maillon.session_token');
    expect(await previewer.refusal('GET', `/class/items/${item}`)).toBe('signed-out');

    clock.now += 60_000;
    await one.client.ok('GET', `/class/items/${item}`);
  });

  test('extra time is for one student, and holds back everybody’s solutions', async () => {
    const { one, two, item, path } = await classWith(teacher, DUE);
    await teacher.ok('PUT', `${path}/students/${two.id}/extra-time`, { minutes: 20 });
    const solution = async () => (await one.client.ok('GET', `/class/items/${item}`)).questions.max.solution;
    clock.now = DEADLINE + 20 * 60_000;
    expect([(await one.answer(item, 'max', '1')).status, (await two.answer(item, 'max', '1')).status]).toEqual([
      409, 200,
    ]);
    expect(await solution()).toBeUndefined();
    clock.now += 1;
    expect((await two.answer(item, 'max', '2')).status).toBe(409);
    expect((await solution()).steps.length).toBeGreaterThan(0);
  });
});

describe('secrecy', () => {
  test.each([
    // feedback, solutions, then what shows while open, after the deadline, and after release
    ['explained', 'never', 'mark why', 'mark why example', 'mark why example'],
    ['verdict', 'after-due', 'mark', 'mark why example solution', 'mark why example solution'],
    ['after-due', 'on-release', '', 'mark why example', 'mark why example solution'],
    ['on-release', 'on-release', '', '', 'mark why example solution'],
  ])(
    'with feedback %s and solutions %s a student sees “%s”, then “%s”, then “%s”',
    async (feedback, solutions, ...expected) => {
      const { one, item, path } = await classWith(teacher, { ...DUE, feedback, solutions });
      const receipt = (await one.answer(item, 'equation', 'Ja max = A2 max - A1 max')).body;
      await teacher.ok('PUT', `/teach/items/${item}/students/${one.id}/override`, { points: 1, comment: 'A comment' });
      expect(receipt.questions).toEqual((await one.client.ok('GET', `/class/items/${item}`)).questions);
      async function shown(): Promise<string> {
        const { feedback: said, solution } = (await one.client.ok('GET', `/class/items/${item}`)).questions.equation;
        const [{ mark, items }] = (await one.client.ok('GET', '/class/assignments')).assignments;
        expect([mark, items[0].earned, items[0].comment]).toEqual(
          said ? [3.33, 1, 'A comment'] : Array(3).fill(undefined),
        );
        return [
          said && 'mark',
          said?.diagnoses.length && 'why',
          said?.counterExample && 'example',
          solution && 'solution',
        ]
          .filter(Boolean)
          .join(' ');
      }
      const seen = [await shown()];
      clock.now = DEADLINE + 1;
      seen.push(await shown());
      await teacher.ok('PUT', `${path}/release`, { released: true });
      expect([...seen, await shown()]).toEqual(expected);
    },
  );

  test('releasing closes the assignment', async () => {
    const { one, item, path } = await classWith(teacher, DUE);
    await teacher.ok('PUT', `${path}/release`, { released: true });
    expect((await one.answer(item, 'width', '0.4')).body.error.code).toBe('closed');
  });

  test('no key, seed or part of a private file is in what a student receives while it is open', async () => {
    const { one, item } = await classWith(teacher, { feedback: 'explained' });
    const received = [
      (await one.answer(item, 'max', '1')).text,
      (await one.answer(item, 'equation', 'Ja max = A2 min - A1 max')).text,
      ...(await Promise.all(
        ['/session', '/class/assignments', `/class/items/${item}`].map(
          async (path) => (await one.client.send('GET', path)).text,
        ),
      )),
    ].join();
    const { seed } = await teacher.ok('GET', `/teach/items/${item}/students/${one.id}`);
    const { salt } = await db.selectFrom('item').select('salt').where('id', '=', item).executeTakeFirstOrThrow();
    const key = String(Number(maxFor(await one.sizeOn(item))));
    for (const secret of [seed, salt, key, 'a private note', '$a', '"variables"'])
      expect(received).not.toContain(secret);
  });

  test('no paper of the bank holds a seed, a hint, a right option, or the chain that it asks for', async () => {
    const bank = (await teacher.ok('GET', '/teach/exercises')).filter(({ origin }: { origin: string }) =>
      origin.startsWith('bank:'),
    );
    const { one, items } = await classWith(teacher, {
      items: bank.map(({ origin }: { origin: string }) => ({ origin, points: 1 })),
    });
    expect(items.length).toBeGreaterThan(10);
    for (const { id } of items) {
      const { text, body } = await one.client.send('GET', `/class/items/${id}`);
      expect(JSON.stringify(body.paper)).not.toMatch(/"(?:seed|hints?|correct|why|solution|variables)":/);
      expect(text).not.toContain((await teacher.ok('GET', `/teach/items/${id}/students/${one.id}`)).seed);
      for (const question of body.paper.questions.filter(({ ask }: { ask: string }) => ask === 'trace')) {
        const { links, loop, equation } = body.paper.requirements.find(
          ({ name }: { name: string }) => name === question.requirement,
        );
        expect([links, loop, equation]).toEqual([undefined, undefined, undefined]);
      }
    }
  });
});

test('an assignment keeps its version, and each student’s numbers, when the file is replaced or deleted', async () => {
  const { one, item, exerciseId } = await classWith(teacher);
  const before = await one.client.ok('GET', `/class/items/${item}`);
  const source = EXERCISE.replace('1000 +0.2/0', '1200 +0.2/0');
  expect(await teacher.ok('POST', '/teach/exercises', { name: 'shim', source })).toMatchObject({
    id: exerciseId,
    replaced: true,
  });
  expect(await teacher.ok('GET', `/teach/items/${item}`)).toEqual({ source: EXERCISE, latest: source });
  await teacher.ok('DELETE', `/teach/exercises/${exerciseId}`);
  expect(await one.client.ok('GET', `/class/items/${item}`)).toEqual(before);
});

test.each([
  [EXERCISE.replace('chain:', 'chian:'), /line 10.*chian/],
  [EXERCISE.replace(/questions:[^]*/, ''), /^This file has no questions/],
  [EXERCISE.replace('within: 0.001', 'within: 5'), /^This exercise would give wrong marks/],
])('a faulty exercise is refused with its cause (%#)', async (source, message) => {
  expect((await teacher.send('POST', '/teach/exercises', { name: 'faulty', source })).body.error.message).toMatch(
    message,
  );
});

test('a student’s list has the soonest due first, each with its own exercises, and none before it opens', async () => {
  const { one, classId, exerciseId, item } = await classWith(teacher, { title: 'No deadline' });
  const items = [{ origin: `own:${exerciseId}`, points: 2 }];
  for (const rules of [
    { title: 'Upcoming', opens: '2027-03-27T12:01', due: '2027-03-30T12:00' },
    { title: 'Soon', due: '2027-03-28T12:00' },
  ])
    await teacher.ok('POST', `/teach/classes/${classId}/assignments`, { ...RULES, items, ...rules });
  await one.answer(item, 'width', '0,4');
  expect((await one.client.ok('GET', '/class/assignments')).assignments).toMatchObject([
    { title: 'Soon', items: [{ points: 2, questions: 3, answered: 0 }] },
    { title: 'Upcoming', items: [] },
    { title: 'No deadline', items: [{ id: item, questions: 3, answered: 1, earned: 2 }] },
  ]);
});
