import { colourClasses, linkColours } from './link-colours.ts';
import { candidateLinks } from '../core/grading/candidate-links.ts';
import { equationOf } from '../core/grading/formula/formula.ts';
import { givenDimensions, soughtBy } from '../core/grading/givens.ts';
import type { Language, Message } from '../i18n/language.ts';
import { authorText, phrase } from '../i18n/phrase.ts';
import { GIVENS, MODELS } from '../i18n/questions.ts';
import { formatNumber, formatSize } from '../core/notation/format.ts';
import { printEquation } from '../core/notation/print-equation.ts';
import type { Values } from '../core/notation/reading.ts';
import type { Dimension, Size } from '../core/solver/chain.ts';
import type { Method } from '../core/methods/method.ts';
import { traitsOf } from '../core/methods/spreads.ts';
import { wordingOf } from '../core/methods/wordings.ts';
import { questionTraits } from '../core/questions/traits.ts';
import type { Exact } from '../core/solver/exact.ts';
import { facesOf } from '../core/solver/mechanism.ts';
import { knownSigma } from '../core/solver/scatter.ts';
import type { Question, Study, StudyRequirement } from '../core/study/study.ts';
import { paperQuestion } from './paper-question.ts';
import type { Paper, PaperDimension, PaperRequirement } from './paper.ts';

type Word = (message: Message, values?: Values) => string;

function methodTerms(method: Method, word: Word): string[] {
  const { name, terms } = wordingOf(method);
  return [word(name), ...terms(method).map(([sentence, values]) => word(sentence, values))];
}

function limitsText({ min, max }: StudyRequirement, word: Word): string {
  if (min && max) return word(GIVENS.between, { min, max });
  return min ? word(GIVENS.atLeast, { min }) : max ? word(GIVENS.atMost, { max }) : '';
}

function paperRequirement(requirement: StudyRequirement, study: Study, lang: Language, word: Word): PaperRequirement {
  const { name, route, stack, links, method } = requirement;
  const isAsked = (test: (question: Question) => boolean): boolean =>
    study.questions.some((question) => question.requirement === requirement && test(question));
  const findsChain = isAsked((question) => questionTraits(question).withholds === 'links');
  const writesChain = isAsked((question) => questionTraits(question).withholds === 'equation');
  const limits = stack ? '' : limitsText(requirement, word);
  const span = route ?? requirement.drawn;
  const namesMethod = [...study.requirements.values()].some((other) => !traitsOf(other.method).byLimits);
  const colours = linkColours(study);
  const isPlain = links.every(({ coefficient, size }) => coefficient.abs().equals(1) && size.nominal.gt(0));
  return {
    name,
    label: authorText(requirement.label, study, lang),
    limits,
    terms: [limits, ...(namesMethod ? methodTerms(method, word) : [])]
      .filter(Boolean)
      .join(lang === 'fr' ? '\u00a0; ' : '; '),
    condition: span && { name, from: span.from, to: span.to, axis: facesOf(study.mechanism!).get(span.from)!.axis },
    linkNames: Object.fromEntries(route?.linkNames ?? []),
    links:
      route && !findsChain
        ? route.steps.map(({ name: link, from, to }) => ({ name: link, from, to, condition: name }))
        : undefined,
    loop:
      !route && isPlain
        ? links.map((link) => ({
            name: link.name,
            length: link.size.nominal.valueOf(),
            sign: link.coefficient.valueOf(),
            colour: colours.get(link.name),
          }))
        : undefined,
    equation: route || stack || writesChain ? undefined : printEquation(equationOf(requirement, 'size'), lang),
    dimensions: candidateLinks(requirement, study),
  };
}

/** Unequal deviations are stacked, as on a drawing; those of a class are given too, unless they are to be looked up. */
function writtenSize(size: Size, lookup: boolean, lang: Language): Pick<PaperDimension, 'size' | 'deviations'> {
  const { nominal, upper, lower, fit } = size;

  if (fit ? lookup : upper.equals(lower.neg())) return { size: formatSize(size, lang) };
  const signed = (deviation: Exact): string => formatNumber(deviation, lang, { signed: true });
  return {
    size: fit ? formatSize(size, lang) : formatNumber(nominal, lang),
    deviations: [signed(upper), signed(lower)],
  };
}

function paperDimension(dimension: Dimension, study: Study, lang: Language, word: Word): PaperDimension {
  const { name, size, model, fixed, minTolerance, batch, part, withinSigma } = dimension;
  const entry = study.file.dimensions[name]!;
  const isStatistical = [...study.requirements.values()].some(({ method }) => traitsOf(method).scatter === 'sigma');
  const sharesPart = [...study.dimensions.values()].some((other) => other.name !== name && other.part === part);
  const sigma = knownSigma(model);
  const modelNote = word(sigma ? MODELS.known : MODELS[model.kind], {
    ...('q' in model && { q: model.q }),
    ...(sigma && { sigma }),
  });
  const notesWith = (scatter: string | undefined): string[] =>
    [
      authorText(entry.process, study, lang),
      fixed && word(GIVENS.fixed),
      size.bare && study.questions.some((question) => soughtBy(question).includes(name)) && word(GIVENS.untoleranced),
      minTolerance && word(GIVENS.floor, { floor: minTolerance }),
      scatter,
      isStatistical &&
        batch &&
        word(withinSigma ? GIVENS.batchWithin : GIVENS.batch, { batch, ...(withinSigma && { sigma: withinSigma }) }),
      isStatistical && part && sharesPart && word(GIVENS.part, { part }),
    ].filter((note): note is string => Boolean(note));
  return {
    name,
    label: authorText(entry.label, study, lang),
    ...writtenSize(size, entry.lookup ?? false, lang),
    notes: notesWith(isStatistical || entry.model ? modelNote : undefined),
    facts: notesWith(sigma && word(GIVENS.sigma, { sigma })),
  };
}

/** The public form of a variant. */
export function buildPaper(study: Study, lang: Language): Paper {
  const word: Word = (message, values = {}) => phrase(message, values, [], { lang, study });
  const classes = colourClasses(study);
  return {
    lang,
    unit: study.unit,
    title: authorText(study.file.title, study, lang),
    statement: authorText(study.file.statement, study, lang)
      .split(/\n\s*\n/)
      .filter((paragraph) => paragraph.trim() !== ''),
    mechanism: study.mechanism,
    names: Object.fromEntries(
      [...study.names.all, ...study.batches.keys()].map((name) => [name, classes.get(name) ?? '']),
    ),
    requirements: [...study.requirements.values()].map((requirement) =>
      paperRequirement(requirement, study, lang, word),
    ),
    dimensions: [...givenDimensions(study).values()]
      .filter(({ name }) => !study.blocks.has(name))
      .map((dimension) => paperDimension(dimension, study, lang, word)),
    questions: study.questions.map((question) => paperQuestion(question, study, lang)),
  };
}
