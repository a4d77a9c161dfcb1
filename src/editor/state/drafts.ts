/** The drafts in the browser's storage. Every later release must open version 1; what cannot be read is kept. */
import { z } from 'zod';
import { browserStorage } from '../../ui/storage.ts';

export const DRAFTS_KEY = 'maillon.editor';
const VERSION = 1;

const draftsSchema = z.object({
  version: z.literal(VERSION),
  /** The draft on show. */
  text: z.string().optional(),
  /** Whether the draft is an unchanged starting point, which is not worth keeping. */
  isUntouched: z.boolean(),
  /** The drafts that were set aside, the latest first, each with an ISO 8601 time. */
  earlier: z.array(z.object({ text: z.string(), at: z.iso.datetime() })),
});

export type Drafts = z.output<typeof draftsSchema>;
export type StorageTrouble = 'unsaved' | 'newer' | 'damaged';

export const NO_DRAFTS: Drafts = { version: VERSION, isUntouched: true, earlier: [] };

/** The drafts with another on show; one that was worked on is set aside. */
export function started(drafts: Drafts, text: string, now: Date): Drafts {
  const others = drafts.earlier.filter((draft) => draft.text !== text && draft.text !== drafts.text);
  const isOwn = others.length < drafts.earlier.length || drafts.text === text;
  const kept = drafts.text && !drafts.isUntouched && drafts.text !== text ? [drafts.text] : [];
  const earlier = [...kept.map((old) => ({ text: old, at: now.toISOString() })), ...others];
  return { version: VERSION, text, isUntouched: !isOwn, earlier };
}

export interface DraftStore {
  load(): { drafts?: Drafts; trouble?: StorageTrouble };
  /** Saves the drafts, and returns the reason if that fails. */
  save(drafts: Drafts): StorageTrouble | undefined;
}

function dataIn(text: string): { version?: unknown } | undefined {
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The drafts on a storage, which may be blocked or full. */
export function draftStore(storage: () => Storage = browserStorage): DraftStore {
  let lock: StorageTrouble | undefined;
  return {
    load() {
      try {
        const text = storage().getItem(DRAFTS_KEY);
        const data = text === null ? NO_DRAFTS : dataIn(text);
        const { data: drafts } = draftsSchema.safeParse(data);
        lock = drafts ? undefined : Number(data?.version) > VERSION ? 'newer' : 'unsaved';
        if (lock !== 'unsaved') return { drafts, trouble: lock };
        storage().setItem(`${DRAFTS_KEY}.damaged`, text!);
        storage().removeItem(DRAFTS_KEY);
        lock = undefined;
        return { trouble: 'damaged' };
      } catch {
        return { trouble: 'unsaved' };
      }
    },
    save(drafts) {
      try {
        if (!lock) storage().setItem(DRAFTS_KEY, JSON.stringify(drafts));
        return lock;
      } catch {
        return 'unsaved';
      }
    },
  };
}
