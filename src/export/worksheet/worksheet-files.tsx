/** Numbered copies, their key and their answer sheets. The command and the print page both use this module. */
import type { ComponentChildren } from 'preact';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { PLAYER } from '../../i18n/player.ts';
import { WORKSHEET } from '../../i18n/worksheet.ts';
import { buildPaper } from '../../paper/build-paper.ts';
import type { Study } from '../../core/study/study.ts';
import { titleOf, variantsOf, withPlainIds } from '../exported.ts';
import type { ExportedExercise, Files } from '../exported.ts';
import { htmlPage } from '../html-page.tsx';
import { answerSheetName, emptyAnswerSheet } from './answer-sheet.ts';
import { AnswerTables } from './AnswerTables.tsx';
import type { Copy } from './print-run.ts';
import { PrintedExercise } from './PrintedExercise.tsx';
import { WorkedExercise } from './WorkedExercise.tsx';

/** Pages that begin on a new sheet and carry their label at the foot, so that loose ones can be put back. */
interface Booklet {
  /** The label goes into a style sheet, so it must hold only our own words and numbers, never a user's text. */
  label: string;
  content: ComponentChildren;
}

function printable(title: string, booklets: Booklet[], css: string, lang: Language): string {
  const feet = booklets.map(({ label }, index) => `@page booklet-${index}{@bottom-right{content:"${label}"}}`);
  return htmlPage(
    lang,
    title,
    <style dangerouslySetInnerHTML={{ __html: css + feet.join('') }} />,
    <main>
      {booklets.map(({ content }, index) => (
        <div class="booklet" style={{ page: `booklet-${index}` }}>
          {content}
        </div>
      ))}
    </main>,
  );
}

/** `copies.html`, `key.html` and an answer sheet an exercise, for a copy a seed. Throws `VariantError`. */
export function worksheetFiles(
  chosen: readonly ExportedExercise[],
  seeds: readonly string[],
  lang: Language,
  assets: Files,
): Files {
  const exercises = withPlainIds(chosen);
  const copies = seeds.map((seed, index): Copy => ({ number: index + 1, seed, studies: variantsOf(exercises, seed) }));
  const word = (key: keyof typeof WORKSHEET, number = 0): string => say(WORKSHEET[key], lang, { number });
  const variant = ({ seed }: Copy): string => say(PLAYER.variant, lang, { seed });
  const labelOf = (copy: Copy): string => `${word('copy', copy.number)} · ${variant(copy)}`;
  const heading = (study: Study, place: number): string =>
    (exercises.length > 1 ? `${word('exercise', place + 1)} · ` : '') + titleOf(exercises[place]!, lang, study);

  const papers = copies.map((copy) => ({
    label: labelOf(copy),
    content: (
      <>
        <header class="title-block">
          <p>{word('name')}</p>
          <p>{word('group')}</p>
          <h1>
            {word('copy', copy.number)} <small>{variant(copy)}</small>
          </h1>
        </header>
        {copy.studies.map((study, place) => (
          <PrintedExercise paper={buildPaper(study, lang)} title={heading(study, place)} />
        ))}
      </>
    ),
  }));

  const ofKey = (label: string, content: ComponentChildren): Booklet => ({
    label,
    content: (
      <>
        <h1 class="key-title">{label}</h1>
        {content}
      </>
    ),
  });
  const { studies: firsts } = copies[0]!;
  const tables = exercises.map(({ id }, place) =>
    ofKey(
      word('key'),
      <AnswerTables place={place} id={id} title={heading(firsts[place]!, place)} copies={copies} lang={lang} />,
    ),
  );
  // An exercise without variables is the same on every copy, and is solved once.
  const worked = (label: string, studies: Study[], varies: boolean): Booklet[] => {
    const solutions = studies.flatMap((study, place) =>
      Boolean(study.file.variables) === varies
        ? [<WorkedExercise study={study} title={heading(study, place)} lang={lang} />]
        : [],
    );
    return solutions.length > 0 ? [ofKey(`${word('key')} · ${label}`, solutions)] : [];
  };
  const key = [
    ...tables,
    ...worked(word('everyCopy'), firsts, false),
    ...copies.flatMap((copy) => worked(labelOf(copy), copy.studies, true)),
  ];

  const css = assets['worksheet.css']!;
  const titles = exercises.map((exercise, place) => titleOf(exercise, lang, firsts[place])).join(', ');
  const sheets = exercises.map(({ id }, place) => {
    const ids = firsts[place]!.questions.map((question) => question.id);
    return [answerSheetName(id), emptyAnswerSheet(ids, copies, lang)];
  });
  return {
    'copies.html': printable(`${word('copies')} · ${titles}`, papers, css, lang),
    'key.html': printable(`${word('key')} · ${titles}`, key, css, lang),
    ...Object.fromEntries(sheets),
  };
}
