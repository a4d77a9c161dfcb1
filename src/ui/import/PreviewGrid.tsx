import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { IMPORT, ROW_ROLES } from '../../i18n/import.ts';
import { say } from '../../i18n/language.ts';
import type { Language, Message } from '../../i18n/language.ts';
import { columnName } from '../../core/notation/sheet/layout.ts';
import type { Choices, LaidColumn, LaidRow, Layout } from '../../core/notation/sheet/layout.ts';
import { columnLetter } from '../../core/notation/sheet/sheet.ts';
import type { Cell } from '../../core/notation/sheet/sheet.ts';

const [ROWS_AT_ONCE, COLUMNS_AT_ONCE, CELL_LENGTH] = [200, 30, 80];

/** A workbook stores its numbers with a point, whatever its author sees. */
const shown = (cell: Cell | undefined, lang: Language): string | undefined =>
  (cell?.kind === 'number' && lang === 'fr' ? cell.text.replace('.', ',') : cell?.text)?.slice(0, CELL_LENGTH);

interface Props {
  layout: Layout;
  roles: Record<string, Message>;
  faultyRow: number | undefined;
  lang: Language;
  onColumn(index: number, role: string): void;
  onRows(rows: NonNullable<Choices['rows']>): void;
}

function ColumnHead({ column, roles, lang, onColumn }: Props & { column: LaidColumn }): JSX.Element {
  const { index, role, unit, doubt } = column;
  return (
    <th scope="col" class={doubt ? 'doubtful' : role === 'ignored' ? 'unused' : undefined}>
      <span class="import-letter">
        {columnLetter(index)}
        {unit && role !== 'ignored' && <span class="badge">{unit}</span>}
      </span>
      <select
        class="field"
        aria-label={say(IMPORT.column, lang, { name: columnName(column) })}
        aria-invalid={!!doubt}
        value={doubt ? '' : role}
        onChange={({ currentTarget }) => onColumn(index, currentTarget.value)}
      >
        {doubt && (
          <option value="" disabled>
            {say(IMPORT.choose, lang)}
          </option>
        )}
        <option value="ignored">{say(IMPORT.ignored, lang)}</option>
        {Object.entries(roles).map(([value, label]) => (
          <option value={value}>{say(label, lang)}</option>
        ))}
      </select>
    </th>
  );
}

function GridRow(props: Props & { row: LaidRow; columns: LaidColumn[] }): JSX.Element {
  const { row, columns, layout, faultyRow, lang, onRows } = props;
  const { number, cells, role, isUsed, isDoubtful } = row;
  const isFixed = number <= (layout.header?.number ?? -1);
  const look =
    isDoubtful || number === faultyRow ? 'doubtful' : role === 'header' && !isUsed ? 'heading' : isUsed ? '' : 'unused';
  return (
    <tr class={look}>
      <th scope="row">
        <label>
          {isFixed ? (
            <span />
          ) : (
            <input
              type="checkbox"
              aria-label={say(IMPORT.useRow, lang, { row: number })}
              checked={isUsed}
              onChange={() => onRows([{ from: number, to: number, isUsed: !isUsed }])}
            />
          )}
          <span>{number}</span>
          {role !== 'data' && <small>{say(ROW_ROLES[role], lang)}</small>}
        </label>
      </th>
      {role === 'title' ? (
        <td colSpan={columns.length}>
          {cells
            .map(({ text }) => text)
            .join(' ')
            .slice(0, 2 * CELL_LENGTH)}
        </td>
      ) : (
        columns.map(({ index, role: use, doubt }) => (
          <td class={cells[index]?.kind === 'error' ? 'faulty' : use === 'ignored' && !doubt ? 'unused' : undefined}>
            {shown(cells[index], lang)}
          </td>
        ))
      )}
    </tr>
  );
}

/** The sheet, with a menu over each column and a box beside each row. */
export function PreviewGrid(props: Props): JSX.Element {
  const { layout, faultyRow, lang } = props;
  const [[rowCount, setRowCount], [columnCount, setColumnCount]] = [useState(ROWS_AT_ONCE), useState(COLUMNS_AT_ONCE)];
  // Far down a long table, the rows that are left out or at fault still show.
  const notable = layout.rows.slice(rowCount).filter(({ isUsed, number }) => !isUsed || number === faultyRow);
  const rows = [
    ...layout.rows.slice(0, rowCount),
    ...notable.filter(({ number }, at) => at < ROWS_AT_ONCE || number === faultyRow),
  ];
  const columns = layout.columns.filter(({ index, doubt }) => index < columnCount || doubt);
  const more = (message: Message, count: number, show: () => void): JSX.Element | false =>
    count > 0 && (
      <button type="button" class="button small quiet" onClick={show}>
        {say(message, lang, { count })}
      </button>
    );
  return (
    <div class="import-grid" role="region" aria-label={say(IMPORT.cells, lang)} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">{say(IMPORT.row, lang)}</th>
            {columns.map((column) => (
              <ColumnHead key={column.index} {...props} column={column} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <GridRow key={row.number} {...props} row={row} columns={columns} />
          ))}
        </tbody>
      </table>
      {more(IMPORT.moreRows, layout.rows.length - rows.length, () => setRowCount(2 * rowCount))}
      {more(IMPORT.moreColumns, layout.columns.length - columns.length, () => setColumnCount(2 * columnCount))}
    </div>
  );
}
