/** The work that a student did on an item before being given other numbers. It is kept whole, and earns nothing. */
import type { Db, WorkRow } from '../database/tables.ts';
import type { Answer, WorkKey } from './answers.ts';

/** The work on an earlier variant, as it is stored in JSON. */
export interface SetAside extends Pick<WorkRow, 'override' | 'comment' | 'drawnAt'> {
  answers: Answer[];
  drafts: Record<string, string>;
}

export interface EarlierVariant extends SetAside {
  variant: number;
  setAsideAt: number;
}

/** A student's earlier variants of an item, in the order in which they were drawn. */
export async function earlierVariantsOf(db: Db, { itemId, studentId }: WorkKey): Promise<EarlierVariant[]> {
  const rows = await db
    .selectFrom('earlier_variant')
    .select(['variant', 'setAsideAt', 'contents'])
    .where('itemId', '=', itemId)
    .where('studentId', '=', studentId)
    .orderBy('variant')
    .execute();
  return rows.map(({ contents, ...row }) => ({ ...row, ...(JSON.parse(contents) as SetAside) }));
}
