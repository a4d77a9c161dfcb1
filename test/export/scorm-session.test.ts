import { setImmediate as settled } from 'node:timers/promises';
import * as fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { freshSeed, learnerSeed } from '../../src/export/scorm/learner-seed.ts';
import { connect } from '../../src/export/scorm/lms.ts';
import { reachability } from '../../src/export/scorm/reachability.ts';
import { Session } from '../../src/export/scorm/session.ts';
import { decodeWork } from '../../src/export/scorm/suspend-data.ts';
import { buildStudy } from '../../src/core/study/build-study.ts';
import { answered, exerciseOf, noise, SLOT } from './fixtures.ts';
import { moodleApi, moodleServer } from './moodle.ts';

/** 1 + 2 points, then 4. The answer to `max` is 1.3 on every variant. */
const EXERCISES = [exerciseOf('one'), exerciseOf('two', { questions: { max: { ...SLOT.questions.max, points: 4 } } })];
const RIGHT = { max: answered('1.3') };

function browserStorage() {
  const items = new Map();
  return () => ({ getItem: (key) => items.get(key) ?? null, setItem: (key, value) => items.set(key, value) });
}

function launch(server = moodleServer(), { mode = 'normal', learner = 'ada', api = {}, ...surroundings } = {}) {
  const session = new Session(EXERCISES, connect({ ...moodleApi(server, learner, mode), ...api }), {
    isReachable: async () => server.state !== 'unreachable',
    storage: browserStorage(),
    ...surroundings,
  });
  return {
    server,
    session,
    save: (place, questions) => session.storeOf(session.work.exercises[place]).save({ variants: [{ questions }] }),
    handIn: (place) => session.handIn(session.work.exercises[place]),
    stored: () => ['lesson_status', 'score.raw'].map((name) => server.held[`cmi.core.${name}`]),
    shown: () => settled().then(() => [session.recorded, ...session.notices]),
  };
}

describe('the score', () => {
  test('weighs every question of the package, and the best one is kept', () => {
    const { save, stored } = launch();
    expect(stored()).toEqual(['incomplete', undefined]);
    save(0, RIGHT);
    expect(stored()).toEqual(['incomplete', '14.29']); // 1 of 7 points
    save(1, { max: answered('1,3') });
    expect(stored()).toEqual(['incomplete', '71.43']);
    save(1, { max: answered('9') });
    expect(stored()).toEqual(['incomplete', '71.43']);
  });

  test('is final when each exercise is right or handed in, and a handed-in one earns no more', () => {
    const { save, handIn, stored, server } = launch();
    save(1, RIGHT);
    handIn(0);
    expect(stored()).toEqual(['completed', '57.14']);
    launch(server).save(0, RIGHT);
    expect(stored()).toEqual(['completed', '57.14']);
  });

  test('survives answers that cannot be kept, which are announced', async () => {
    const { save, server, shown } = launch();
    save(1, { ...RIGHT, ...Object.fromEntries(['a', 'b', 'c'].map((id) => [id, answered(noise(id, 2000))])) });
    expect(await shown()).toEqual([57.14, 'full']);
    expect(launch(server).stored()).toEqual(['incomplete', '57.14']);
  });

  test.each([
    ['newer', '2:later', '2:later'],
    ['damaged', '1:AAAA', expect.stringMatching(/^1:.{20}/)],
  ])('is not lowered by %s data, which is announced', (notice, data, left) => {
    const { session, save, server } = launch(moodleServer({ 'cmi.suspend_data': data, 'cmi.core.score.raw': '80' }));
    save(0, RIGHT);
    session.finish();
    expect(session.notices).toContain(notice);
    expect(server.held).toMatchObject({
      'cmi.core.score.raw': '80',
      'cmi.suspend_data': left,
      'cmi.core.exit': 'suspend',
    });
  });
});

test('a status that the platform gives during the attempt is left alone', () => {
  const server = moodleServer();
  const api = moodleApi(server, 'ada');
  const { save, stored } = launch(server, { api });
  api.LMSSetValue('cmi.core.lesson_status', 'passed');
  save(0, RIGHT);
  expect(stored()).toEqual(['passed', '14.29']);
});

test('a keystroke makes no request, and leaving the window commits its draft once', async () => {
  const { session, save, server } = launch();
  save(0, { max: answered('', '1.') });
  expect(server.requests).toBe(1);
  session.flush();
  await settled();
  session.flush();
  expect(server.requests).toBe(2);
  expect(launch(server).session.work.exercises[0].questions.max.draft).toBe('1.');
});

describe.each(['failing', 'unreachable'])('when the server is %s', (trouble) => {
  async function completedDuringTrouble() {
    const launched = launch();
    launched.save(1, RIGHT);
    await settled();
    launched.server.state = trouble;
    launched.save(0, RIGHT);
    launched.handIn(0);
    expect(await launched.shown()).toEqual([57.14, 'unsaved']);
    expect(launched.stored()).toEqual(['incomplete', '57.14']);
    return launched;
  }

  test('trying again says so until it is back, and then stores the score, the status and the work', async () => {
    const { session, server, stored, shown } = await completedDuringTrouble();
    session.commit();
    expect(await shown()).toEqual([57.14, 'unsaved']);
    server.state = 'up';
    session.flush();
    expect(await shown()).toEqual([71.43]);
    expect(stored()).toEqual(['completed', '71.43']);
    expect(launch(server).session.work).toEqual(session.work);
  });

  test('finishing once it is back stores them too', async () => {
    const { session, server, stored } = await completedDuringTrouble();
    server.state = 'up';
    session.finish();
    expect(stored()).toEqual(['completed', '71.43']);
    expect(launch(server).session.work).toEqual(session.work);
  });

  test('at the launch, the next commit stores what the first one carried', async () => {
    const { server, save, shown } = launch({ ...moodleServer(), state: trouble });
    expect(await shown()).toEqual([undefined, 'unsaved']);
    server.state = 'up';
    save(0, RIGHT);
    const untroubled = launch();
    untroubled.save(0, RIGHT);
    expect(server.held).toEqual(untroubled.server.held);
  });

  test.each([
    ['0', () => [{ max: answered('9') }, {}]],
    ['100', (width) => [{ ...RIGHT, least: answered(`${width - 1}.8`) }, RIGHT]],
  ])('a score of %s is sent again within the range that Moodle accepts', async (score, answersFor) => {
    const { server, session, save, stored } = launch();
    server.state = trouble;
    answersFor(Number(session.studies[0].variables.get('width'))).forEach((answers, place) => save(place, answers));
    await settled();
    server.state = 'up';
    session.commit();
    expect([stored()[1], server.refused]).toEqual([score, []]);
  });
});

test('a loss that nothing revealed is mended on finishing', async () => {
  const { server, session, save, stored } = launch(undefined, { isReachable: async () => true });
  server.state = 'unreachable';
  save(0, RIGHT);
  await settled();
  server.state = 'up';
  session.finish();
  expect(stored()).toEqual(['incomplete', '14.29']);
  expect(launch(server).session.work).toEqual(session.work);
});

test('if only the first commit of a retry arrives, the next launch has the same work and score', async () => {
  const server = moodleServer();
  const api = moodleApi(server, 'ada');
  const LMSCommit = () => [api.LMSCommit(), (server.state = 'failing')][0];
  const { session, save, shown } = launch(server, { api: { ...api, LMSCommit } });
  save(0, RIGHT);
  server.state = 'up';
  session.commit();
  expect(await shown()).toEqual([undefined, 'unsaved']);
  server.state = 'up';
  const next = launch(server);
  expect([next.session.recorded, next.session.work]).toEqual([14.29, session.work]);
});

test('a run-time that throws, or refuses the work, has recorded nothing', async () => {
  const LMSCommit = () => JSON.parse('not JSON');
  const LMSSetValue = (element) => element !== 'cmi.suspend_data';
  for (const api of [{ LMSCommit }, { LMSSetValue }]) {
    const { save, shown } = launch(undefined, { api });
    save(0, RIGHT);
    expect(await shown()).toEqual([undefined, 'unsaved']);
  }
});

test('through any run of outages, the page without a warning shows what the server holds', async () => {
  const step = fc.record({
    state: fc.constantFrom('up', 'up', 'failing', 'unreachable'),
    act: fc.constantFrom(
      ({ save }) => save(0, RIGHT),
      ({ save }) => save(1, RIGHT),
      ({ save }) => save(0, { max: answered('9') }),
      ({ handIn }) => handIn(0),
      ({ session }) => session.commit(),
    ),
    waits: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 12 }), async (steps) => {
      const [troubled, untroubled] = [launch(), launch()];
      for (const { state, act, waits } of steps) {
        troubled.server.state = state;
        [troubled, untroubled].forEach(act);
        if (waits) await settled();
      }
      for (const launched of [troubled, untroubled]) launched.session.commit();
      if ((await troubled.shown()).includes('unsaved')) {
        troubled.server.state = 'up';
        troubled.session.commit();
      }
      expect(await troubled.shown()).toEqual(await untroubled.shown());
      expect([troubled.server.held, troubled.server.refused]).toEqual([untroubled.server.held, []]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

describe('outside an attempt', () => {
  test('a preview stores no score, no work and no completion', async () => {
    const { session, save, handIn, server, shown } = launch(undefined, { mode: 'browse' });
    save(1, RIGHT);
    handIn(0);
    expect(await shown()).toEqual([undefined, 'browse']);
    session.finish();
    expect(server.held).toEqual({ 'cmi.core.lesson_status': 'browsed' });
    expect(launch(server).stored()).toEqual(['incomplete', undefined]);
  });

  test.each(['browse', 'review'])('%s leaves an attempt as it was', (mode) => {
    const { server, save } = launch();
    save(0, RIGHT);
    const before = { ...server.held };
    const other = launch(server, { mode });
    other.save(1, RIGHT);
    other.session.finish();
    expect(server.held).toEqual(before);
  });

  test('a review shows the attempt, and a preview a blank paper with other numbers', async () => {
    const { server, session, save } = launch();
    save(0, RIGHT);
    const [review, preview] = ['review', 'browse'].map((mode) => launch(server, { mode }));
    expect([review.session.work, await review.shown()]).toEqual([session.work, [14.29, 'review']]);
    expect(preview.session.work.exercises[0].questions).toEqual({});
    expect(preview.session.studies[0].variables).not.toEqual(session.studies[0].variables);
  });
});

describe('a new attempt', () => {
  const seedOf = ({ server }) => decodeWork(server.held['cmi.suspend_data']).work.seed;

  test('keeps the variant until its solutions have been opened, and then never goes back to it', () => {
    const storage = browserStorage();
    const attempt = (options) => launch(undefined, { storage, ...options });
    attempt().save(0, RIGHT);
    const seen = ['normal', 'browse', 'normal', 'normal'].map((mode) => {
      const { session, handIn } = attempt({ mode });
      handIn(0);
      return session.work.seed;
    });
    expect([seen[0], new Set(seen).size]).toEqual([learnerSeed('ada'), 4]);
    expect(seedOf(attempt({ learner: 'brahim' }))).toBe(learnerSeed('brahim'));
  });

  test('works in a browser that refuses storage', () => {
    const launched = launch(undefined, { storage: () => JSON.parse('refused') });
    launched.handIn(0);
    expect(seedOf(launched)).toBe(learnerSeed('ada'));
  });

  test('has other numbers even when the exercise has only two sets of them', () => {
    const { file } = exerciseOf('one', { variables: { width: { from: 10, to: 11, step: 1 }, slot: 'width + 1' } });
    const widthOn = (seed) => Number(buildStudy(file, seed).variables.get('width'));
    for (const learner of 'abcdefghij') {
      const first = learnerSeed(learner);
      expect(widthOn(first) + widthOn(freshSeed(learner, [file], [first]))).toBe(21);
    }
  });
});

describe('the server is taken for unreachable', () => {
  afterEach(() => vi.unstubAllGlobals());
  const outcomes = async (...steps) => {
    const isReachable = reachability('index.html');
    const results = [];
    for (const step of steps) {
      vi.stubGlobal('navigator', { onLine: step !== 'offline' });
      vi.stubGlobal('fetch', () => (step === 'fails' ? Promise.reject(new TypeError()) : Promise.resolve({})));
      results.push(await isReachable());
    }
    return results;
  };

  test('offline, and when the page that it has served before cannot be had', async () => {
    expect(await outcomes('offline', 'answers', 'fails', 'answers')).toEqual([false, true, false, true]);
  });

  test('only offline in a player that forbids requests', async () => {
    expect(await outcomes('fails', 'fails', 'offline')).toEqual([true, true, false]);
  });
});
