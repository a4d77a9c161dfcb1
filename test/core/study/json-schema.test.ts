import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { bankFiles } from '../../../src/files/load-study.ts';
import { jsonSchema, SCHEMA_NAME } from '../../../src/core/study/schema/json-schema.ts';
import { guideSteps } from '../../editor/guide.ts';

const validate = new Ajv({ allowUnionTypes: true }).compile(jsonSchema());
const errorsIn = (text: string) => (validate(parse(text, { merge: true })) ? [] : validate.errors);

test('the schema of format 1 keeps its address', () => expect(SCHEMA_NAME).toBe('format-1'));

test.each([...bankFiles()])('%s validates', (_, path) => expect(errorsIn(readFileSync(path, 'utf8'))).toEqual([]));

test.each([
  ['a mechanism in the file', guideSteps().at(-1)!],
  ['a mechanism by name', 'format: 1\nmechanism: roller'],
  ['every form of a size', 'format: 1\ndimensions: { a: 20, b: 20 H7, c: [19.9 ; 20.1], d: { size: 5, part: 2 } }'],
])('%s validates', (_, text) => expect(errorsIn(text)).toEqual([]));

test.each([
  ['no format', 'title: x'],
  ['another format', 'format: 2'],
  ['a misspelt section', 'format: 1\ndimension: {}'],
  ['a misspelt key', 'format: 1\ndimensions: { a: { size: 5, fixd: true } }'],
  ['a dimension without a size', 'format: 1\ndimensions: { a: { fixed: true } }'],
  ['an unknown kind of question', 'format: 1\nquestions: { q: { ask: guess, of: J } }'],
  ['a missing unknown', 'format: 1\nquestions: { q: { ask: dimension, of: J } }'],
  ['a mechanism without parts', 'format: 1\nmechanism: { contacts: [] }'],
])('a file with %s is refused', (_, text) => expect(errorsIn(text)).not.toEqual([]));
