/** Parses YAML in a time that grows no faster than the text, and refuses what is nested too deep. */
import { Composer, isScalar, Lexer, LineCounter, Parser, visit } from 'yaml';
import type { CST, Document } from 'yaml';
import { StudyError } from './study-error.ts';

export interface YamlDocument {
  document: Document;
  /** The text that was parsed; its offsets are those of the text given. */
  text: string;
  lineAt(offset: number): number;
}

const MAX_DEPTH = 32;

function parse(text: string): YamlDocument {
  const lines = new LineCounter();
  const lineAt = (offset: number): number => Math.max(1, lines.linePos(offset).line);
  const fail = (error: StudyError, offset: number): never => {
    throw Object.assign(error, { line: lineAt(offset) });
  };
  function* tokens(): Generator<CST.Token> {
    const parser = new Parser(lines.addNewLine);
    lines.addNewLine(0);
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      // The stack also holds the document and the value being read.
      if (parser.stack.length > MAX_DEPTH + 2)
        fail(new StudyError('too-deep', [], { limit: MAX_DEPTH }), parser.offset);
    }
    yield* parser.end();
  }
  // The library's check for duplicate keys takes quadratic time, so `findDuplicateKey` is used instead.
  const composer = new Composer({ merge: true, logLevel: 'silent', uniqueKeys: false });
  const [document, second] = composer.compose(tokens(), true, text.length);
  if (second) fail(new StudyError('two-documents', []), second.range[0]);
  return { document: document!, text, lineAt };
}

/** French keyboards and word processors put no-break spaces where YAML needs plain ones. */
const withPlainSpaces = (text: string): string => text.replace(/[\u00a0\u202f]/g, ' ');

/** The one document of a text, with its syntax errors. Throws `StudyError`. */
export function parseYaml(text: string): YamlDocument {
  const parsed = parse(text);
  return parsed.document.errors.length > 0 && withPlainSpaces(text) !== text ? parse(withPlainSpaces(text)) : parsed;
}

/** A key that a mapping holds twice, at its second place. */
export function findDuplicateKey(document: Document): { offset: number; key: string } | undefined {
  let found: ReturnType<typeof findDuplicateKey>;
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<string>();
      for (const { key } of items) {
        if (!isScalar(key) || typeof key.value === 'symbol') continue;
        if (seen.has(String(key.value))) found ??= { offset: key.range![0], key: String(key.value) };
        seen.add(String(key.value));
      }
      return found && visit.BREAK;
    },
  });
  return found;
}
