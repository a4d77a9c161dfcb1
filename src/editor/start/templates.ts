/** The first text of an exercise. */
import { TEMPLATE } from '../../i18n/editor.ts';
import { pickText, say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { formatNumber } from '../../core/notation/format.ts';
import type { Span } from '../../core/solver/mechanism.ts';
import type { Mechanism } from '../../core/study/schema/mechanism.ts';
import { FORMAT } from '../../core/study/schema/study.ts';
import { addCondition, conditionBetween } from '../source/condition.ts';
import { edited } from '../source/source.ts';
import type { Source } from '../source/source.ts';

function startedWith(title: string, lang: Language, fill: (source: Source) => void): string {
  return edited(`format: ${FORMAT}\n`, (source) => {
    source.set(['title'], title);
    source.set(['statement'], say(TEMPLATE.statement, lang));
    fill(source);
    const questions = [
      { ask: 'equation', of: 'Ja max' },
      { ask: 'value', of: 'Ja max' },
      { ask: 'value', of: 'Ja min' },
      { ask: 'choice', of: 'Ja', about: 'met' },
    ];
    for (const [index, question] of questions.entries()) source.set(['questions', `q${index + 1}`], question);
  });
}

/** An exercise on a mechanism of the bank, named `id`, between two of its faces. Throws `StudyError`. */
export function mechanismExercise(id: string, mechanism: Mechanism, span: Span, lang: Language): string {
  return startedWith(pickText(mechanism.title, lang) || id, lang, (source) => {
    source.set(['mechanism'], id);
    addCondition(source, mechanism, conditionBetween(mechanism, span), lang);
    source.set(['questions', 'chain'], { ask: 'trace', of: 'Ja', points: 2 });
  });
}

/** An exercise on three links, with no drawing. */
export function chainExercise(lang: Language): string {
  const size = (nominal: number, deviation: number): string =>
    `${formatNumber(nominal, lang)} ±${formatNumber(deviation, lang)}`;
  return startedWith(say(TEMPLATE.title, lang), lang, (source) => {
    source.set(['dimensions'], {
      a1: { size: size(40.4, 0.1), label: say(TEMPLATE.housing, lang) },
      a2: { size: size(25, 0.1), label: say(TEMPLATE.gear, lang) },
      a3: { size: size(15, 0.05), label: say(TEMPLATE.spacer, lang) },
    });
    source.set(['requirements', 'Ja'], { label: say(TEMPLATE.play, lang), chain: 'a1 - a2 - a3', min: 0.1, max: 0.7 });
  });
}
