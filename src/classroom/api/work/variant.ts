import { createHmac } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { buildStudy } from '../../../core/study/build-study.ts';
import type { StudyFile } from '../../../core/study/schema/study.ts';
import { StudyError } from '../../../core/study/study-error.ts';
import type { Study } from '../../../core/study/study.ts';
import type { Db, ItemRow } from '../database/tables.ts';
import { storedFile } from '../exercises/stored-file.ts';
import { notFound } from '../refusal.ts';

const DRAWS = 20;

/** Building a variant and its keys is most of the work of marking an answer, and a student gives several in a row. */
const recent = new LRUCache<string, Study>({
  // The size of the cache in kB. As measured, it holds about 750 variants of the bank, and fewer of a long exercise.
  maxSize: 30_000,
  sizeCalculation: ({ dimensions, questions }) => 15 + Math.ceil((dimensions.size * questions.length) / 2),
});

/** Draws a variant. If its numbers cannot be built, the next draw is tried, and finally the file's default variant. */
function drawVariant(file: StudyFile, salt: string, holder: string): Study {
  for (let draw = 0; draw < DRAWS; draw++) {
    try {
      // Marks rest on the variant, so the way its seed is derived must never change.
      return buildStudy(file, `s${createHmac('sha256', salt).update(`${holder} ${draw}`).digest('hex').slice(0, 24)}`);
    } catch (error) {
      if (!(error instanceof StudyError)) throw error;
    }
  }
  return buildStudy(file);
}

/** A student's own variant of an item. `variant` is that of the student's row of `work`, and 0 without one. */
export function variantOf(item: Pick<ItemRow, 'file' | 'salt'>, studentId: string, variant: number): Study {
  const holder = variant > 0 ? `${studentId}/${variant}` : studentId;
  const [file, key] = [storedFile(item.file), `${item.salt} ${holder}`];
  const known = recent.get(key);
  const study = known?.file === file ? known : drawVariant(file, item.salt, holder);
  recent.set(key, study);
  return study;
}

/** What an item's variants are built from. No regrade can replace it until the transaction ends. */
export const heldItem = (db: Db, id: string): Promise<Pick<ItemRow, 'file' | 'salt'>> =>
  db.selectFrom('item').select(['file', 'salt']).where('id', '=', id).forShare().executeTakeFirstOrThrow(notFound);
