import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Outbox } from '../../src/student/outbox.ts';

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
  return { items, network, open: (from = () => storage) => new Outbox('key', courier, from) };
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
