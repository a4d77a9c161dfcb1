import type { JSX } from 'preact';
import { INDICATIVE, PROCESS_NAMES } from '../../../i18n/fits.ts';
import { TABLES } from '../../../i18n/iso-fits.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { toMicrometres } from '../../../core/notation/micrometres.ts';
import { exact } from '../../../core/solver/exact.ts';
import { sizeStep, standardTolerance, type Grade } from '../../../core/solver/iso286/grades.ts';
import { PROCESS_GRADES, PROCESSES } from '../../../core/solver/process-grades.ts';
import './fits.css';

/** The width of some grades, in micrometres, in the steps that hold some sizes. */
export function GradeTable({ lang, grades, sizes }: { lang: Language; grades: Grade[]; sizes: number[] }): JSX.Element {
  return (
    <table class="data-table compact-table">
      <thead>
        <tr>
          <th scope="col">{say(TABLES.step, lang)}</th>
          {grades.map((grade) => (
            <th scope="col" class="numeric">
              IT{grade}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {sizes.map(exact).map((size) => (
          <tr>
            <th scope="row">{say(TABLES.range, lang, sizeStep(size))}</th>
            {grades.map((grade) => (
              <td class="numeric">{formatNumber(toMicrometres(standardTolerance(size, grade)!), lang)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The grades that each process holds, with their widths in millimetres at one size. */
export function ProcessTable({ lang, size }: { lang: Language; size: number }): JSX.Element {
  const columns = ['finest', 'usual'] as const;
  return (
    <table class="data-table compact-table">
      <caption class="hint">{say(INDICATIVE, lang)}</caption>
      <thead>
        <tr>
          <th scope="col">{say(TABLES.process, lang)}</th>
          {columns.map((column) => (
            <th scope="col">{say(TABLES[column], lang)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {PROCESSES.map((process) => (
          <tr>
            <th scope="row">{say(PROCESS_NAMES[process], lang)}</th>
            {columns.map((column) => {
              const grade = PROCESS_GRADES[process][column];
              return (
                <td>
                  <b class="grade-name">IT{grade}</b> {formatNumber(standardTolerance(exact(size), grade)!, lang)}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
