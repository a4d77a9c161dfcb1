import type { JSX } from 'preact';
import type { PaperTable } from '../paper/paper.ts';
import { RichText } from './RichText.tsx';
import type { Naming } from './RichText.tsx';

/** A table of a paper; one to look things up in stays folded until it is wanted. */
export function DataTable({
  table: { caption, head, rows, notes = [], folded },
  paper,
}: {
  table: PaperTable;
  paper: Naming;
}): JSX.Element {
  const text = (cell: string): JSX.Element => <RichText text={cell} naming={paper} />;
  const table = (
    <div class="scroll-x" role="group" aria-label={caption} tabIndex={0}>
      <table class="data-table">
        {!folded && <caption>{caption}</caption>}
        <thead>
          <tr>
            {head.map((cell) => (
              <th scope="col">{text(cell)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([first = '', ...cells]) => (
            <tr>
              <th scope="row">{text(first)}</th>
              {cells.map((cell) => (
                <td>{text(cell)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
  return folded ? (
    <details class="exhibit">
      <summary>{caption}</summary>
      {table}
    </details>
  ) : (
    <div class="exhibit">
      {table}
      {notes.map((note) => (
        <p>{text(note)}</p>
      ))}
    </div>
  );
}
