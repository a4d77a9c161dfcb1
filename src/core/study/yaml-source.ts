/** YAML text as data that remembers its lines, with the traps that decimal commas and sizes set in YAML. */
import { isMap, isNode, isScalar, isSeq, Scalar, visit } from 'yaml';
import type { Document, Node } from 'yaml';
import { MAX_FILE_BYTES } from '../notation/decode-text.ts';
import { StudyError } from './study-error.ts';
import type { Path } from './study-error.ts';
import { findDuplicateKey, parseYaml } from './yaml-document.ts';

export interface YamlSource {
  data: unknown;
  /** The line of the deepest key of the path that exists. */
  lineOf(path: Path): number;
}

const MAX_ALIASES = 1000;

const keyText = (key: unknown): string => String(isScalar(key) ? key.value : key);

/** To YAML `20e8` is two thousand million and `[19,9 ; 20,1]` a list, so a size is taken as it was written. */
function keepSizesAsText(document: Document, text: string): void {
  const dimensions = isMap(document.contents) ? document.contents.get('dimensions') : undefined;
  for (const entry of isMap(dimensions) ? dimensions.items : []) {
    const pair = isMap(entry.value) ? entry.value.items.find(({ key }) => keyText(key) === 'size') : entry;
    const node = pair?.value;
    const isMisread = (isSeq(node) && node.flow) || (isScalar(node) && typeof node.value === 'number');
    if (!pair || !isMisread || !node.range) continue;
    pair.value = Object.assign(new Scalar(text.slice(node.range[0], node.range[1])), {
      range: node.range,
      anchor: node.anchor,
    });
  }
}

/** Between braces or brackets a comma separates, so `{ min: 0,1 }` is two keys and `[0,05, 0,1]` four numbers. */
function findDecimalComma(document: Document, text: string): { offset: number; text: string } | undefined {
  let found: ReturnType<typeof findDecimalComma>;
  const check = (node: unknown): symbol | undefined => {
    const offset = isScalar(node) ? node.range?.[0] : undefined;
    if (offset === undefined || !/^\d,\d$/.test(text.slice(offset - 2, offset + 1))) return undefined;
    const before = /[^:,[{\n]*,$/.exec(text.slice(Math.max(0, offset - 60), offset))![0];
    found = { offset, text: (before + text.slice(offset, (node as Node).range![1])).trim() };
    return visit.BREAK;
  };
  visit(document, {
    Pair: (_, { key, value }) => (value === null || (isScalar(value) && value.source === '') ? check(key) : undefined),
    // A list in JSON, or a point of an outline, may well be written without spaces.
    Seq: (_, { items }, parents) => {
      const holdsLengths = parents.some(
        (parent) => 'key' in parent && ['variables', 'measurements'].includes(keyText(parent.key)),
      );
      return holdsLengths && !/^\s*\{\s*"/.test(text) && items.some(check) ? visit.BREAK : undefined;
    },
  });
  return found;
}

/** Parses YAML, or JSON. Throws `StudyError`. */
export function readYaml(written: string): YamlSource {
  if (written.length > MAX_FILE_BYTES) throw new StudyError('file-too-large', []);
  const { document, text, lineAt } = parseYaml(written);
  const located = (error: StudyError, offset: number): StudyError => Object.assign(error, { line: lineAt(offset) });

  const [broken] = document.errors;
  if (broken) throw located(new StudyError('not-yaml', [], { detail: broken.message.split('\n')[0]! }), broken.pos[0]);
  keepSizesAsText(document, text);
  // Two decimal commas in one pair of braces can also make a key twice, so they are looked for first.
  const comma = findDecimalComma(document, text);
  if (comma) throw located(new StudyError('decimal-comma', [], { text: comma.text }), comma.offset);
  const twice = findDuplicateKey(document);
  if (twice) throw located(new StudyError('duplicate-key', [], { key: twice.key }), twice.offset);

  const lineOf = (path: Path): number => {
    let [node, offset]: [unknown, number] = [document.contents, 0];
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => keyText(key) === String(step)) : undefined;
      node = pair ? pair.value : isSeq(node) ? node.items[Number(step)] : undefined;
      const anchor = pair?.key ?? node;
      if (isNode(anchor)) offset = anchor.range?.[0] ?? offset;
    }
    return lineAt(offset);
  };
  try {
    return { data: document.toJS({ maxAliasCount: MAX_ALIASES }), lineOf };
  } catch (cause) {
    throw new StudyError('not-yaml', [], { detail: (cause as Error).message });
  }
}
