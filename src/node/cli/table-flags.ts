/** The flags that show how a table is read, and change it. */
import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import type { Choices } from '../../core/notation/sheet/layout.ts';

export interface TableFlags {
  preview?: boolean;
  sheet?: string;
  header?: number;
  column?: { column: string; role: string }[];
  skipRows?: [from: number, to: number][];
  keepRows?: [from: number, to: number][];
}

function rowNumber(text: string): number {
  if (!/^\d{1,7}$/.test(text)) throw new InvalidArgumentError('Give the number of a row, or 0 for none.');
  return Number(text);
}

function column(text: string, earlier: TableFlags['column'] = []): TableFlags['column'] {
  const [, name, role] = /^(.+)=(\w*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Give a letter or a header, then a role, as in C=upper or Qty=ignored.');
  return [...earlier, { column: name, role: role || 'ignored' }];
}

function ranges(text: string, earlier: [number, number][] = []): [number, number][] {
  const given = text.split(',').map((item): [number, number] => {
    const [, from = 0, to = from] = /^ ?(\d{1,7})(?:-(\d{1,7}))?$/.exec(item) ?? [];
    if (Number(from) < 1 || Number(to) < Number(from)) throw new InvalidArgumentError('Give rows such as 4,7-9.');
    return [Number(from), Number(to)];
  });
  return [...earlier, ...given];
}

/** Adds the flags to a command. `withColumns` is false where the headers alone say what the columns are. */
export function withTableFlags(command: Command, withColumns = true): Command {
  command.optionsGroup('Options for tables:');
  if (withColumns)
    command
      .option('--preview', 'show what each column and row is taken for, and stop')
      .option('--column <column=role>', 'say what a column holds, by its letter or header; may be repeated', column);
  return command
    .option('--skip-rows <rows>', 'leave out these rows, as in 4,7-9', ranges)
    .option('--keep-rows <rows>', 'use these rows, though they are hidden or look like totals', ranges)
    .option('--header <row>', 'the row of the header; 0 if there is none', rowNumber)
    .option('--sheet <sheet>', 'the sheet of a workbook, by name or number');
}

/** What the flags say. A row that is both kept and skipped is skipped. */
export function choicesOf({ sheet, header, column: columns, skipRows = [], keepRows = [] }: TableFlags): Choices {
  const rows = [
    ...keepRows.map(([from, to]) => ({ from, to, isUsed: true })),
    ...skipRows.map(([from, to]) => ({ from, to, isUsed: false })),
  ];
  return { sheet, header, columns, rows };
}

/** Whether any of the flags is given. */
export const hasTableFlags = ({ preview, sheet, header, column, skipRows, keepRows }: TableFlags): boolean =>
  [preview, sheet, header, column, skipRows, keepRows].some((flag) => flag !== undefined);
