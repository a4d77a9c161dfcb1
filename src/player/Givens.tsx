import type { JSX } from 'preact';
import { LinkSymbol } from '../ui/controls/LinkSymbol.tsx';
import { say } from '../i18n/language.ts';
import { PLAYER } from '../i18n/player.ts';
import { DataTable } from './DataTable.tsx';
import type { Paper, PaperQuestion, PaperRequirement } from '../paper/paper.ts';
import { RichText } from './RichText.tsx';

interface Props {
  paper: Paper;
  /** The requirement in question; without one, everything is shown. */
  requirement?: PaperRequirement;
  question?: PaperQuestion;
}

/** The requirement with its limits, and the table of sizes. */
export function Givens({ paper, requirement, question }: Props): JSX.Element {
  const { lang, unit, names } = paper;
  const rows = paper.dimensions
    .map((row) => (question?.hidesMethod ? { ...row, notes: row.facts } : row))
    .filter(({ name }) => (question?.dimensions ?? requirement?.dimensions)?.includes(name) ?? true);
  const concerned = paper.requirements.filter(({ name }) => question?.dimensions?.includes(name) ?? true);
  const shown = (requirement ? [requirement] : concerned)
    .map((one) => (question?.hidesMethod ? { ...one, terms: one.limits } : one))
    .filter(({ label, terms, equation }) => label || terms || equation);
  const isDescribed = rows.some(({ label, notes }) => label || notes.length > 0);
  return (
    <div class="givens">
      {shown.map(({ name, label, terms, equation }) => (
        <p class="given-requirement">
          <LinkSymbol name={name} lang={lang} />
          <span>
            {label && <RichText text={label} naming={paper} />}
            {terms && <strong>{terms}</strong>}
            {equation && (
              <span>
                <RichText text={equation.replace(/\p{L}[\p{L}\d_]*'*/gu, '\ue000$&\ue001')} naming={paper} />
              </span>
            )}
          </span>
        </p>
      ))}
      {rows.length > 0 && (
        <table class="data-table">
          <caption class="sr-only">{say(PLAYER.data, lang, { unit })}</caption>
          <thead>
            <tr>
              <th scope="col">{say(PLAYER.dimension, lang)}</th>
              {isDescribed && <th scope="col">{say(PLAYER.description, lang)}</th>}
              <th scope="col" class="numeric">
                {say(PLAYER.size, lang)} ({unit})
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ name, label, size, deviations, notes }) => (
              <tr>
                <th scope="row">
                  <LinkSymbol name={name} lang={lang} colour={names[name]} />
                </th>
                {isDescribed && (
                  <td>
                    <RichText text={label} naming={paper} />
                    {notes.length > 0 && <small>{notes.join(' · ')}</small>}
                  </td>
                )}
                <td class="numeric">
                  {size}
                  {deviations && (
                    <span class="deviations">
                      <span>{` ${deviations[0]}`}</span>
                      <span class="sr-only">/</span>
                      <span>{deviations[1]}</span>
                    </span>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {question?.tables.map((table) => (
        <DataTable table={table} paper={paper} />
      ))}
    </div>
  );
}
