import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Outbox } from '../../src/classroom/student/outbox.ts';
import type { Courier } from '../../src/classroom/student/outbox.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp() {
  const items = new Map<string, string>();
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  } as Storage;
  const network = { isUp: true, sent: [] as string[] };
  async function send(line: string): Promise<void> {
    network.sent.push(line);
    if (!network.isUp) throw new Error('offline');
  }
  const courier = {
    onChange() {},
    draft: (_: string, text: string) => send(`draft ${text}`),
    answer: ({ requestId }: { requestId: string }) => send(`answer ${requestId}`),
  };
  return {
    items,
    network,
    open: (from = () => storage, other: Partial<Courier> = {}) => new Outbox('key', { ...courier, ...other }, from),
  };
}

test('typing is sent once it pauses, and then leaves nothing in the browser', async () => {
  const { items, network, open } = setUp();
  const outbox = open();
  for (const text of ['0', '0,', '0,4']) outbox.type('q', text);
  expect(items.get('key')).toBe('{"version":1,"drafts":{"q":"0,4"}}');
  await vi.runAllTimersAsync();
  expect([network.sent, outbox.state, items.size]).toEqual([['draft 0,4'], 'saved', 0]);
});

test('an answer is sent again under the same id until it arrives, and a second click adds none', async () => {
  const { network, open } = setUp();
  const outbox = open();
  network.isUp = false;
  outbox.submit('q', '0,4');
  outbox.submit('q', '0,4');
  await vi.advanceTimersByTimeAsync(2500);
  expect(outbox.state).toBe('retrying');
  network.isUp = true;
  await vi.runAllTimersAsync();
  expect(network.sent.filter((line) => line.startsWith('answer'))).toEqual(Array(3).fill(network.sent[0]));
  expect(outbox.state).toBe('saved');
});

test('what was typed offline is there at the next visit', async () => {
  const { network, open } = setUp();
  network.isUp = false;
  const outbox = open();
  outbox.type('q', 'Ja = A2');
  outbox.close();
  await vi.runAllTimersAsync();
  expect([...open().drafts]).toEqual([['q', 'Ja = A2']]);
});

test('drafts reach the server when storage is blocked', async () => {
  const { network, open } = setUp();
  open(() => {
    throw new Error('blocked');
  }).type('q', '1');
  await vi.runAllTimersAsync();
  expect(network.sent).toEqual(['draft 1']);
});

test('answers submitted offline outlive the page, and go in order with the time that each has waited', async () => {
  const { items, network, open } = setUp();
  network.isUp = false;
  const first = open();
  first.submit('q', '0,2');
  vi.advanceTimersByTime(60_000);
  first.submit('q', '0,4');
  await first.close();
  const ids = first.answers.map(({ requestId }) => requestId);
  vi.advanceTimersByTime(600_000);

  const answers = [];
  await open(undefined, { answer: async (submission) => void answers.push(submission), draft: async () => {} }).send();
  expect(answers).toEqual([
    { question: 'q', text: '0,2', requestId: ids[0], waited: 660_000 },
    { question: 'q', text: '0,4', requestId: ids[1], waited: 600_000 },
  ]);
  expect(items.size).toBe(0);
});

test('a clock that was put back gives no negative wait, and a damaged answer costs no draft', async () => {
  const { items, open } = setUp();
  const answers = [null, { question: 'q', text: '1', requestId: 'r', pressedAt: Date.now() + 5000 }, { text: 2 }];
  items.set('key', JSON.stringify({ version: 1, drafts: { other: '2' }, answers }));
  const sent = [];
  await open(undefined, {
    answer: async ({ waited }) => void sent.push(waited),
    draft: async (_, text) => void sent.push(text),
  }).send();
  expect(sent).toEqual([0, '2']);
});

test('a draft that a closed paper refuses is sent once, and stays in the browser', async () => {
  const { open } = setUp();
  const draft = vi.fn(async () => 'keep' as const);
  const outbox = open(undefined, { draft });
  outbox.type('q', '0,4');
  await vi.runAllTimersAsync();
  expect([draft.mock.calls.length, outbox.state, [...open().drafts]]).toEqual([1, 'saved', [['q', '0,4']]]);
});
