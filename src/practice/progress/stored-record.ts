/** A learner's whole record in the browser's storage, where each lesson and each exercise has a key of its own. */
import { browserStorage } from '../../ui/storage.ts';
import { browserStore, parsed, PROGRESS_PREFIX } from '../../player/browser-store.ts';
import { mergeProgress } from '../../player/saved-work.ts';
import type { StorageNotice } from '../../player/saved-work.ts';
import type { LearnerRecord } from './course.ts';
import { LESSON_PREFIX, readMark } from './read-lessons.ts';

const PROBE = 'maillon.probe';
/** About what a few answers take. */
const PROBE_LENGTH = 2000;

/** All that can be read, and what stood in the way. */
export function loadRecord(storage: () => Storage = browserStorage): {
  record: LearnerRecord;
  notices: StorageNotice[];
} {
  const record: LearnerRecord = { lessons: new Map(), exercises: new Map() };
  const notices = new Set<StorageNotice>();
  try {
    const keys = Array.from({ length: storage().length }, (_, index) => storage().key(index)!);
    const named = (prefix: string): string[] =>
      keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
    for (const slug of named(LESSON_PREFIX)) {
      const mark = parsed(storage().getItem(LESSON_PREFIX + slug)!) as { at?: unknown } | null | undefined;
      record.lessons.set(slug, typeof mark?.at === 'string' ? mark.at : '');
    }
    for (const id of named(PROGRESS_PREFIX)) {
      const { progress, notice } = browserStore(id, storage).load();
      if (progress) record.exercises.set(id, progress);
      if (notice) notices.add(notice);
    }
    storage().setItem(PROBE, ' '.repeat(PROBE_LENGTH));
    storage().removeItem(PROBE);
  } catch {
    notices.add('unsaved');
  }
  return { record, notices: [...notices] };
}

/** Adds a record to the one that is stored, and returns how many of its entries could not be kept. */
export function storeRecord({ lessons, exercises }: LearnerRecord, storage: () => Storage = browserStorage): number {
  const writes = [
    ...[...lessons].map(([slug, at]) => () => {
      if (storage().getItem(LESSON_PREFIX + slug) === null) storage().setItem(LESSON_PREFIX + slug, readMark(at));
      return true;
    }),
    ...[...exercises].map(([id, other]) => () => {
      const { progress = other, notice } = browserStore(id, storage).load();
      if (notice === 'newer' || notice === 'unsaved') return false;
      // This writes to storage directly, because the store keeps only the latest variants and attempts.
      storage().setItem(PROGRESS_PREFIX + id, JSON.stringify(mergeProgress(progress, other)));
      return true;
    }),
  ];
  return writes.filter((write) => {
    try {
      return !write();
    } catch {
      return true;
    }
  }).length;
}
