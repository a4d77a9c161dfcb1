/** Grades a student's answers to one variant, carrying their errors forward. */
import { millimetreIn } from '../notation/decimal.ts';
import { attempt } from '../notation/reading.ts';
import { withSizes } from '../solver/chain.ts';
import type { Size } from '../solver/chain.ts';
import { HALF, isZero, sum, ZERO } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import { withoutHalfMicrometre } from '../solver/iso286/classes.ts';
import type { Question, Study } from '../study/study.ts';
import { soughtBy } from './givens.ts';
import type { Claim } from './kind.ts';
import { kindOf } from './kinds.ts';
import { diagnosis, partial } from './mark.ts';
import type { Mark } from './mark.ts';
import { subjectOf } from './subject.ts';

export interface Grade {
  /** From 0 to 1: the marks weighted by the questions' points. */
  score: Exact;
  marks: Map<string, Mark>;
}

interface Graded {
  question: Question;
  mark: Mark;
  answer?: unknown;
}

/** The question as it is with tables that drop the half micrometre of js and JS; undefined if that changes nothing. */
function fromRoundedTables(question: Question, { unit }: Study): Question | undefined {
  const sizes = new Map<string, Size>();
  for (const { name, size } of question.requirement?.links ?? []) {
    const rounded = size.fit && withoutHalfMicrometre(size, millimetreIn(unit));
    if (rounded) sizes.set(name, rounded);
  }
  return sizes.size > 0
    ? ({ ...question, requirement: withSizes(question.requirement!, sizes) } as Question)
    : undefined;
}

function gradeAlone(question: Question, text: string, study: Study): Graded {
  const kind = kindOf(question);
  const reading = attempt(text, () => {
    const answer = kind.read(text, question, study);
    const mark = kind.score(answer, question, study);
    const other = mark.status === 'correct' ? undefined : fromRoundedTables(question, study);
    const otherMark = other && kind.score(answer, other, study);
    return { question, answer, mark: otherMark?.status === 'correct' ? otherMark : mark };
  });
  if (reading.kind === 'read') return reading.value;
  const cause = reading.kind === 'blank' ? diagnosis('blank') : diagnosis(reading.cause.code, [], reading.cause.values);
  return { question, mark: { status: reading.kind, score: ZERO, diagnoses: [cause] } };
}

/** The mark of one answer, without regard to the others. */
export const gradeAnswer = (question: Question, text: string, study: Study): Mark =>
  gradeAlone(question, text, study).mark;

const askedBy = (question: Question): string => `${question.ask} ${'aspect' in question ? question.aspect : ''}`;
const isNumber = (ask: Question['ask']): boolean => ask === 'value' || ask === 'measure';
const isFaulty = ({ mark }: Graded): boolean => mark.status === 'wrong' || mark.status === 'partial';

/** Whether an answer would be right if the chain were the one that the student believes in. */
function followsChain({ question, answer }: Graded, claim: Claim, study: Study): boolean {
  if (claim.kind !== 'chain' || question.ask === 'trace' || !question.requirement) return false;
  const needed = soughtBy(question);
  const names = claim.links.map(({ name }) => name);
  const hasSizes = question.ask === 'equation' || names.every((name) => study.dimensions.has(name));
  if (!hasSizes || names.length === 0 || !needed.every((name) => names.includes(name))) return false;
  const supposed = { ...question, requirement: { ...question.requirement, links: claim.links } } as Question;
  return kindOf(question).score(answer, supposed, study).status === 'correct';
}

/** Half marks for work that is right but for an error already penalised in another question. */
function carry(graded: Graded, all: Graded[], study: Study): Mark {
  const { question, answer, mark } = graded;
  if (!isFaulty(graded) || mark.score.gt(HALF)) return mark;
  const sources = all
    .filter((other) => other.answer !== undefined && subjectOf(other.question) === subjectOf(question))
    .filter((other) => askedBy(other.question) !== askedBy(question))
    // A number is carried only down the page, or two wrong ones would excuse each other.
    .filter((other) => !isNumber(other.question.ask) || all.indexOf(other) < all.indexOf(graded))
    .map((other) => ({ ...other, claims: kindOf(other.question).claims?.(other.answer, other.question, study) ?? [] }));
  const faulty = sources.filter(isFaulty);
  const carried = (ask: Question['ask']): Mark => ({
    ...mark,
    ...partial(
      HALF,
      diagnosis(ask === 'trace' ? 'carried-error/trace' : isNumber(ask) ? 'carried-error/values' : 'carried-error'),
    ),
  });

  const chain = faulty.find(({ claims }) => claims.some((claim) => followsChain(graded, claim, study)));
  if (chain) return carried(chain.question.ask);
  for (const ask of new Set(faulty.map((source) => source.question.ask))) {
    const claims = faulty.filter((source) => source.question.ask === ask).flatMap((source) => source.claims);
    if (claims.length > 0 && kindOf(question).follows?.(answer, claims, question, study)) return carried(ask);
  }
  return mark;
}

/** The marks of a set of answers, by question id. A question without an answer is blank. */
export function gradeExercise(study: Study, answers: ReadonlyMap<string, string>): Grade {
  const all = study.questions.map((question) => gradeAlone(question, answers.get(question.id) ?? '', study));
  const marks = new Map(
    all.map((graded) => {
      // An absurd earlier answer may be too large to follow; the mark then stands as it is.
      const followed = attempt('carry', () => carry(graded, all, study));
      return [graded.question.id, followed.kind === 'read' ? followed.value : graded.mark];
    }),
  );
  const points = sum(study.questions.map((question) => question.points));
  const earned = sum(study.questions.map((question) => question.points.mul(marks.get(question.id)!.score)));
  return { score: isZero(points) ? ZERO : earned.div(points), marks };
}
