/** What a class gets wrong, question by question. */
import { NAME_MARKS } from '../../../i18n/phrase.ts';
import { buildPaper } from '../../../paper/build-paper.ts';
import { buildStudy } from '../../../core/study/build-study.ts';
import type { Context } from '../context.ts';
import type { ItemRow } from '../database/tables.ts';
import { storedFile } from '../exercises/stored-file.ts';
import type { StoredMarks } from '../work/work.ts';

export interface QuestionMistakes {
  id: string;
  prompt: string;
  /** Numbers of students, by the answer that counts. */
  answered: number;
  correct: number;
  /** How many students made each mistake in any attempt, the commonest first. */
  mistakes: { code: string; students: number }[];
}

/** The tally of each question of an item. */
export async function mistakesOn({ db, lang }: Context, item: ItemRow): Promise<QuestionMistakes[]> {
  const works = await db
    .selectFrom('work')
    .innerJoin('student', 'student.id', 'studentId')
    .select('marks')
    .where('itemId', '=', item.id)
    .where('isPreview', '=', 0)
    .execute();
  const all = works.map(({ marks }) => new Map(Object.entries(JSON.parse(marks) as StoredMarks)));
  return buildPaper(buildStudy(storedFile(item.file)), lang).questions.map(({ id, prompt }) => {
    const marks = all.flatMap((student) => student.get(id) ?? []);
    const byCode = Map.groupBy(
      marks.flatMap(({ mistakes }) => mistakes),
      (code) => code,
    );
    return {
      id,
      prompt: NAME_MARKS.reduce((text, mark) => text.replaceAll(mark, ''), prompt),
      answered: marks.length,
      correct: marks.filter(({ status }) => status === 'correct').length,
      mistakes: [...byCode]
        .map(([code, { length }]) => ({ code, students: length }))
        .sort((a, b) => b.students - a.students || a.code.localeCompare(b.code)),
    };
  });
}
