/** The XML files inside a workbook. */
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { decodeText } from '../decode-text.ts';
import { TableError } from '../table.ts';

export const MAX_UNZIPPED_MEGABYTES = 20;
const MAX_PARTS = 2000;
/** Deflate expands a thousandfold at most, so a step goes no more than 4 MB past the limit. */
const STEP = 4096;

/** The XML parts by their path in lower case. Bytes are counted as they come out, since a zip can misstate its sizes. */
export function unzipParts(bytes: Uint8Array): (path: string) => string | undefined {
  const parts = new Map<string, Uint8Array[]>();
  let [size, count] = [0, 0];
  // The index is at the end, so going through it refuses a file that is cut short.
  unzipSync(bytes, {
    filter() {
      if (++count > MAX_PARTS) throw new TableError('not-xlsx');
      return false;
    },
  });
  const unzip = new Unzip((file) => {
    if (--count < 0) throw new TableError('not-xlsx');
    if (!/\.(?:xml|rels)$/i.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    parts.set(file.name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase(), chunks);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      size += chunk.length;
      if (size > MAX_UNZIPPED_MEGABYTES * 1e6)
        throw new TableError('xlsx-too-large', { limit: MAX_UNZIPPED_MEGABYTES });
      chunks.push(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP) unzip.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);

  return (path) => {
    const chunks = parts.get(path.toLowerCase());
    if (!chunks) return undefined;
    // A part is read once, however many sheets claim it.
    parts.delete(path.toLowerCase());
    const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
    chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
    return whole[0] === 0x3c && whole[1] !== 0 ? new TextDecoder().decode(whole) : decodeText(whole);
  };
}

/** The value of an attribute, named without its prefix. */
export type Attribute = (name: string) => string | undefined;

interface Visitor {
  open?(name: string, attribute: Attribute): void;
  text?(text: string): void;
  close?(name: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Walks XML, with names stripped of their namespace prefix. */
export function walk(xml: string, { open, text, close }: Visitor): void {
  const parser = new Parser();
  parser.on('openTag', (name, attributes, decode) =>
    open?.(localName(name), (key) => {
      const all = attributes();
      const value =
        all[key] ?? (key === 'id' ? Object.entries(all).find(([each]) => each.endsWith(':id'))?.[1] : undefined);
      return value && decode(value);
    }),
  );
  // The parser's own decoder cuts a character above U+FFFF, as in a rare Chinese surname.
  const wide = (entity: string, code: string): string =>
    Number(code.replace(/^x/i, '0x')) > 0xffff ? String.fromCodePoint(Number(code.replace(/^x/i, '0x'))) : entity;
  parser.on('text', (value, decode) => text?.(decode(value.replace(/&#(x[\da-f]+|\d+);/gi, wide))));
  parser.on('cdata', (value) => text?.(value));
  parser.on('closeTag', (name) => close?.(localName(name)));
  parser.on('error', (error) => {
    throw error;
  });
  parser.parse(xml);
}
