/** Half marks for work that is right but for an error already penalised in another question on the same subject. */
import { HALF, isPositive } from '../solver/exact.ts';
import type { Question, Study } from '../study/study.ts';
import { soughtBy } from './givens.ts';
import { askAlike, claimsOf, isFaulty, isNumber } from './graded.ts';
import type { Graded } from './graded.ts';
import type { Claim } from '../questions/parts/grading.ts';
import { kindOf } from '../questions/gradings.ts';
import { questionTraits } from '../questions/traits.ts';
import { codeOf, diagnosis, partial } from './mark.ts';
import type { Mark } from './mark.ts';
import { subjectOf } from './subject.ts';

/** The findings on an equation that has every link, but applies one misconception to all of them. */
const SLIPS = ['wrong-method', 'swapped-limit', 'subtracted-tolerances', 'missing-limit', 'wrong-quantity'];

const isAbsurd = ({ diagnoses }: Mark): boolean => diagnoses.some((found) => codeOf(found) === 'not-positive');

/** Whether a wrong answer may be carried forward: it earned some marks or shows a known mistake. A guess may not. */
function isWork({ question, mark }: Graded): boolean {
  if (isPositive(mark.score)) return true;
  const codes = mark.diagnoses.map(codeOf);
  if (isNumber(question)) return !isAbsurd(mark) && !codes.includes('wrong-value');
  return codes.every((code) => SLIPS.includes(code));
}

/** Whether an answer would be right if the chain were the one that the student believes in. */
function followsChain({ question, answer }: Graded, claim: Claim, study: Study): boolean {
  const form = questionTraits(question).answer;
  if (claim.kind !== 'chain' || form === 'drawing' || !question.requirement) return false;
  const names = claim.links.map(({ name }) => name);
  const hasSizes = form === 'formula' || names.every((name) => study.dimensions.has(name));
  if (!hasSizes || !soughtBy(question).every((name) => names.includes(name))) return false;
  const supposed = { ...question, requirement: { ...question.requirement, links: claim.links } } as Question;
  return kindOf(question).score(answer, supposed, study).status === 'correct';
}

/** The mark of an answer once the student's own wrong chain, equations and values are taken as given. */
export function carry(graded: Graded, all: readonly Graded[], study: Study): Mark {
  const { question, answer, mark } = graded;
  if (!isFaulty(graded) || mark.score.gt(HALF) || isAbsurd(mark)) return mark;
  const sources = all
    .filter((other) => isFaulty(other) && isWork(other))
    .filter((other) => subjectOf(other.question) === subjectOf(question) && !askAlike(other.question, question))
    // A wrong number is carried only to later questions, or two wrong numbers could each justify the other.
    .filter((other) => !isNumber(other.question) || all.indexOf(other) < all.indexOf(graded))
    .map((other) => ({ from: other.question, claims: claimsOf(other, study) }));
  const carried = (from: Question): Mark => {
    const finding =
      questionTraits(from).answer === 'drawing'
        ? 'carried-error/trace'
        : isNumber(from)
          ? 'carried-error/values'
          : undefined;
    return { ...mark, ...partial(HALF, diagnosis(finding ?? 'carried-error')) };
  };

  const chain = sources.find(({ claims }) => claims.some((claim) => followsChain(graded, claim, study)));
  if (chain) return carried(chain.from);
  for (const ask of new Set(sources.map(({ from }) => from.ask))) {
    const alike = sources.filter(({ from }) => from.ask === ask);
    const claims = alike.flatMap((source) => source.claims);
    if (kindOf(question).follows?.(answer, claims, question, study)) return carried(alike[0]!.from);
  }
  return mark;
}
