/** Grades a student's answers to one variant, carrying their errors forward. */
import { attempt } from '../notation/reading.ts';
import { isZero, sum, ZERO } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import type { Question, Study } from '../study/study.ts';
import { carry } from './carry.ts';
import type { Graded } from './graded.ts';
import { kindOf } from '../questions/gradings.ts';
import { diagnosis } from './mark.ts';
import type { Mark } from './mark.ts';
import { withOwnRounding } from './own-rounding.ts';
import { withPrintedFigures } from './printed-figures.ts';
import { sayOnce } from './say-once.ts';

export interface Grade {
  /** From 0 to 1: the marks weighted by the questions' points. */
  score: Exact;
  marks: Map<string, Mark>;
}

function score(answer: unknown, question: Question, study: Study): Mark {
  const kind = kindOf(question);
  const mark = kind.score(answer, question, study);
  if (mark.status === 'correct') return mark;
  const others = withPrintedFigures(question, study).map((other) => kind.score(answer, other, study));
  return others.find(({ status }) => status === 'correct') ?? { ...mark, diagnoses: sayOnce(mark.diagnoses) };
}

function gradeAlone(question: Question, text: string, study: Study): Graded {
  const reading = attempt(text, () => {
    const answer = kindOf(question).read(text, question, study);
    return { question, answer, mark: score(answer, question, study) };
  });
  if (reading.kind === 'read') return reading.value;
  const cause = reading.kind === 'blank' ? diagnosis('blank') : diagnosis(reading.cause.code, [], reading.cause.values);
  return { question, mark: { status: reading.kind, score: ZERO, diagnoses: [cause] } };
}

/** The mark of one answer, without regard to the others. */
export const gradeAnswer = (question: Question, text: string, study: Study): Mark =>
  gradeAlone(question, text, study).mark;

/** The marks of a set of answers, by question id. A question without an answer is blank. */
export function gradeExercise(study: Study, answers: ReadonlyMap<string, string>): Grade {
  const all = study.questions.map((question) => gradeAlone(question, answers.get(question.id) ?? '', study));
  // Marks are revised in the order of the questions, so that an accepted or carried result can serve the next one.
  for (const revise of [withOwnRounding, carry]) {
    for (const graded of all) {
      // An absurd earlier answer may be too large to follow; the mark then stands as it is.
      const revised = attempt('carry', () => revise(graded, all, study));
      if (revised.kind === 'read') graded.mark = revised.value;
    }
  }
  const points = sum(study.questions.map((question) => question.points));
  const earned = sum(all.map(({ question, mark }) => question.points.mul(mark.score)));
  const marks = new Map(all.map(({ question, mark }) => [question.id, mark]));
  return { score: isZero(points) ? ZERO : earned.div(points), marks };
}
