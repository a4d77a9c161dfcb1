/**
 * Writes fixtures/ with the code of commit b796b4b: see README.md. It imports nothing from today's `src`, and never
 * replaces a fixture.
 */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { moodleApi, moodleServer } from '../export/moodle.ts';
import * as samples from './samples.ts';
import { writeClassroom } from './write-classroom.ts';

const { DESIGN, digestOf, drawnIn, EQUATION, FIXTURES, HALF_TYPED_DESIGN, SEEDS, SHIM, storageWith, taskIn } = samples;
const release = resolve(process.argv[2]!);
const load = (path: string) => import(pathToFileURL(join(release, path)).href);
const from = async (...paths: string[]) => Object.assign({}, ...(await Promise.all(paths.map(load))));
function write(name: string, content: string | Uint8Array | object): void {
  const isJson = typeof content === 'object' && !(content instanceof Uint8Array);
  writeFileSync(new URL(name, FIXTURES), isJson ? `${JSON.stringify(content, null, 1)}\n` : content, { flag: 'wx' });
}
mkdirSync(new URL('studies/', FIXTURES), { recursive: true });

const { bankFiles, loadStudy } = await load('src/files/load-study.ts');
const { parseStudy } = await load('src/study/parse-study.ts');

/** The keys that a file uses, and its methods and kinds of question, without the names that its author chose. */
function featuresOf(value: unknown, path = ''): string[] {
  if (typeof value !== 'object' || value === null)
    return [/\.(ask|about|method|distribution|unit)$/.test(path) ? `${path}=${value}` : path];
  const areNames =
    Array.isArray(value) ||
    /\.(variables|dimensions|requirements|questions|batches|blocks|links|parts|faces|options|mix)$/.test(path);
  return Object.entries(value).flatMap(([key, inner]) =>
    ['mechanism', 'fr', 'en'].includes(key) ? [`${path}.${key}`] : featuresOf(inner, `${path}.${areNames ? '*' : key}`),
  );
}

/** A few of the release's own files that, between them, use every key that any of them uses. */
async function writeStudies(): Promise<void> {
  const { solve, kindOf } = await from('src/index.ts', 'src/grading/kinds.ts');
  const paths = ['exercises', 'content/studies'].flatMap((folder) =>
    readdirSync(join(release, folder))
      .filter((name) => name.endsWith('.yaml'))
      .map((name) => ({ name, path: join(release, folder, name) })),
  );
  const files = paths.map((file) => ({ ...file, features: new Set(featuresOf(loadStudy(file.path).file)) }));
  const results = {};
  for (;;) {
    const [{ name, path, features }] = files.sort((a, b) => b.features.size - a.features.size);
    if (features.size === 0) break;
    for (const file of files) file.features = file.features.difference(features);
    const text = readFileSync(path, 'utf8');
    const study = loadStudy(path).variant(7);
    const keys = (lang: string) =>
      Object.fromEntries(study.questions.map((q) => [q.id, kindOf(q).key(q, study, lang)]));
    write(`studies/${name}`, text);
    results[name] = {
      drawn: drawnIn(study),
      solved: study.requirements.size > 0 ? solve(text, { seed: 7 }) : undefined,
      keys: study.questions.length > 0 ? [keys('fr'), keys('en')] : [],
    };
  }
  write('studies.json', results);
}

async function writeVariants(): Promise<void> {
  const { askedDraw, LENGTHS, generateExercise, learnerSeed } = await from(
    ...['src/generator/draw.ts', 'src/generator/generate.ts', 'src/export/scorm/learner-seed.ts'],
  );
  const task = ({ seed, links }) => taskIn(generateExercise(seed, links));
  const queries = ['', '?links=2&seed=1', '?links=5&seed=012', '?links=10&seed=Zo%C3%A9', '?seed=9', '?links=7'];
  const tabled = (keys, valueOf) => Object.fromEntries(keys.map((key) => [key, valueOf(key)]));
  write('variants.json', {
    bank: tabled([...bankFiles().keys()], (id) => {
      const { variant } = loadStudy(bankFiles().get(id));
      return digestOf(SEEDS.map((seed) => drawnIn(variant(seed))));
    }),
    addresses: tabled(queries, (query) => task(askedDraw(query).draw)),
    lengths: tabled(LENGTHS, (links) => digestOf(SEEDS.slice(-25).map((seed) => task({ seed, links })))),
    learners: tabled(['', '2', 'student-1', 'zoé@example.org'], learnerSeed),
  });
}

async function writeBrowser(): Promise<void> {
  const code = await from(
    ...['player/progress', 'player/browser-store', 'student/outbox', 'editor/state/drafts'].map((p) => `src/${p}.ts`),
    ...['stored-record', 'progress-file'].map((name) => `src/progress/${name}.ts`),
    ...['autosave', 'design', 'stored-design', 'evaluate'].map((name) => `src/workbench/state/${name}.ts`),
    'src/workbench/exchange/write-design.ts',
  );
  const items = {};
  const storage = storageWith(items);
  const at = (minute: number): string => `2026-10-05T08:0${minute}:00.000Z`;
  const work = (submitted: string, more = {}) => ({
    ...code.NO_WORK,
    draft: submitted,
    submitted,
    attempts: 1,
    ...more,
  });

  let roller = code.withVariant(code.NO_PROGRESS, { seed: '0', questions: { max: work('0,5', { helped: true }) } });
  const questions = { max: work('0,62', { attempts: 2, hints: 1 }), min: work('', { draft: '0,1', attempts: 0 }) };
  roller = code.withVariant(roller, { seed: 'Zoé', current: 'min', questions });
  const attempt = { at: at(1), seed: 'Zoé', question: 'max', status: 'wrong', codes: ['swapped-limit'], helped: false };
  code.browserStore('roller-end-play', storage).save(code.withScore(code.withAttempt(roller, attempt), 'Zoé', 0.25));
  const endless = code.withVariant(code.NO_PROGRESS, { seed: '5-12', questions: { equation: work('Ja = a1 - a2') } });
  code.browserStore('_endless', storage).save(code.withScore(endless, '3-2', 1));
  code.storeRecord({ lessons: new Map([['worst-case', at(0)]]), exercises: new Map() }, storage);
  write('progress-file.json', code.writeProgressFile(code.loadRecord(storage).record).text);

  const drafts = code.started(
    { ...code.NO_DRAFTS, text: 'format: 1\ntitle: [inachevé', isUntouched: false },
    '',
    new Date(at(2)),
  );
  code.draftStore(storage).save({ ...drafts, text: SHIM, isUntouched: false });

  const offline = () => Promise.reject(new Error('offline'));
  const courier = { draft: offline, answer: offline, onChange() {} };
  const outbox = new code.Outbox('maillon.draft.student-1.item-1', courier, storage);
  outbox.type('max', '12,');
  outbox.submit('equation', EQUATION);
  outbox.close();

  const design = code.designOf(DESIGN);
  for (const saved of [code.designOf(HALF_TYPED_DESIGN), design]) code.autosave(storage).save(saved, true);
  write('browser-storage.json', items);
  write('share-link.txt', `${code.fragmentOf(design)}\n`);
  for (const kind of ['yaml', 'csv', 'xlsx'])
    write(`design.${kind}`, await (await code.blobOf(kind, design, code.evaluate(design), 'fr')).bytes());
}

async function writeScorm(): Promise<void> {
  const { Session, connect } = await from('src/export/scorm/session.ts', 'src/export/scorm/lms.ts');
  const server = moodleServer();
  const exercises = ['shim', 'shim-2'].map((id) => ({ id, file: parseStudy(SHIM).file }));
  const session = new Session(exercises, connect(moodleApi(server, 'student-1')));
  const [first, second] = session.work.exercises;
  const work = (submitted: string, draft = submitted) => ({ submitted, draft, attempts: 2, hints: 1, helped: false });
  session.storeOf(first).save({ variants: [{ current: 'equation', questions: { equation: work(EQUATION) } }] });
  session.handIn(first);
  session.open(second);
  session.storeOf(second).save({ variants: [{ current: 'width', questions: { width: work('400 µm', '0,') } }] });
  session.finish();
  write('scorm.json', server.held);
}

await writeStudies();
await writeVariants();
await writeBrowser();
await writeScorm();
for (const engine of ['sqlite', 'postgres'] as const) await writeClassroom(engine, from, write);
