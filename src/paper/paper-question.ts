import { partName } from './part-names.ts';
import { offeredLinks } from '../core/grading/candidate-links.ts';
import { optionsOf, takesSeveral } from '../core/questions/choice/options.ts';
import type { Option } from '../core/questions/choice/topic.ts';
import { measureKey } from '../core/questions/measure/grading.ts';
import { boundsOf, scaleOf } from '../core/questions/measure/read-measure.ts';
import { isEndless, usualStep } from '../core/grading/number-key.ts';
import { subjectOf } from '../core/grading/subject.ts';
import { valueKey } from '../core/questions/value/value-key.ts';
import type { Language } from '../i18n/language.ts';
import { authorText, NAME_MARKS, phrase } from '../i18n/phrase.ts';
import { NOTES, OPTIONS, PROMPTS } from '../i18n/questions.ts';
import { traitsOf } from '../core/methods/spreads.ts';
import type { Values } from '../core/notation/reading.ts';
import { questionTraits } from '../core/questions/traits.ts';
import type { ChoiceQuestion, Question, Study } from '../core/study/study.ts';
import { exhibitsOf } from './exhibits.ts';
import type { PaperInput, PaperQuestion } from './paper.ts';

/** What an option says. */
export function optionText({ id, text }: Option, question: ChoiceQuestion, study: Study, lang: Language): string {
  if (!question.about) return authorText(text, study, lang);
  if (question.about === 'parts') return partName(study.mechanism!, id, lang);
  if (question.about === 'dominant') return NAME_MARKS.join(id);
  return phrase(OPTIONS[id]!, { name: subjectOf(question)! }, [], { lang, study, marked: true });
}

interface Described {
  input: PaperInput;
  prompt: keyof typeof PROMPTS;
  note?: keyof typeof NOTES;
  values?: Values;
  links?: string[];
}

const WORDED_ASPECTS = ['outside', 'parallelism', 'inertia', 'offset', 'sigma', 'mean', 'nominal'] as const;

function choicePrompt(question: ChoiceQuestion): keyof typeof PROMPTS {
  if (question.about === 'method' && !question.batchesChecked) return 'unchecked';
  return question.requirement?.stack ? 'stack' : (question.about ?? 'met');
}

function describe(question: Question, study: Study, lang: Language): Described {
  switch (question.ask) {
    case 'trace':
      return { input: { ask: 'trace' }, prompt: 'trace' };
    case 'equation': {
      const { aspect, requirement } = question;
      const roots = !traitsOf(requirement.method).byLimits && aspect !== 'size' && aspect !== 'mean';
      return {
        input: { ask: 'equation', aspect, roots, symbols: offeredLinks(requirement, study) },
        prompt: aspect === 'size' ? 'chain' : 'equation',
        values: { aspect },
      };
    }
    case 'value':
    case 'measure': {
      const { aspect, within } = question;
      const scale = scaleOf(aspect);
      const unit = { length: study.unit, index: '', percent: '%', mrad: 'mrad' }[scale];
      const step = within ?? (question.ask === 'value' ? valueKey(question, study) : measureKey(question, study)).step;
      const usual = scale === 'length' ? 'precision' : scale === 'percent' ? 'share' : 'step';
      const note = within ? (within.equals(0) ? 'exactly' : 'band') : usual;
      const prompt = WORDED_ASPECTS.find((worded) => worded === aspect) ?? 'value';
      return {
        input: { ask: 'value', subject: subjectOf(question)!, aspect, unit, bounds: boundsOf(question) },
        prompt,
        note,
        values: { aspect, step, suffix: unit && `\u00a0${unit}` },
      };
    }
    case 'dimension': {
      const { unknown, twoSided, requirement } = question;
      const isRounded =
        !traitsOf(requirement.method).byLimits ||
        requirement.links.some(({ name, coefficient }) => name === unknown && isEndless(coefficient.inverse()));
      return {
        input: { ask: 'dimension', unknown, twoSided },
        prompt: twoSided ? 'dimension' : 'bound',
        note: isRounded ? 'rounded' : twoSided ? 'size' : 'bound',
        values: { step: usualStep(study) },
        links: [unknown],
      };
    }
    case 'allocation': {
      const aspect = traitsOf(question.requirement.method).allots;
      return {
        input: { ask: 'allocation', free: question.free, aspect },
        prompt: aspect === 'inertia' ? 'inertias' : question.requirement.stack ? 'parallelisms' : 'allocation',
        note: 'allocation',
        links: question.free,
      };
    }
    case 'choice': {
      const options = optionsOf(question, study).map((option) => ({
        id: option.id,
        text: optionText(option, question, study, lang),
      }));
      const several = takesSeveral(question);
      return {
        input: { ask: 'choice', options, several },
        prompt: choicePrompt(question),
        note: several ? 'several' : undefined,
      };
    }
  }
}

/** A question as it is put to the student. */
export function paperQuestion(question: Question, study: Study, lang: Language): PaperQuestion {
  const { input, prompt, note, values, links = [] } = describe(question, study, lang);
  const name = subjectOf(question);
  const word = (message: (typeof PROMPTS)[typeof prompt]): string =>
    phrase(message, { name: name ?? '', ...values }, links, { lang, study, marked: true });
  return {
    ...input,
    id: question.id,
    points: question.points.valueOf(),
    prompt: question.prompt ? authorText(question.prompt, study, lang) : word(PROMPTS[prompt]),
    note: note ? word(NOTES[note]) : '',
    requirement: (question.requirement ?? study.requirements.get(question.batch?.of ?? ''))?.name,
    hidesMethod: questionTraits(question).withholds === 'method',
    ...exhibitsOf(question, study, lang),
  };
}
