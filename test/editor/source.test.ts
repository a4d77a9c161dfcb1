import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { valueAt } from '../../src/editor/source/data.ts';
import { freezeVariable, removeRequirement, renameEntry, renameVariable } from '../../src/editor/source/names.ts';
import { edited } from '../../src/editor/source/source.ts';
import type { Change } from '../../src/editor/source/source.ts';
import { proseAt, setProse, shownValue, writtenValue } from '../../src/editor/source/typed.ts';
import { BUNDLED_MECHANISMS } from '../../src/ui/pick/bundled-mechanisms.ts';
import { bankFiles } from '../../src/files/load-study.ts';
import { exact } from '../../src/core/solver/exact.ts';
import { parseStudy } from '../../src/core/study/parse-study.ts';
import { readYaml } from '../../src/core/study/yaml-source.ts';

const after = (text: string, change: Change) => readYaml(edited(text, change)).data;
const retitle: Change = (source) => source.set(['title'], 'New');

describe('an edit', () => {
  test.each([...bankFiles()])('of the title changes nothing else in %s', (_, path) => {
    const text = readFileSync(path, 'utf8');
    expect(after(text, retitle)).toEqual({ ...(readYaml(text).data as object), title: 'New' });
  });

  const COMMENTED = `# For Tuesday
format: 1
mine: [1, 2] # not Maillon's
dimensions:
  a: 20 ±0,1 # from the drawing
  # bought in
  b: { size: 5, later: true }
`;

  test('leaves comments, unknown keys and layout as they were', () => {
    expect(edited(COMMENTED, (source) => source.set(['dimensions', 'a'], '21 H7'))).toBe(
      COMMENTED.replace('20 ±0,1', '21 H7'),
    );
  });

  test.each<[string, Change]>([
    ['removes a commented entry', (source) => source.set(['dimensions', 'a'], undefined)],
    ['removes the last entry', (source) => source.set(['dimensions', 'b'], undefined)],
    ['gives a short size a label', (source) => source.set(['dimensions', 'a', 'label'], 'Hub')],
    ['moves an entry', (source) => source.raise(['dimensions', 'b'])],
  ])('that %s keeps every comment', (_, change) => {
    expect(edited(COMMENTED, change).match(/#.*/g)!.sort()).toEqual(COMMENTED.match(/#.*/g)!.sort());
  });

  test('keeps sizes that YAML takes for numbers or lists', () => {
    const text = 'dimensions:\n  a: 20e8\n  b:\n    size: [19,9 ; 20,1]\n';
    expect(after(text, retitle)).toMatchObject({ dimensions: { a: '20e8', b: { size: '[19,9 ; 20,1]' } } });
  });

  test('through an alias, or of its anchor, leaves the other entry as it was', () => {
    const text = 'dimensions:\n  a: &washer { size: 2 ±0.1 }\n  b: *washer\n';
    const washer = { size: '2 ±0.1' };
    expect(after(text, (source) => source.set(['dimensions', 'b', 'fixed'], true))).toEqual({
      dimensions: { a: washer, b: { ...washer, fixed: true } },
    });
    expect(after(text, (source) => source.set(['dimensions', 'a'], undefined))).toEqual({ dimensions: { b: washer } });
  });

  test.each(['fr', 'en'] as const)('gives back what was typed, in %s', async (lang) => {
    const typed = fc.string({ unit: fc.constantFrom(...'01,.-e #:\'"{]$±\na'), minLength: 1, maxLength: 8 });
    const paths = fc.constantFrom(['statement'], ['requirements', 'J', 'min']);
    await fc.assert(
      fc.property(typed, paths, (text, path) => {
        const data = after('requirements:\n  J: { max: 1 }\n', (source) => source.set(path, writtenValue(text, lang)));
        expect(shownValue(valueAt(data, path), lang)).toBe(text);
      }),
      { seed: 7, numRuns: 700 },
    );
  });

  test('in a second language keeps the first', () => {
    const [french, english] = (['fr', 'en'] as const).map((writing) => ({ lang: 'fr', writing }) as const);
    const both = edited('title: Galet\n', (source) => setProse(source, ['title'], 'Roller', english!));
    expect(readYaml(both).data).toEqual({ title: { fr: 'Galet', en: 'Roller' } });
    const cleared = after(both, (source) => setProse(source, ['title'], '', french!));
    expect([cleared, proseAt(cleared, ['title'], french!)]).toEqual([{ title: { en: 'Roller' } }, '']);
  });
});

describe('names', () => {
  const TEXT = `format: 1
statement: { fr: Ja dépasse $low, en: Ja is over $low }
variables: { low: [0.1], lower: low/2 }
dimensions: { a: 20 ±$low, a1: 10 ±$lower, H7: 9 H7 }
requirements:
  Ja: { chain: a - a1 - H7, min: $low, max: 2 }
questions:
  top: { ask: value, of: Ja max, prompt: Give a limit }
  find: { ask: dimension, of: Ja, unknown: a }
  other: { ask: value, of: IT a1 }
`;

  test('a dimension is renamed in chains and questions, but not in sizes or as a word', () => {
    const text = edited(TEXT, (source) => {
      renameEntry(source, 'dimensions', 'a', 'b');
      renameEntry(source, 'dimensions', 'H7', 'c');
    });
    expect(parseStudy(text).file).toMatchObject({
      dimensions: { c: { size: '9 H7' } },
      requirements: { Ja: { chain: 'b - a1 - c' } },
      questions: { top: { prompt: 'Give a limit' }, find: { unknown: 'b' } },
    });
  });

  test.each([
    ['requirements', 'b', 'Jb', ['b1', 'b5', 'b6']],
    ['dimensions', 'b5', 'L', ['L', 'b1', 'b6']],
  ])('links named after their requirement survive a renaming in %s', (section, old, name, links) => {
    const text =
      'format: 1\nmechanism: roller\ndimensions: { b1: 9, b5: 11, b6: 1 }\nrequirements:\n  b: { from: 1.right, to: 6.left }\n';
    const next = edited(text, (source) =>
      renameEntry(source, section, old, name, parseStudy(text, BUNDLED_MECHANISMS).variant()),
    );
    const [requirement] = parseStudy(next, BUNDLED_MECHANISMS).variant().requirements.values();
    expect(requirement!.links.map((link) => link.name).sort()).toEqual(links);
  });

  test('a requirement takes its questions with it', () => {
    expect(Object.keys(parseStudy(edited(TEXT, (source) => removeRequirement(source, 'Ja'))).file.questions!)).toEqual([
      'other',
    ]);
  });

  test('a variable is renamed wherever it is used', () => {
    expect(edited(TEXT, (source) => renameVariable(source, 'low', 'least'))).toBe(TEXT.replace(/\blow\b/g, 'least'));
  });

  test('a removed variable leaves its value', () => {
    const { file, variant } = parseStudy(edited(TEXT, (source) => freezeVariable(source, 'low', exact(0.1), 'en')));
    expect(file.statement).toEqual({ fr: 'Ja dépasse 0,1', en: 'Ja is over 0.1' });
    expect(variant().dimensions.get('a1')!.size.upper.valueOf()).toBe(0.05);
  });
});
