/** What a student is told about their answers. Whatever their access does not allow is left out, so it cannot leak. */
import type { Grade } from '../../../core/grading/grade.ts';
import type { Language } from '../../../i18n/language.ts';
import { buildFeedback, wordDiagnoses } from '../../../paper/build-feedback.ts';
import { buildSolution } from '../../../paper/build-help.ts';
import type { Feedback } from '../../../paper/paper.ts';
import type { WorkedSolution } from '../../../paper/paper.ts';
import type { Question, Study } from '../../../core/study/study.ts';
import type { Access } from '../assignments/access.ts';
import { attemptsAt, latestOf } from './answers.ts';
import type { Answer } from './answers.ts';

export interface QuestionProgress {
  /** The answer that counts; empty when there is none. */
  answer: string;
  attempts: number;
  feedback?: Feedback;
  solution?: WorkedSolution;
}

/** Each question of a variant, by id. */
export function progressOf(
  { study, answers, grade }: { study: Study; answers: Answer[]; grade: Grade },
  access: Pick<Access, 'feedback' | 'solutions'>,
  lang: Language,
): Record<string, QuestionProgress> {
  const latest = latestOf(answers);
  function feedbackOn(question: Question, answer: string): Feedback | undefined {
    if (!answer || access.feedback === 'none') return undefined;
    const mark = grade.marks.get(question.id)!;
    // Only full feedback includes counter-examples and budgets, because they reveal the true chain.
    if (access.feedback === 'full') return buildFeedback(mark, answer, question, study, lang);
    const diagnoses = access.feedback === 'explained' ? wordDiagnoses(mark, study, lang) : [];
    return { status: mark.status, score: mark.score.valueOf(), diagnoses };
  }
  return Object.fromEntries(
    study.questions.map((question) => {
      const answer = latest.get(question.id) ?? '';
      const solution = access.solutions ? buildSolution(question, study, lang) : undefined;
      return [
        question.id,
        { answer, attempts: attemptsAt(question.id, answers).size, feedback: feedbackOn(question, answer), solution },
      ];
    }),
  );
}
