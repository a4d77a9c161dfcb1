import type { JSX } from 'preact';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { WORKSHEET } from '../../i18n/worksheet.ts';
import { DataTable } from '../../player/DataTable.tsx';
import type { PaperTable } from '../../paper/paper.ts';
import { questionTraits } from '../../core/questions/traits.ts';
import { answerSheetName } from './answer-sheet.ts';
import type { Copy } from './print-run.ts';
import { shortAnswer, typedAs } from './short-answer.ts';

interface Props {
  /** The place of the exercise in each copy. */
  place: number;
  id: string;
  title: string;
  copies: readonly Copy[];
  lang: Language;
}

const MOST_COLUMNS = 7;

/** The answers to one exercise for quick marking, and how they go into its answer sheet. */
export function AnswerTables({ place, id, title, copies, lang }: Props): JSX.Element {
  const studies = copies.map((copy) => copy.studies[place]!);
  const first = studies[0]!;
  const columns = first.questions.map((question, index) => ({
    question,
    label: say(WORKSHEET.question, lang, { number: index + 1 }) + (questionTraits(question).hasManyAnswers ? '*' : ''),
    answers: studies.map((study) => shortAnswer(study.questions[index]!, study, lang)),
  }));
  const common = columns.filter(({ answers }) => new Set(answers).size === 1);
  const varying = columns.filter((column) => !common.includes(column));
  const pieces = Math.ceil(varying.length / MOST_COLUMNS);
  const width = Math.ceil(varying.length / pieces);
  const word = (key: keyof typeof WORKSHEET): string => say(WORKSHEET[key], lang, { file: answerSheetName(id) });

  const show = (table: PaperTable): JSX.Element | false =>
    table.rows.length > 0 && <DataTable table={table} paper={{ lang, names: {} }} />;
  return (
    <section class="answer-tables">
      <h2>
        {title} <small>{word('answers')}</small>
      </h2>
      {show({
        caption: word('common'),
        head: [word('questionColumn'), word('answer')],
        rows: common.map(({ label, answers }) => [label, answers[0]!]),
      })}
      {Array.from({ length: pieces }, (_, piece) => varying.slice(piece * width, (piece + 1) * width)).map((shown) =>
        show({
          caption: word('varying'),
          head: [word('copyColumn'), word('seedColumn'), ...shown.map(({ label }) => label)],
          rows: copies.map(({ number, seed }, row) => [
            String(number),
            seed,
            ...shown.map(({ answers }) => answers[row]!.replace(/ (?=[=;])|(?<==) /g, '\u00a0')),
          ]),
        }),
      )}
      {first.questions.some((question) => questionTraits(question).hasManyAnswers) && (
        <p class="hint">{word('oneOfMany')}</p>
      )}
      {show({
        caption: word('typing'),
        head: [word('questionColumn'), word('column'), word('typedAs')],
        rows: columns.map(({ label, question }) => [label, question.id, typedAs(question, first, lang)]),
      })}
    </section>
  );
}
