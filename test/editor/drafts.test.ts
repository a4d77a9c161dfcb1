import { expect, test } from 'vitest';
import { DRAFTS_KEY, draftStore, NO_DRAFTS, started } from '../../src/editor/state/drafts.ts';
import { retyped } from '../../src/editor/state/typing.ts';
import { historyOf, undone } from '../../src/ui/undo.ts';

const NOW = new Date('2026-01-05T10:00:00Z');
const WORKED = { ...NO_DRAFTS, text: 'mine', isUntouched: false };

function storeWith(saved: string, isFull = false) {
  const items = new Map([[DRAFTS_KEY, saved]]);
  const storage = {
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => items.delete(key),
    setItem(key: string, value: string) {
      if (isFull) throw new DOMException('', 'QuotaExceededError');
      items.set(key, value);
    },
  };
  return { items, store: draftStore(() => storage as unknown as Storage) };
}

test('version 1 opens', () => {
  const saved = '{"version":1,"text":"a","isUntouched":false,"earlier":[{"text":"b","at":"2026-01-05T10:00:00.000Z"}]}';
  expect(storeWith(saved).store.load()).toEqual({ drafts: JSON.parse(saved) });
});

test('a draft that was worked on outlives any number of new starts, and an untouched one does not', () => {
  const drafts = ['first', 'second', 'third'].reduce(
    (last, text) => started(last, text, NOW),
    WORKED as typeof NO_DRAFTS,
  );
  expect(drafts).toMatchObject({ text: 'third', earlier: [{ text: 'mine', at: NOW.toISOString() }] });
});

test('a reopened draft leaves the list, and goes back to it at the next start', () => {
  const reopened = started(started(WORKED, 'other', NOW), 'mine', NOW);
  expect(reopened.earlier).toEqual([]);
  expect(started(reopened, 'other', NOW).earlier).toMatchObject([{ text: 'mine' }]);
});

test.each([
  ['of a newer release', '{"version":2}', false, 'newer'],
  ['that are damaged and cannot be set aside', '{"vers', true, 'unsaved'],
])('drafts %s are never overwritten', (_, saved, isFull, trouble) => {
  const { items, store } = storeWith(saved, isFull);
  expect([store.load().trouble, store.save(WORKED), items.get(DRAFTS_KEY)]).toEqual([trouble, trouble, saved]);
});

test.each(['{"vers', 'null', '{"version":1,"text":3}'])('the damaged drafts %s are set aside', (saved) => {
  const { items, store } = storeWith(saved);
  expect([store.load().trouble, store.save(WORKED)]).toEqual(['damaged', undefined]);
  expect([items.get(`${DRAFTS_KEY}.damaged`), store.load().drafts]).toEqual([saved, WORKED]);
});

test('a full or blocked storage says so', () => {
  expect(storeWith(JSON.stringify(NO_DRAFTS), true).store.save(WORKED)).toBe('unsaved');
  const blocked = draftStore(() => {
    throw new DOMException('', 'SecurityError');
  });
  expect([blocked.load().trouble, blocked.save(WORKED)]).toEqual(['unsaved', 'unsaved']);
});

test.each([
  ['a paste over everything', 'x'.repeat(2_000_000)],
  ['a paste of the same length', 'b: 34'],
  ['a deletion of everything', ''],
])('undoing %s gives back what was typed just before', (_, text) => {
  const history = ['a: 1', 'a: 13', 'a: 1', 'a: 12', text].reduce(retyped, historyOf('a: '));
  expect(undone(history).present).toBe('a: 12');
  expect(undone(undone(history)).present).toBe('a: ');
});
