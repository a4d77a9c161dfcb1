import { colourClasses } from './link-colours.ts';
import { misnamed, proposalOf } from '../core/questions/allocation/proposal.ts';
import { readAllocation } from '../core/questions/allocation/read-allocation.ts';
import type { CounterExample } from '../core/grading/counter-example.ts';
import { calculationOf } from '../core/grading/formula/formula.ts';
import { IMPOSSIBLE } from '../core/grading/impossible.ts';
import { codeOf } from '../core/grading/mark.ts';
import type { Mark } from '../core/grading/mark.ts';
import { wordDiagnosis } from '../i18n/findings.ts';
import type { Language } from '../i18n/language.ts';
import { listOf, NAME_MARKS, phrase } from '../i18n/phrase.ts';
import { COUNTER_EXAMPLES } from '../i18n/questions.ts';
import { traitsOf } from '../core/methods/spreads.ts';
import { formatSize } from '../core/notation/format.ts';
import { byName } from '../core/notation/symbols.ts';
import { extremeSize, worstCaseShare } from '../core/methods/worst-case/limits.ts';
import type { AllocationQuestion, Question, Study } from '../core/study/study.ts';
import { drawnAssembly, produce } from './production.ts';
import type { DrawnCounterExample, Feedback } from './paper.ts';
import { styleOf, typeset } from './typeset.ts';

function drawCounterExample(example: CounterExample, study: Study, lang: Language): DrawnCounterExample {
  const { kind, requirement, side, actual, bound, supposed } = example;
  const { name } = requirement;
  const sizes = listOf(
    supposed.map((link) => `${NAME_MARKS.join(link.name)} = ${formatSize(link.size, lang)}`),
    lang,
  );
  const sentences = [...(supposed.length > 0 ? [COUNTER_EXAMPLES.supposed] : []), COUNTER_EXAMPLES[`${kind}/${side}`]];

  return {
    text: sentences
      .map((message) =>
        phrase(message, { name, aspect: side, actual, bound, sizes }, [], { lang, study, marked: true }),
      )
      .join(' '),
    calculation: typeset(calculationOf(requirement, side), styleOf(study, lang)),
    ...drawnAssembly(requirement, (link) => extremeSize(link, side), kind === 'beyond-requirement', study, lang),
  };
}

/** The result of the student's own tolerances. */
function outcomeOf(
  answer: string,
  isRight: boolean,
  question: AllocationQuestion,
  study: Study,
  lang: Language,
): Pick<Feedback, 'budget' | 'production'> {
  const typed = readAllocation(answer, question, study);
  if (typed === IMPOSSIBLE || misnamed(typed, question, study).length > 0) return {};
  const { shares, requirement } = proposalOf(typed, question);
  if ([...shares.values()].some((share) => share.lte(0))) return {};
  const { links, method } = requirement;
  if (!traitsOf(method).byLimits) return { production: produce(requirement, isRight, study, lang) };
  const classes = colourClasses(study);
  const parts = links.map((link) => ({
    name: link.name,
    colour: classes.get(link.name),
    value: worstCaseShare(link).valueOf(),
    fixed: !shares.has(link.name),
  }));
  return {
    budget: {
      budget: question.budget.valueOf(),
      parts: parts.sort((a, b) => Number(b.fixed) - Number(a.fixed) || byName(a.name, b.name)),
    },
  };
}

/** The diagnoses of a mark, in words. */
export const wordDiagnoses = ({ diagnoses }: Mark, study: Study, lang: Language): Feedback['diagnoses'] =>
  diagnoses.map((found) => ({
    code: codeOf(found),
    text: wordDiagnosis(found, study, lang, true),
    links: found.links,
    faces: found.faces ?? [],
  }));

/** A mark in words and pictures. */
export function buildFeedback(mark: Mark, answer: string, question: Question, study: Study, lang: Language): Feedback {
  const { status, score, counterExample } = mark;
  // A right answer that is off centre has rejects which are not the method's own risk.
  const isFlawless = status === 'correct' && mark.diagnoses.length === 0;
  const isRead = status !== 'blank' && status !== 'unreadable';
  return {
    status,
    score: score.valueOf(),
    diagnoses: wordDiagnoses(mark, study, lang),
    counterExample: counterExample && drawCounterExample(counterExample, study, lang),
    ...(isRead && question.ask === 'allocation' && outcomeOf(answer, isFlawless, question, study, lang)),
  };
}
