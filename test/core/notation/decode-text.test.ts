import { expect, test } from 'vitest';
import { decodeText } from '../../../src/core/notation/decode-text.ts';

test.each([
  ['UTF-8 with a mark', Buffer.from('\ufeffpièce\r\n'), 'pièce\n'],
  ['UTF-16 without a mark', Buffer.from('pièce\r', 'utf16le'), 'pièce\n'],
  ['Windows-1252', Buffer.from('pièce ±0,1', 'latin1'), 'pièce ±0,1'],
  ['UTF-8 with one bad byte', Buffer.concat([Buffer.from('pièce '), Buffer.of(0xff)]), 'pièce \ufffd'],
  ['UTF-8 that holds a replacement character', Buffer.from('pi\ufffdce'), 'pi\ufffdce'],
])('decodes %s', (_, bytes, text) => {
  expect(decodeText(bytes)).toBe(text);
});
