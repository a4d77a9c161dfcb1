/** What a student has typed and not handed in. A draft earns nothing. */
import type { Db } from '../database/tables.ts';
import type { Write } from '../database/write-together.ts';
import type { WorkKey } from './answers.ts';

/** A student's drafts on an item, by question. */
export async function draftsOf(db: Db, { itemId, studentId }: WorkKey): Promise<Record<string, string>> {
  const drafts = await db
    .selectFrom('draft')
    .select(['question', 'text'])
    .where('itemId', '=', itemId)
    .where('studentId', '=', studentId)
    .execute();
  return Object.fromEntries(drafts.map(({ question, text }) => [question, text]));
}

/** Keeps a draft in place of the last one. */
export async function putDraft(db: Db, key: WorkKey, question: string, text: string): Promise<void> {
  await db
    .insertInto('draft')
    .values({ ...key, question, text })
    .onConflict((conflict) => conflict.columns(['itemId', 'studentId', 'question']).doUpdateSet({ text }))
    .execute();
}

/** Forgets a draft, once its question has been answered. */
export const draftRemoval = (db: Db, { itemId, studentId }: WorkKey, question: string): Write =>
  db
    .deleteFrom('draft')
    .where('itemId', '=', itemId)
    .where('studentId', '=', studentId)
    .where('question', '=', question);
