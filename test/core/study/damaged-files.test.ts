/** Whatever happens to a file, its reader gives a result or an error of its own that can be worded. */
import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRoster } from '../../../src/classroom/api/classes/read-roster.ts';
import { Refusal } from '../../../src/classroom/api/refusal.ts';
import { BANK_MECHANISMS, bankFiles } from '../../../src/files/load-study.ts';
import { wordFileError } from '../../../src/i18n/file-errors.ts';
import { TableError } from '../../../src/core/notation/table.ts';
import { solve } from '../../../src/core/solver/solve.ts';
import { parseStudy } from '../../../src/core/study/parse-study.ts';
import { StudyError } from '../../../src/core/study/study-error.ts';
import { readLinks, readSeries } from '../../support/tables.ts';

const RUNS = 150;
const SCRAPS = [
  ...'\n\t\0\u00a0 ,;:"\'{}[]()#&*-+/=±é',
  ...['', '0', '-1', '1e999', '1e-999', '1/0', 'null', 'true', '.nan', '__proto__', 'constructor', '- ', '*a', 'H7'],
];

/** The text with one to three of its words or signs replaced, removed or preceded by a scrap. */
function damaged(text: string) {
  const pieces = text.match(/[\p{L}\d.]+|[^]/gu)!;
  const places = pieces.flatMap((piece, place) => (piece === ' ' ? [] : [place]));
  const edit = fc.tuple(
    fc.constantFrom(...places),
    fc.oneof(fc.constantFrom(...SCRAPS), fc.constantFrom(...pieces)),
    fc.boolean(),
  );
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    const result = [...pieces];
    for (const [place, scrap, replaces] of edits) result[place] = replaces ? scrap : scrap + result[place];
    return result.join('');
  });
}

const bytes = (text: string) => new TextEncoder().encode(text);
const solveAll = ({ requirements }) => [...requirements.values()].map((requirement) => solve(requirement));
const readStudy = (text: string) => solveAll(parseStudy(text, BANK_MECHANISMS).variant(3));
const bankText = (id: string) => readFileSync(bankFiles().get(id)!, 'utf8').replace(/^statement:.*\n( .*\n|\n)*/m, '');

test.each([
  ['a worst-case exercise', bankText('roller-end-play'), readStudy],
  ['a statistical exercise', bankText('rear-wheel-problem'), readStudy],
  [
    'a table of links',
    'Maillon;Nominal (mm);Écart sup.;Écart inf.;Sens\nA3;25,5;+0,1;-0,1;+\nA1;20;0,1;0;-\nA2;5;0;-0,05;-1/2\n',
    async (text) => solveAll((await readLinks(text)).build()),
  ],
  [
    'measurements',
    'n;Diamètre (mm);Longueur\n1;10,02;40,1\n2;9,98;39,95\n3;10,015;40\n',
    async (text) => (await readSeries(text)).map((series) => series.read()),
  ],
  [
    'a roster',
    'Nom,Prénom,Courriel,ID\nAlpha,Un,a@example.org,1\n"Bêta",Deux,b@example.org,2\n',
    (text) => readRoster(bytes(text)),
  ],
])('%s, damaged, is read or refused with a cause', async (_, text, read) => {
  await read(text);
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(damaged(text), async (changed) => {
      try {
        await read(changed);
        outcomes.add('read');
      } catch (error) {
        if (error instanceof StudyError || error instanceof TableError)
          expect(wordFileError(error, 'f', 'fr')).not.toMatch(
            changed.includes('.nan') ? /undefined|\[object/ : /undefined|NaN|\[object/,
          );
        else if (!(error instanceof Refusal)) throw error;
        outcomes.add('refused');
      }
    }),
    { seed: 12, numRuns: RUNS },
  );
  expect(outcomes.size).toBe(2);
});
