/** The names of links and requirements, from cells that were not written to be symbols. */
import { normalise } from '../../notation/normalise.ts';
import { isName, spellingOf } from '../../notation/symbols.ts';
import type { Column } from './columns.ts';
import type { Row } from './row.ts';

const MAX_LENGTH = 36;

/** The words of a cell joined by underscores, after a letter if they start with a digit; empty if it has none. */
function nameFrom(text: string, letter: string): string {
  const joined = normalise(text).replace(/[\s-]+/g, '_');
  if (isName(joined)) return joined;
  const words = (normalise(text).match(/[\p{L}\d]+/gu) ?? []).join('_');
  return [...words.replace(/^(?=\d)/, letter)].slice(0, MAX_LENGTH).join('').replace(/_$/, '');
}

/** The name in a cell that must have one. `letter` goes before a number. */
export function nameIn(row: Row, column: Column, letter: string): string {
  const text = row.text(column);
  if (text === undefined) throw row.fault('empty-cell', column);
  const name = nameFrom(text, letter);
  if (!isName(name)) throw row.placed(column, { code: 'bad-name', values: { name: text } });
  return name;
}

/**
 * What names each row in turn. Where the rows are only numbered, or have no name, the description or the part serves,
 * with a number when it comes again.
 */
export function rowNamer(rows: readonly Row[]): (row: Row) => string {
  const describing = (['label', 'part'] as const).find((column) => rows.every((row) => row.text(column)));
  const isNumbered = rows.every((row) => /^[\d.]*$/.test(row.text('name') ?? ''));
  const [first] = rows;
  if (first?.has('name') && !(isNumbered && describing)) return (row) => nameIn(row, 'name', 'L');
  const column = describing ?? (['label', 'part'] as const).find((each) => first?.has(each));
  if (!column) return (row) => `L${row.number}`;

  const [byIdentity, taken] = [new Map<string, string>(), new Set<string>()];
  return (row) => {
    const stem = nameIn(row, column, 'L');
    // Under a column of requirements, a link that comes again in another one is the same link.
    const identity = `${row.text('name') ?? (row.has('requirement') ? '' : row.number)} ${stem}`;
    if (!byIdentity.has(identity)) {
      const name = taken.has(spellingOf(stem)) ? `${stem.slice(0, MAX_LENGTH - 2)}_${row.number}` : stem;
      byIdentity.set(identity, name);
      taken.add(spellingOf(name));
    }
    return byIdentity.get(identity)!;
  };
}
