import type { JSX } from 'preact';
import { BlocksView } from '../../ui/charts/blocks/BlocksView.tsx';
import { say } from '../../i18n/language.ts';
import { TABLES } from '../../i18n/questions.ts';
import { DataTable } from '../../player/DataTable.tsx';
import { Givens } from '../../player/Givens.tsx';
import type { Paper, PaperQuestion, PaperTable } from '../../paper/paper.ts';
import { PaperFigure } from '../../player/PaperFigure.tsx';
import { Statement } from '../../player/Statement.tsx';
import { AnswerRoom } from './AnswerRoom.tsx';
import { marksOf, QuestionHeading } from './QuestionHeading.tsx';

const LOOKUP_COLUMNS = 2;

/** A long table to look things up in, unfolded and cut into pieces that stand side by side. */
function LookupTable({ table, paper }: { table: PaperTable; paper: Paper }): JSX.Element {
  const height = Math.ceil(table.rows.length / LOOKUP_COLUMNS);
  return (
    <section class="lookup">
      <h3>{table.caption}</h3>
      {Array.from({ length: LOOKUP_COLUMNS }, (_, piece) => (
        <DataTable
          table={{ ...table, folded: false, rows: table.rows.slice(piece * height, (piece + 1) * height) }}
          paper={paper}
        />
      ))}
    </section>
  );
}

/**
 * A variant on paper. The screen shows the drawing and tables again at each question; here each is printed once, where
 * it is first needed, and every chain to trace has a drawing of its own. It takes a `Paper`, so it cannot leak a key.
 */
export function PrintedExercise({ paper, title }: { paper: Paper; title: string }): JSX.Element {
  const { lang, questions, requirements, mechanism } = paper;
  const printed = new Set<string>();
  const isNew = (exhibit: unknown): boolean => printed.size < printed.add(JSON.stringify(exhibit)).size;
  const requirementOf = (question: PaperQuestion) => requirements.find(({ name }) => name === question.requirement);

  function figure(question: PaperQuestion): JSX.Element | undefined {
    const requirement = requirementOf(question);
    const given = mechanism ? requirement?.links : requirement?.loop;
    if (question.ask === 'trace' || !(given ? isNew(given) : mechanism && !printed.has('mechanism'))) return undefined;
    printed.add('mechanism');
    return (
      <figure class="printed-figure">
        <PaperFigure paper={paper} requirement={requirement} links={requirement?.links} />
      </figure>
    );
  }

  function tracing(question: PaperQuestion): JSX.Element {
    const requirement = requirementOf(question)!;
    printed.add('mechanism');
    // The room depends on the number of parts, not of links, which it would give away.
    const rows = Math.min(Object.keys(mechanism!.parts).length, 9);
    return (
      <figure class={`printed-figure tracing ${requirement.condition!.axis}`} style={{ '--rows': rows }}>
        <PaperFigure paper={{ ...paper, requirements: [requirement] }} requirement={requirement} />
        <div class="tracing-room" />
      </figure>
    );
  }

  const exhibits = ({ blocks, tables }: PaperQuestion): JSX.Element => (
    <div class="printed-exhibits">
      {blocks && isNew(blocks) && <BlocksView description={say(TABLES.picture, lang)} blocks={blocks} annotated />}
      {tables.flatMap((table) => (!table.folded && isNew(table) ? [<DataTable table={table} paper={paper} />] : []))}
    </div>
  );

  // The data follow an opening trace, which does not need them, so that its drawing is on the first page.
  const opensWithTrace = questions[0]!.ask === 'trace';
  const opening = opensWithTrace
    ? undefined
    : (figure(questions.find((question) => question.requirement) ?? questions[0]!) ?? figure(questions[0]!));
  const data = (
    <div class="printed-data">
      {opening}
      <Givens paper={paper} />
    </div>
  );
  const marks = questions.reduce((total, { points }) => total + points, 0);
  return (
    <article class="printed-exercise">
      <h2>
        {title} <small>{marksOf(Number(marks.toFixed(6)), lang)}</small>
      </h2>
      <Statement paper={paper} />
      {!opensWithTrace && data}
      {questions.map((question, index) => (
        <>
          {figure(question)}
          {exhibits(question)}
          <section class="printed-question">
            <QuestionHeading paper={paper} index={index} />
            {question.ask === 'trace' && tracing(question)}
            <AnswerRoom question={question} paper={paper} />
          </section>
          {opensWithTrace && index === 0 && data}
        </>
      ))}
      {questions
        .flatMap(({ tables }) => tables)
        .flatMap((table) => (table.folded && isNew(table) ? [<LookupTable table={table} paper={paper} />] : []))}
    </article>
  );
}
