import { describe, expect, test } from 'vitest';
import { draftStore } from '../../src/editor/state/drafts.ts';
import { connect } from '../../src/export/scorm/lms.ts';
import { Session } from '../../src/export/scorm/session.ts';
import { readProgressFile } from '../../src/practice/progress/progress-file.ts';
import { loadRecord } from '../../src/practice/progress/stored-record.ts';
import { Outbox } from '../../src/classroom/student/outbox.ts';
import { parseStudy } from '../../src/core/study/parse-study.ts';
import { readFile } from '../../src/workbench/exchange/read-design.ts';
import { autosave } from '../../src/workbench/state/autosave.ts';
import { fileOf } from '../../src/workbench/state/design.ts';
import { restoredFromFragment } from '../../src/workbench/state/stored-design.ts';
import { moodleApi, moodleServer } from '../export/moodle.ts';
import { bytesOf, DESIGN, EQUATION, HALF_TYPED_DESIGN, jsonOf, SHIM, storageWith } from './samples.ts';
import { accepted } from '../support/tables.ts';

const storage = () => storageWith(jsonOf('browser-storage.json'));
const work = (submitted: string, more = {}) => ({
  draft: submitted,
  submitted,
  attempts: 1,
  hints: 0,
  helped: false,
  ...more,
});

describe('released progress', () => {
  const attempt = { at: '2026-10-05T08:01:00.000Z', seed: 'Zoé', question: 'max', status: 'wrong', helped: false };
  const questions = { max: work('0,62', { attempts: 2, hints: 1 }), min: work('', { draft: '0,1', attempts: 0 }) };
  const expected = {
    lessons: { 'worst-case': '2026-10-05T08:00:00.000Z' },
    exercises: {
      'roller-end-play': {
        best: 0.25,
        variants: [
          { seed: 'Zoé', current: 'min', questions },
          { seed: '0', questions: { max: work('0,5', { helped: true }) } },
        ],
        history: [{ ...attempt, codes: ['swapped-limit'] }],
      },
      _endless: {
        best: 1,
        solved: ['3-2'],
        variants: [{ seed: '5-12', questions: { equation: work('Ja = a1 - a2') } }],
        history: [],
      },
    },
  };
  const plain = ({ lessons, exercises }) => ({
    lessons: Object.fromEntries(lessons),
    exercises: Object.fromEntries(exercises),
  });

  test('is read whole from the browser', () => {
    const { record, notices } = loadRecord(storage());
    expect([plain(record), notices]).toMatchObject([expected, []]);
  });

  test('is read whole from its exported file', async () => {
    const { record } = await readProgressFile(new Blob([bytesOf('progress-file.json')]));
    expect(plain(record)).toMatchObject(expected);
  });
});

test("the editor's released drafts open, the unfinished one too", () => {
  const earlier = [{ text: 'format: 1\ntitle: [inachevé', at: '2026-10-05T08:02:00.000Z' }];
  expect(draftStore(storage()).load()).toMatchObject({ drafts: { text: SHIM, isUntouched: false, earlier } });
});

test('what a released outbox holds is delivered, as drafts', async () => {
  const sent = [];
  const deliver = async (...request) => void sent.push(request.slice(0, 2));
  const outbox = new Outbox(
    'maillon.draft.student-1.item-1',
    { draft: deliver, answer: deliver, onChange() {} },
    storage(),
  );
  await outbox.send();
  expect(sent).toEqual([
    ['max', '12,'],
    ['equation', EQUATION],
  ]);
});

describe('a released design opens whole', () => {
  test('from the browser, with the half-typed one that it replaced', () => {
    const saved = autosave(storage());
    expect([fileOf(saved.load()), fileOf(saved.previous())]).toEqual([DESIGN, HALF_TYPED_DESIGN]);
  });

  test('from its share link', () => {
    expect(fileOf(restoredFromFragment(bytesOf('share-link.txt').toString().trim()))).toEqual(DESIGN);
  });

  const opened = async (name: string) => accepted(await readFile(new File([bytesOf(name)], name)), 'fr');

  test('from its YAML file', async () => {
    expect((await opened('design.yaml')).file).toEqual(DESIGN);
  });

  test.each(['design.csv', 'design.xlsx'])('from %s, a table without the title', async (name) => {
    const cellsOf = ({ dimensions, requirements }) =>
      JSON.parse(JSON.stringify({ dimensions, requirements }), (_, cell) =>
        typeof cell === 'object' ? cell : String(cell).replaceAll(',', '.'),
      );
    const { file, ignored } = await opened(name);
    expect([cellsOf(file), ignored]).toEqual([cellsOf(DESIGN), []]);
  });
});

test('a released SCORM attempt resumes with its variant, work and score, and can be continued', () => {
  const server = moodleServer(jsonOf('scorm.json'));
  const exercises = ['shim', 'shim-2'].map((id) => ({ id, file: parseStudy(SHIM).file }));
  const surroundings = { isReachable: async () => true, storage: storageWith() };
  const session = new Session(exercises, connect(moodleApi(server, 'renamed')), surroundings);
  const counts = { attempts: 2, hints: 1 };
  expect(session.work).toEqual({
    seed: jsonOf('variants.json').learners['student-1'],
    current: 'shim-2',
    exercises: [
      { id: 'shim', isHandedIn: true, current: 'equation', questions: { equation: work(EQUATION, counts) } },
      {
        id: 'shim-2',
        isHandedIn: false,
        current: 'width',
        questions: { width: work('400 µm', { ...counts, draft: '0,' }) },
      },
    ],
  });
  expect([session.recorded, ...session.notices]).toEqual([33.33]); // 2 of 6 questions

  const second = session.work.exercises[1];
  session.storeOf(second).save({ variants: [{ questions: { ...second.questions, equation: work(EQUATION) } }] });
  expect(server.held['cmi.core.score.raw']).toBe('50');
});
