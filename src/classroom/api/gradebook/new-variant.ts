/** Giving a student other numbers, and going back to the earlier ones. */
import { gradeExercise } from '../../../core/grading/grade.ts';
import type { Study } from '../../../core/study/study.ts';
import type { OwnItem } from '../assignments/items.ts';
import { audited } from '../audit.ts';
import type { Context, TeacherContext } from '../context.ts';
import { notFound, Refusal } from '../refusal.ts';
import { answersOf, latestOf } from '../work/answers.ts';
import type { WorkKey } from '../work/answers.ts';
import { draftsOf, putDraft } from '../work/drafts.ts';
import { earlierVariantsOf } from '../work/earlier-variants.ts';
import type { SetAside } from '../work/earlier-variants.ts';
import { heldItem, variantOf } from '../work/variant.ts';
import { lockWork, mistakesOf, storedGrade, workOf, workUpdate } from '../work/work.ts';

/** How many draws are tried to find new numbers. With only two variants, they all fail once in 2^40 times. */
const DRAWS = 40;

const numbersOf = ({ variables }: Study): string => [...variables.values()].map((value) => value.toFraction()).join();

/** Archives the work on the present variant, and leaves a blank paper. The student's row must be locked. */
async function setAside({ db, now }: Context, key: WorkKey): Promise<void> {
  const { variant, override, comment, drawnAt } = (await workOf(db, key))!;
  const kept: SetAside = {
    override,
    comment,
    drawnAt,
    answers: await answersOf(db, key),
    drafts: await draftsOf(db, key),
  };
  await db
    .insertInto('earlier_variant')
    .values({ ...key, variant, setAsideAt: now, contents: JSON.stringify(kept) })
    .execute();
  for (const table of ['answer', 'draft'] as const)
    await db.deleteFrom(table).where('itemId', '=', key.itemId).where('studentId', '=', key.studentId).execute();
  await workUpdate(db, key, { score: null, marks: '{}', override: null, comment: '' }).execute();
}

async function drawNewVariant(context: Context, key: WorkKey): Promise<boolean> {
  const { db, now } = context;
  const item = await heldItem(db, key.itemId);
  const had = [await lockWork(db, key), ...(await earlierVariantsOf(db, key))].map(({ variant }) => variant);
  const numbersIn = (variant: number): string => numbersOf(variantOf(item, key.studentId, variant));
  const seen = new Set(had.map(numbersIn));
  if (seen.has('')) return false;
  const first = Math.max(...had) + 1;
  const variant = Array.from({ length: DRAWS }, (_, draw) => first + draw).find((next) => !seen.has(numbersIn(next)));
  if (variant === undefined) return false;
  await setAside(context, key);
  await workUpdate(db, key, { variant, drawnAt: now }).execute();
  return true;
}

/**
 * Within a transaction, gives a student numbers that they have not had, on each item that has some. The other items
 * keep their answers. Gives the ids of the items that changed.
 */
export async function drawNewVariants(context: Context, assignmentId: string, studentId: string): Promise<string[]> {
  const items = await context.db
    .selectFrom('item')
    .select('id')
    .where('assignmentId', '=', assignmentId)
    .orderBy('position')
    .execute();
  const redrawn: string[] = [];
  for (const { id } of items) if (await drawNewVariant(context, { itemId: id, studentId })) redrawn.push(id);
  if (redrawn.length === 0) throw new Refusal('no-other-variant');
  return redrawn;
}

/** Makes an earlier variant the one that counts, with its answers and its override. The present one is set aside. */
export async function restoreVariant(
  context: TeacherContext,
  { id: itemId, classId }: OwnItem,
  studentId: string,
  variant: number,
): Promise<void> {
  const key = { itemId, studentId };
  await audited(context, { action: 'work.variant', classId, studentId, detail: { itemId, variant } }, async (db) => {
    const item = await heldItem(db, itemId);
    if ((await lockWork(db, key)).variant === variant) return;
    const earlier = (await earlierVariantsOf(db, key)).find((other) => other.variant === variant);
    if (!earlier) throw notFound();
    await setAside({ ...context, db }, key);
    await db
      .deleteFrom('earlier_variant')
      .where((row) => row.and({ ...key, variant }))
      .execute();

    const { answers, drafts, override, comment, drawnAt } = earlier;
    for (const [index, answer] of answers.entries())
      await db
        .insertInto('answer')
        .values({ ...key, ...answer, rank: index + 1 })
        .execute();
    for (const [question, text] of Object.entries(drafts)) await putDraft(db, key, question, text);
    // The exercise may have been corrected meanwhile, so the answers are marked again.
    const study = variantOf(item, studentId, variant);
    const marked = gradeExercise(study, latestOf(answers));
    const grade = answers.length > 0 && storedGrade(marked, mistakesOf(study, answers, marked));
    await workUpdate(db, key, { variant, override, comment, drawnAt, ...grade }).execute();
  });
}
