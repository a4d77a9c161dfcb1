/** A study while it is being edited. Cells hold what was typed; only the names are always valid and distinct. */
import { isName, spellingOf } from '../../core/notation/symbols.ts';
import { buildStudy } from '../../core/study/build-study.ts';
import { defined } from '../../core/study/link-table/row-entries.ts';
import type { DimensionEntry } from '../../core/study/schema/dimension.ts';
import type { RequirementEntry } from '../../core/study/schema/requirement.ts';
import type { StudyFile } from '../../core/study/schema/study.ts';
import { StudyError } from '../../core/study/study-error.ts';

/** A row keeps its `id` through a renaming, and stays the same object until it is edited. */
export interface Item<Entry> {
  id: number;
  name: string;
  entry: Entry;
}

export interface Entries {
  dimensions: DimensionEntry;
  requirements: RequirementEntry;
}
export type Section = keyof Entries;

export interface Design {
  /** The title, the unit, and whatever else a file had, which is kept as it came. */
  rest: Omit<StudyFile, Section>;
  dimensions: Item<DimensionEntry>[];
  requirements: Item<RequirementEntry>[];
}

/** Applies a change. Changes in a row with the same `key` are undone together. */
export type Edit = (change: (design: Design) => Design, key?: string) => void;

let lastId = 0;
const itemOf = <Entry>([name, entry]: [string, Entry]): Item<Entry> => ({ id: ++lastId, name, entry });
const recordOf = <Entry>(items: Item<Entry>[]): Record<string, Entry> =>
  Object.fromEntries(items.map(({ name, entry }) => [name, entry]));

/** The design of a file. */
export function designOf({ dimensions, requirements, ...rest }: StudyFile): Design {
  return {
    rest,
    dimensions: Object.entries(dimensions).map(itemOf),
    requirements: Object.entries(requirements).map(itemOf),
  };
}

/** The file of a design. */
export function fileOf({ rest: { questions, ...rest }, dimensions, requirements }: Design): StudyFile {
  return defined({ ...rest, dimensions: recordOf(dimensions), requirements: recordOf(requirements), questions });
}

/** Whether an error is one that the editor shows in its cell. */
export const isCellFault = (error: unknown): boolean =>
  error instanceof StudyError &&
  ['dimensions', 'requirements'].includes(String(error.path[0])) &&
  !['bad-name', 'name-taken'].includes(error.code);

/** The design of a file from outside, whose faults must all be in cells. Throws `StudyError`. */
export function checkedDesign(file: StudyFile): Design {
  try {
    buildStudy({ ...file, questions: undefined });
  } catch (error) {
    if (!isCellFault(error)) throw error;
  }
  return designOf(file);
}

/** Why the row `id` cannot have this name, if it cannot. */
export function nameFault(design: Design, id: number, name: string): StudyError | undefined {
  if (!isName(name)) return new StudyError('bad-name', [], { name });
  const spelling = spellingOf(name);
  const other = [...design.dimensions, ...design.requirements].find(
    (item) => item.id !== id && spellingOf(item.name) === spelling,
  );
  return other && new StudyError('name-taken', [], { name, other: other.name });
}

/** The design with other values for some keys of a row; an undefined value removes its key. */
export function patched<S extends Section>(design: Design, section: S, id: number, patch: Partial<Entries[S]>): Design {
  const items = design[section].map((item) =>
    item.id === id ? { ...item, entry: defined({ ...item.entry, ...patch }) } : item,
  );
  return { ...design, [section]: items };
}

/** The design with a row renamed, in the chains too. */
export function renamed(design: Design, id: number, name: string): Design {
  const old = design.dimensions.find((item) => item.id === id)?.name;
  const names = design.dimensions.map((item) => item.name);
  const means = (word: string): boolean => {
    const spelling = spellingOf(word);
    const alike = names.filter((other) => spellingOf(other).toLowerCase() === spelling.toLowerCase());
    return spelling === spellingOf(old!) || (alike.length === 1 && alike[0] === old);
  };
  const rename = <Entry>(item: Item<Entry>): Item<Entry> => (item.id === id ? { ...item, name } : item);
  const follow = (item: Item<RequirementEntry>): Item<RequirementEntry> => {
    const chain = item.entry.chain?.replace(/\p{L}[\p{L}\p{N}_'’′]*/gu, (word) => (old && means(word) ? name : word));
    return chain === item.entry.chain ? item : { ...item, entry: { ...item.entry, chain } };
  };
  return {
    ...design,
    dimensions: design.dimensions.map(rename),
    requirements: design.requirements.map(rename).map(follow),
  };
}

/** The design with one more row, named A1, A2… or J1, J2… */
export function extended(design: Design, section: Section): Design {
  const taken = new Set([...design.dimensions, ...design.requirements].map(({ name }) => spellingOf(name)));
  const [letter, entry] = section === 'dimensions' ? ['A', { size: '' }] : ['J', { chain: '' }];
  let number = 1;
  while (taken.has(letter + number)) number++;
  return { ...design, [section]: [...design[section], itemOf([letter + number, entry])] };
}

/** The design without a row. */
export const without = (design: Design, section: Section, id: number): Design => ({
  ...design,
  [section]: design[section].filter((item) => item.id !== id),
});

/** The design with these dimensions added or, where the name exists, updated. Rows still blank give way to them. */
export function merged(design: Design, incoming: Record<string, DimensionEntry>): Design {
  const kept = design.dimensions.filter(({ entry }) => entry.size !== '' || Object.keys(entry).length > 1);
  const items = new Map(kept.map((item) => [spellingOf(item.name), item]));
  for (const [name, entry] of Object.entries(incoming)) {
    const known = items.get(spellingOf(name));
    const fault = !known && nameFault({ ...design, dimensions: [] }, 0, name);
    if (fault) throw fault;
    items.set(spellingOf(name), known ? { ...known, entry: { ...known.entry, ...entry } } : itemOf([name, entry]));
  }
  return { ...design, dimensions: [...items.values()] };
}

/** The dimensions with those of each part together, in the order in which the parts first come. */
export function byPart(items: Design['dimensions']): Design['dimensions'] {
  const groups = new Map<string | number, Design['dimensions']>();
  for (const item of items) {
    const key = item.entry.part ?? item.id;
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return [...groups.values()].flat();
}
