import type { JSX } from 'preact';
import { pickText, say } from '../i18n/language.ts';
import type { Language, Message } from '../i18n/language.ts';
import { phrase } from '../i18n/phrase.ts';
import { HEADERS, MODELS, WORKBENCH } from '../i18n/workbench.ts';
import { formatNumber } from '../core/notation/format.ts';
import type { Dimension } from '../core/solver/chain.ts';
import type { Method } from '../core/methods/method.ts';
import { wordingOf } from '../core/methods/wordings.ts';
import { Calculation } from './analysis/Calculation.tsx';
import { Contributions } from './analysis/Contributions.tsx';
import { limitsText, rangeText, requiredText } from './analysis/figures.ts';
import { Margin } from './analysis/Margin.tsx';
import { Summary } from './analysis/Summary.tsx';
import { Table } from './analysis/Table.tsx';
import { byPart } from './state/design.ts';
import type { Design } from './state/design.ts';
import type { Evaluation } from './state/evaluate.ts';

interface Props {
  design: Design;
  evaluation: Evaluation;
  colours: ReadonlyMap<string, string>;
  lang: Language;
}

function methodText(method: Method, lang: Language): string {
  const { title, terms } = wordingOf(method);
  return [
    say(title, lang),
    ...terms(method).map(([sentence, values = {}]) => phrase(sentence, values, [], { lang })),
  ].join(', ');
}

function notesOn({ model, batch, fixed }: Dimension, lang: Language): string {
  const isUsual = model.kind === 'quadratic' && model.q.equals(3);
  const q = 'q' in model ? ` (q = ${formatNumber(model.q, lang)})` : '';
  const notes = [
    fixed && say(HEADERS.fixed, lang),
    !isUsual && say(MODELS[model.kind], lang) + q,
    batch && `${say(HEADERS.batch, lang)} ${batch}`,
  ];
  return notes.filter(Boolean).join(', ');
}

/** The design on paper: its requirements, its dimensions by part, and the calculation of each requirement. */
export function Report({ design, evaluation, colours, lang }: Props): JSX.Element {
  const { study } = evaluation;
  const words = (...messages: Message[]): string[] => messages.map((message) => say(message, lang));
  const date = new Date().toLocaleDateString(lang === 'en' ? 'en-GB' : lang, { dateStyle: 'long' });
  const outcomes = new Map(design.dimensions.map((item, index) => [item, evaluation.dimensions[index]!]));
  const incomplete = <span class="badge partial">{say(WORKBENCH.incomplete, lang)}</span>;
  return (
    <article class="wb-report">
      <h2>{pickText(design.rest.title, lang) || say(WORKBENCH.report, lang)}</h2>
      <p class="hint">{say(WORKBENCH.reportLine, lang, { date, unit: study.unit })}</p>
      <h3>{say(WORKBENCH.requirements, lang)}</h3>
      <Table
        label={say(WORKBENCH.requirements, lang)}
        header={words(WORKBENCH.requirement, HEADERS.label, HEADERS.method, WORKBENCH.result, WORKBENCH.margin)}
        rows={design.requirements.map(({ name, entry }, index) => {
          const [outcome, label] = [evaluation.requirements[index]!, pickText(entry.label, lang)];
          if (outcome.kind !== 'solved') return [name, label, '', '', incomplete];
          const { requirement, solution } = outcome;
          const figures = [methodText(requirement.method, lang), rangeText(solution, lang)];
          return [requiredText(requirement, lang), label, ...figures, <Margin {...outcome} lang={lang} />];
        })}
      />
      <h3>{say(WORKBENCH.dimensions, lang)}</h3>
      <Table
        label={say(WORKBENCH.dimensions, lang)}
        header={words(HEADERS.name, HEADERS.part, HEADERS.label, HEADERS.size, WORKBENCH.limits, WORKBENCH.notes)}
        rows={byPart(design.dimensions).map((item) => {
          const [{ name, entry }, { dimension, fault }] = [item, outcomes.get(item)!];
          const read = fault ? [incomplete, ''] : [limitsText(dimension.size, lang), notesOn(dimension, lang)];
          return [name, entry.part, pickText(entry.label, lang), entry.size, ...read];
        })}
      />
      {evaluation.requirements.map((solved) => {
        if (solved.kind !== 'solved') return null;
        const [view, { name, label }] = [{ solved, study, colours, lang }, solved.requirement];
        return (
          <section>
            <h3>{[name, pickText(label, lang)].filter(Boolean).join(' · ')}</h3>
            <Summary {...view} />
            <Calculation {...view} />
            <h4>{say(WORKBENCH.contributions, lang)}</h4>
            <Contributions {...view} />
          </section>
        );
      })}
    </article>
  );
}
