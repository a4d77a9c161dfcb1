/** Ways to answer an exercise without reading it, and what the best mix of them earns. */
import { optionsOf, takesSeveral } from '../../src/core/questions/choice/options.ts';
import { gradeExercise } from '../../src/core/grading/grade.ts';
import { kindOf } from '../../src/core/questions/gradings.ts';
import { linkNamed } from '../../src/core/grading/link-named.ts';
import { optionText } from '../../src/paper/paper-question.ts';
import { ratio } from '../../src/core/solver/exact.ts';
import { directionOf, facesOf, partOf } from '../../src/core/solver/mechanism.ts';
import type { Span } from '../../src/core/solver/mechanism.ts';
import { floorsOf } from '../../src/core/solver/share.ts';
import type { ChoiceQuestion, Question, Study, StudyRequirement } from '../../src/core/study/study.ts';

type Trick<Q = Question> = (question: Q, study: Study) => string;
type Tricks<Ask> = Record<string, Trick<Extract<Question, { ask: Ask }>>>;

const fixed = (...answers: string[]): Record<string, () => string> =>
  Object.fromEntries(answers.map((answer) => [answer, () => answer]));
const each = <T, Q>(values: T[], name: string, trick: (value: T) => Trick<Q>): Record<string, Trick<Q>> =>
  Object.fromEntries(values.map((value) => [`${name} ${value}`, trick(value)]));

const NUMBERS = fixed('0', '0.01', '0.02', '0.05', '0.1', '0.2', '0.3', '0.5', '1', '1.33', '1000', '-1000');

const idsOf = (question: ChoiceQuestion, study: Study): string[] => optionsOf(question, study).map(({ id }) => id);

/** The ids from the longest option to the shortest. */
function byLength(question: ChoiceQuestion, study: Study, lang: 'fr' | 'en'): string[] {
  const lengths = optionsOf(question, study).map((option) => ({
    id: option.id,
    length: optionText(option, question, study, lang).length,
  }));
  return lengths.sort((a, b) => b.length - a.length).map(({ id }) => id);
}

const ticking = (ids: string[], question: ChoiceQuestion, count = 2): string =>
  ids.slice(0, takesSeveral(question) ? count : 1).join(' ; ');

const TRICKS: { [Ask in Question['ask']]: Tricks<Ask> } = {
  trace: { 'straight across': ({ route }) => `${route.from}>${route.to}` },
  equation: {
    ...fixed('0'),
    'the first name': (_, { dimensions }) => [...dimensions.keys()][0] ?? '',
  },
  value: {
    ...NUMBERS,
    ...each(
      ['min', 'max'] as const,
      'the required',
      (side) =>
        ({ requirement }) =>
          `${requirement[side] ?? ''}`,
    ),
  },
  measure: NUMBERS,
  dimension: {
    ...fixed('impossible', '-5', '0.001', '1000'),
    ...each([0, 0.001, 0.02, 0.1], 'the nominal ±', (half) => ({ unknown }, { dimensions }) => {
      const nominal = dimensions.get(unknown)!.size.nominal.valueOf();
      return half ? `${nominal} ±${half}` : `${nominal}`;
    }),
  },
  allocation: {
    ...fixed('impossible'),
    ...each([0.000001, 0.001, 0.005, 0.01, 0.02, 0.05, 0.1], 'all at', (share) => (question) => {
      return `${question.free.join(' = ')} = ${share}`;
    }),
    ...each([0.000001, 0.001, 0.01], 'the floors, or else', (least) => ({ requirement, free }) => {
      return [...floorsOf(requirement, free)]
        .map(([name, floor]) => `${name} = ${floor.valueOf() || least}`)
        .join(' ; ');
    }),
  },
  choice: {
    ...each(
      [0, 1, 2],
      'from option',
      (first) => (question, study) => ticking(idsOf(question, study).slice(first), question),
    ),
    ...each([3, 4, 99], 'the first', (count) => (question, study) => ticking(idsOf(question, study), question, count)),
    'the last': (question, study) => ticking(idsOf(question, study).reverse(), question),
    ...each(['fr', 'en'] as const, 'the longest in', (lang) => (question, study) => {
      return ticking(byLength(question, study, lang), question);
    }),
    'the shortest': (question, study) => ticking(byLength(question, study, 'en').reverse(), question),
  },
};

/** One arrow across the part that a condition starts or ends on, to its farthest face. */
function oneArrow({ route }: StudyRequirement, study: Study, end: 'from' | 'to'): Span {
  const faces = facesOf(study.mechanism!);
  const start = faces.get(route![end])!;
  const distance = (position: number): number => Math.abs(position - start.position);
  const [far] = [...faces.values()]
    .filter(({ part, axis }) => part === start.part && axis === start.axis)
    .sort((a, b) => distance(b.position) - distance(a.position));
  return end === 'from' ? { from: start.id, to: far!.id } : { from: far!.id, to: start.id };
}

/** A chain of one link, and every later answer worked out from it without a fault. */
const oneLink =
  (end: 'from' | 'to'): Trick =>
  (question, study) => {
    const { requirement } = question;
    if (!requirement || requirement.links[0]!.name === requirement.name) return '';
    const arrow = requirement.route && oneArrow(requirement, study, end);
    if (question.ask === 'trace') return `${arrow!.from}>${arrow!.to}`;
    const name = arrow ? requirement.route!.linkNames.get(partOf(arrow.from))! : [...study.dimensions.keys()][0]!;
    const link = linkNamed(name, ratio(arrow ? directionOf(facesOf(study.mechanism!), arrow) : 1), study);
    const sought = 'free' in question ? question.free : 'unknown' in question ? [question.unknown] : [];
    const needsNumbers = question.ask !== 'equation';
    if (sought.some((other) => other !== name) || (needsNumbers && link.size.bare && sought.length === 0)) return '';
    // These keys are not drawn from the chain, and a blind student does not have them.
    if (question.ask === 'choice' && question.about !== 'met' && question.about !== 'fit') return '';
    return kindOf(question).key(
      { ...question, requirement: { ...requirement, links: [link] } } as Question,
      study,
      'en',
    );
  };

/** A value far too large or too small, then the verdict that would follow from it. */
const extreme =
  (value: string, verdicts: string[]): Trick =>
  (question, study) =>
    question.ask === 'choice'
      ? (idsOf(question, study).find((id) => verdicts.includes(id)) ?? '')
      : question.ask === 'value' || question.ask === 'measure'
        ? value
        : '';

interface Play {
  trick: Trick;
  nameFor(question: Question): string;
}

const MOST_TRICKS = Math.max(...Object.values(TRICKS).map((tricks) => Object.keys(tricks).length));

/** Each play answers a whole paper. Tricks that rest on no other answer are played side by side. */
const PLAYS: Play[] = [
  ...Array.from({ length: MOST_TRICKS }, (_, index): Play => {
    const entryFor = ({ ask }: Question): [string, Trick] =>
      (Object.entries(TRICKS[ask])[index] ?? ['nothing', () => '']) as [string, Trick];
    return {
      trick: (question, study) => entryFor(question)[1](question, study),
      nameFor: (question) => entryFor(question)[0],
    };
  }),
  ...Object.entries({
    'one link from the origin': oneLink('from'),
    'one link to the tip': oneLink('to'),
    'huge, so too large': extreme('1000', [
      'too-large',
      'clearance',
      'refused',
      'off-and-scattered',
      'outside',
      'not-met',
    ]),
    'negative, so too small': extreme('-1000', ['too-small', 'interference', 'refused', 'off-centre']),
    'zero, so accepted': extreme('0', ['too-small', 'accepted', 'inside']),
  }).map(([name, trick]) => ({ trick, nameFor: () => name })),
];

/** The questions that a student can tell apart without reading them, and so may treat with different tricks. */
function familyOf(question: Question): string {
  if (question.ask === 'dimension') return question.twoSided ? 'size' : 'limit';
  return question.ask === 'choice'
    ? `choice ${question.about ?? (takesSeveral(question) ? 'several' : 'one')}`
    : question.ask;
}

export interface BestMix {
  /** The mean score of the papers, from 0 to 1. */
  score: number;
  /** The best trick for each family of questions, with its part of that score. */
  tricks: Map<string, { trick: string; score: number }>;
}

/** The best trick for each family of questions, chosen with hindsight over all the papers. */
export function bestMix(papers: Study[]): BestMix {
  const tricks: BestMix['tricks'] = new Map();
  for (const { trick, nameFor } of PLAYS) {
    const earned = new Map<string, { trick: string; score: number }>();
    for (const study of papers) {
      const { questions } = study;
      const { marks } = gradeExercise(
        study,
        new Map(questions.map((question) => [question.id, trick(question, study)])),
      );
      const whole = questions.reduce((total, { points }) => total + points.valueOf(), 0) * papers.length;
      for (const question of questions) {
        const before = earned.get(familyOf(question))?.score ?? 0;
        const score = before + marks.get(question.id)!.score.mul(question.points).valueOf() / whole;
        earned.set(familyOf(question), { trick: nameFor(question), score });
      }
    }
    for (const [family, found] of earned) if (found.score > (tricks.get(family)?.score ?? 0)) tricks.set(family, found);
  }
  return { score: [...tricks.values()].reduce((total, { score }) => total + score, 0), tricks };
}
