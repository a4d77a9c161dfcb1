/** Changes to the text of a draft that leave the rest of it, comments and unknown keys included, as it was. */
import { isAlias, isCollection, isMap, isNode, isPair, isScalar, isSeq, visit, YAMLMap } from 'yaml';
import type { Document, Node, Pair, YAMLSeq } from 'yaml';
import { studySchema } from '../../core/study/schema/study.ts';
import type { Path } from '../../core/study/study-error.ts';
import { parseYaml } from '../../core/study/yaml-document.ts';
import { readYaml } from '../../core/study/yaml-source.ts';
import { isBlock, keysAt, sizePath, textAt } from './data.ts';

type Collection = YAMLMap | YAMLSeq;

const SECTIONS = Object.keys(studySchema.shape);
const keyOf = ({ key }: Pair): string => String(isScalar(key) ? key.value : key);
const indexIn = (parent: Collection, step: Path[number]): number =>
  isMap(parent) ? parent.items.findIndex((pair) => keyOf(pair) === String(step)) : Number(step);

function childOf(parent: unknown, step: Path[number]): unknown {
  const item = isCollection(parent) ? parent.items[indexIn(parent, step)] : undefined;
  return isPair(item) ? item.value : item;
}

const joined = (...comments: (string | null | undefined)[]): string | undefined =>
  comments.filter(Boolean).join('\n') || undefined;

function commentsIn(item: unknown): string | undefined {
  if (isPair(item)) return joined(commentsIn(item.key), commentsIn(item.value));
  if (!isNode(item)) return undefined;
  return joined(item.commentBefore, ...(isCollection(item) ? item.items.map(commentsIn) : []), item.comment);
}

/**
 * The YAML library puts spaces inside both brackets and braces. Our files have them in braces only: `{ a: [1, 2] }`.
 */
function withTightLists(text: string): string {
  const spaces = new Set<number>();
  visit(parseYaml(text).document, {
    Seq(_, { flow, range }) {
      const isPadded = flow && range && /^\[ .* \]$/.test(text.slice(range[0], range[1]));
      if (isPadded) spaces.add(range[0] + 1).add(range[1] - 2);
    },
  });
  return text.replace(/ /g, (space, offset: number) => (spaces.has(offset) ? '' : space));
}

/** A draft that is open for changes. Throws `StudyError` when its text, before or after, is one that `readYaml` cannot parse. */
export class Source {
  /** The data before any change. */
  readonly data: unknown;
  readonly #document: Document;
  readonly #aliased = new Map<Node, unknown>();

  constructor(text: string) {
    this.data = readYaml(text).data;
    const document = (this.#document = parseYaml(text).document);
    visit(document, { Alias: (_, alias) => void this.#aliased.set(alias, alias.resolve(document)?.toJS(document)) });
    // The sizes `20e8` and `[19,9 ; 20,1]` are kept as text, or YAML would write them back as a number and a list.
    for (const name of keysAt(this.data, ['dimensions'])) {
      const path = sizePath(this.data, name);
      const [node, size] = [path.reduce<unknown>(childOf, document.contents), textAt(this.data, path)];
      if (size && (isSeq(node) || (isScalar(node) && String(node.value) !== size))) this.set(path, size);
    }
  }

  /** A node for a value; lists of plain values, and small blocks below the sections, go on one line. */
  #nodeOf(value: unknown, depth: number): Node {
    const node = this.#document.createNode(value, { aliasDuplicateObjects: false });
    visit(node, (_, inner, parents) => {
      // As a block of lines, a text of nothing but spaces would lose them.
      if (isScalar(inner) && /^\s+$/.test(String(inner.value))) inner.type = 'QUOTE_DOUBLE';
      if (!isCollection(inner)) return;
      const isFlat = inner.items.every((item) => isScalar(isPair(item) ? item.value : item));
      if (isFlat && depth + parents.filter(isPair).length > 1) inner.flow = true;
    });
    return node;
  }

  #put(parent: Collection, step: Path[number], node: Node, before?: string): void {
    const old = childOf(parent, step);
    if (isNode(old)) {
      node.commentBefore = joined(old.commentBefore, ...(isCollection(old) ? old.items.map(commentsIn) : []));
      node.comment = old.comment;
    }
    const index = indexIn(parent, step);
    if (isSeq(parent)) parent.items[index] = node;
    else if (index >= 0) parent.items[index]!.value = node;
    else {
      const isRoot = parent === this.#document.contents;
      const later = isRoot ? SECTIONS.slice(SECTIONS.indexOf(String(step)) + 1) : [before];
      const place = parent.items.findIndex((pair) => later.includes(keyOf(pair)));
      // A section that was emptied reads `{}`, and is a block again with its next entry.
      if (parent.items.length === 0) parent.flow = false;
      parent.items.splice(place < 0 ? parent.items.length : place, 0, this.#document.createPair(step, node));
    }
  }

  /** The collection at a path, made if need be. An alias becomes a copy, so that its other uses stay as they are. */
  #open(path: Path): Collection {
    if (!isMap(this.#document.contents)) this.#document.contents = new YAMLMap();
    let parent = this.#document.contents as Collection;
    for (const [depth, step] of path.entries()) {
      let child = childOf(parent, step);
      if (!isCollection(child)) {
        const old: unknown = isAlias(child) ? this.#aliased.get(child) : isScalar(child) ? child.value : undefined;
        const isShortSize = path[0] === 'dimensions' && depth === 1 && old !== undefined;
        const value = isBlock(old) || Array.isArray(old) ? old : isShortSize ? { size: old ?? '' } : {};
        this.#put(parent, step, (child = this.#nodeOf(value, depth + 1)) as Node);
      }
      parent = child as Collection;
    }
    return parent;
  }

  /** Sets a value, or with `undefined` removes it. A new key goes last in its block, or `before` another. */
  set(path: Path, value: unknown, before?: string): void {
    if (value === undefined) return this.#remove(path);
    this.#put(this.#open(path.slice(0, -1)), path.at(-1)!, this.#nodeOf(value, path.length), before);
  }

  #remove(path: Path): void {
    const holder = path.slice(0, -1).reduce<unknown>(childOf, this.#document.contents);
    if (!isCollection(holder) && !isAlias(holder)) return;
    const parent = this.#open(path.slice(0, -1));
    const index = indexIn(parent, path.at(-1)!);
    if (index < 0) return;
    const comments = commentsIn(parent.items.splice(index, 1)[0]);
    const item = parent.items[index];
    const next = isPair(item) ? item.key : item;
    if (isNode(next)) next.commentBefore = joined(comments, next.commentBefore);
    else parent.comment = joined(comments, parent.comment);
  }

  /** Gives a key another name, in its place. */
  rename(path: Path, name: string): void {
    const parent = this.#open(path.slice(0, -1));
    const item = parent.items[indexIn(parent, path.at(-1)!)];
    if (isPair(item) && isScalar(item.key)) item.key.value = name;
  }

  /** Exchanges an entry with the one above it. */
  raise(path: Path): void {
    const parent = this.#open(path.slice(0, -1));
    const [index, items] = [indexIn(parent, path.at(-1)!), parent.items as unknown[]];
    if (index > 0) items.splice(index - 1, 2, items[index], items[index - 1]);
  }

  /** Passes every text through `change`, with the keys that lead to it. */
  rewrite(change: (text: string, keys: string[]) => string): void {
    visit(this.#document, {
      Scalar(role, node, parents) {
        if (role !== 'key' && typeof node.value === 'string')
          node.value = change(node.value, parents.filter(isPair).map(keyOf));
      },
    });
  }

  toString(): string {
    // An alias whose anchor has gone keeps the value that it had.
    visit(this.#document, {
      Alias: (_, alias) => (alias.resolve(this.#document) ? undefined : this.#nodeOf(this.#aliased.get(alias), 2)),
    });
    return withTightLists(this.#document.toString({ lineWidth: 0 }));
  }
}

export type Change = (source: Source) => void;

/** The text after a change. */
export function edited(text: string, change: Change): string {
  const source = new Source(text);
  change(source);
  return source.toString();
}
