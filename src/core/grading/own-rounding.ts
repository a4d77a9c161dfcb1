/** Full marks for a result worked out from the student's own rounded values, once those have been accepted. */
import type { Aspect } from '../notation/symbols.ts';
import { mixBatches, resultantBatch } from '../solver/batch.ts';
import { toleranceOf } from '../solver/chain.ts';
import type { Link } from '../solver/chain.ts';
import { isPositive, larger, ZERO } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import { knownSigma } from '../solver/scatter.ts';
import type { Question, Study, StudyBatch } from '../study/study.ts';
import { askAlike, claimsOf, isFaulty, isNumber } from './graded.ts';
import type { Graded } from './graded.ts';
import { kindOf } from '../questions/gradings.ts';
import { questionTraits } from '../questions/traits.ts';
import { correct, diagnosis } from './mark.ts';
import type { Mark } from './mark.ts';
import { subjectOf } from './subject.ts';
import { claimedValue } from '../questions/value/follow-claims.ts';

/** The student's accepted value for a quantity of a link or a batch. */
type Own = (name: string, aspect: Aspect) => Exact | undefined;

/** A link whose model gives exactly the student's σ. */
function ownLink(link: Link, own: Own): Link {
  const [sigma, tolerance] = [own(link.name, 'sigma'), toleranceOf(link.size)];
  if (!sigma || !isPositive(sigma) || !isPositive(tolerance) || knownSigma(link.model)) return link;
  return { ...link, model: { kind: 'centred', q: tolerance.div(sigma).div(2) } };
}

/** A mix or an assembly, made again from its batches as the student found them. */
function ownBatch(batch: StudyBatch, own: Own): StudyBatch {
  const { origin } = batch;
  if (origin.kind !== 'mix' && origin.kind !== 'assembled') return batch;
  const asFound = (source: StudyBatch): StudyBatch => {
    const offset = own(source.name, 'offset') ?? own(source.name, 'mean')?.sub(source.target) ?? source.offset;
    const fromInertia = own(source.name, 'inertia')?.pow(2).sub(offset.pow(2));
    const variance = fromInertia ?? own(source.name, 'sigma')?.pow(2) ?? source.variance;
    return { ...source, offset, variance: larger(ZERO, variance) };
  };
  const combined = (of: (source: StudyBatch) => StudyBatch): Pick<StudyBatch, 'offset' | 'variance'> =>
    origin.kind === 'mix'
      ? mixBatches(origin.parts.map(({ source, weight }) => ({ batch: of(source), share: weight })))
      : resultantBatch(origin.parts.map(({ source, weight }) => ({ batch: of(source), coefficient: weight })));
  const [found, exact] = [combined(asFound), combined((source) => source)];
  return { ...batch, offset: batch.offset.add(found.offset).sub(exact.offset), variance: found.variance };
}

/** The question as it is with the student's values for the links or batches that its subject is made of. */
function ownQuestion(question: Question, own: Own): Question {
  const { requirement, batch } = question;
  if (batch) return { ...question, batch: ownBatch(batch, own) } as Question;
  if (!requirement) return question;
  const links = requirement.links.map((link) => ownLink(link, own));
  const isSame = links.every((link, index) => link === requirement.links[index]);
  return isSame ? question : ({ ...question, requirement: { ...requirement, links } } as Question);
}

/** The mark of an answer once the student's own accepted values are taken as exact. */
export function withOwnRounding(graded: Graded, all: readonly Graded[], study: Study): Mark {
  const { question, answer, mark } = graded;
  if (!isFaulty(graded) || ['drawing', 'formula'].includes(questionTraits(question).answer)) return mark;
  const subject = subjectOf(question);
  const accepted = all.filter((other) => other.mark.status === 'correct' && isNumber(other.question));
  const about = (name: string | undefined): Graded[] => accepted.filter((other) => subjectOf(other.question) === name);
  const claimsIn = (some: Graded[]): ReturnType<typeof claimsOf> => some.flatMap((other) => claimsOf(other, study));

  const kind = kindOf(question);
  const supposed = ownQuestion(question, (name, aspect) =>
    name === subject ? undefined : claimedValue(claimsIn(about(name)), aspect, study),
  );
  // The student may have used all their results, or one of them with the others unrounded.
  const claims = claimsIn(about(subject).filter((other) => !askAlike(other.question, question)));
  const uses = claims.length > 1 ? [claims, ...claims.map((claim) => [claim])] : claims.map((claim) => [claim]);
  const isRight =
    (supposed !== question && kind.score(answer, supposed, study).status === 'correct') ||
    uses.some((used) => kind.follows?.(answer, used, question, study));
  return isRight ? correct(diagnosis('own-rounding')) : mark;
}
