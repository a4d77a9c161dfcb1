import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { stringify } from 'yaml';
import { SLOT } from '../export/fixtures.ts';
import { moodleApi, moodleServer } from '../export/moodle.ts';
import { maillon, unzipped } from './support/exports.ts';
import { playerOf } from './support/player.ts';

const TITLE = 'Tongue & "slot" </script><b>';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const PLATFORM = `<!doctype html><html lang="en"><title>Platform</title><link rel="icon" href="data:,">
<script src="/scorm12.js"></script><iframe title="Package" style="width:714px;height:700px;border:0"></iframe>`;
const CHAIN = ['4.right', '4.left', '3.right', '3.left', '2.right', '2.left', '1.inner-left', '1.inner-right'];

let folder, server, origin, files, single;
const missed = [];

test.beforeAll(async () => {
  test.setTimeout(180_000);
  folder = mkdtempSync(join(tmpdir(), 'maillon-'));
  const [slot, one, two] = ['slot.yaml', 'one.zip', 'two.zip'].map((name) => join(folder, name));
  writeFileSync(slot, stringify({ ...SLOT, title: TITLE }));
  maillon('scorm', slot, '--out', one, '--lang', 'fr');
  maillon('scorm', slot, 'exercises/roller-end-play.yaml', '--out', two, '--lang', 'en');
  [single, files] = [unzipped(one), unzipped(two)];
  const served = {
    '/platform.html': PLATFORM,
    '/scorm12.js': readFileSync('node_modules/scorm-again/dist/scorm12.min.js'),
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`/deep/down/${name}`, text])),
  };
  server = createServer(({ url }, response) => {
    if (!served[url]) missed.push(url);
    response.writeHead(served[url] ? 200 : 404, { 'Content-Type': `${TYPES[extname(url)]};charset=utf-8` });
    response.end(served[url]);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${server.address().port}`;
});
test.afterAll(() => {
  server?.close();
  rmSync(folder, { recursive: true });
});

/** Launches the package under scorm-again, which checks it against the standard. Only what was committed is held. */
async function launch(page, held) {
  await page.goto(`${origin}/platform.html`);
  await page.evaluate((cmi) => {
    const api = new window.Scorm12API({ autocommit: false, logLevel: 5, mastery_override: false });
    api.loadFromJSON({ cmi });
    const [commit, set] = [api.LMSCommit.bind(api), api.LMSSetValue.bind(api)];
    Object.assign(window, { API: api, refused: [] });
    api.LMSSetValue = (element, value) => {
      const result = set(element, value);
      if (result !== 'true') window.refused.push(element);
      return result;
    };
    api.LMSCommit = (empty) => {
      const { core, suspend_data } = JSON.parse(JSON.stringify(api.cmi));
      const { student_id, lesson_status, score, exit } = core;
      window.held = { suspend_data, core: { student_id, lesson_status, score, exit } };
      return commit(empty);
    };
    document.querySelector('iframe').src = '/deep/down/index.html';
  }, held);
  const frame = page.frameLocator('iframe');
  await expect(frame.locator('.player[data-ready]')).toBeVisible();
  return {
    frame,
    player: playerOf(frame),
    held: () => page.evaluate(() => window.held),
    async leave() {
      await page.evaluate(() => void (document.querySelector('iframe').src = 'about:blank'));
      await page.waitForFunction(() => window.API.isTerminated());
      expect(await page.evaluate(() => window.refused)).toEqual([]);
      return page.evaluate(() => window.held);
    },
  };
}

/** Launches the package under the run-time that behaves as Moodle's does, in a frame as wide as Moodle's. */
async function launchInMoodle(page, { held = {}, mode = 'normal' } = {}) {
  await page.goto(`${origin}/platform.html`);
  await page.evaluate(`{
    window.server = ${JSON.stringify(moodleServer(held))};
    window.API = (${moodleApi})(server, 'ada', '${mode}');
    addEventListener('offline', () => (server.state = 'unreachable'));
    document.querySelector('iframe').src = '/deep/down/index.html';
  }`);
  const frame = page.frameLocator('iframe');
  await expect(frame.locator('.player[data-ready]')).toBeVisible();
  const stored = () => page.evaluate(() => window.server.held);
  return {
    frame,
    stored,
    player: playerOf(frame),
    notices: frame.getByRole('alert'),
    score: frame.locator('.scorm-score'),
    setServer: (state) => page.evaluate((next) => void (window.server.state = next), state),
    async handIn() {
      await frame.getByRole('button', { name: 'Hand in this exercise' }).click();
      await frame.getByRole('button', { name: 'Hand in and see the solutions' }).click();
    },
    async leave() {
      await page.evaluate(() => void (document.querySelector('iframe').src = 'about:blank'));
      await page.waitForFunction(() => window.server.isFinished);
      return stored();
    },
  };
}
const learner = (student_id) => ({ core: { student_id } });
const widthIn = async (frame) => Number(/\d+/.exec(await frame.locator('.statement').innerText())[0]);

test('the manifest is well formed, keeps the title as text and lists the files of the package', async ({ page }) => {
  const read = await page.evaluate((xml) => {
    const manifest = new DOMParser().parseFromString(xml, 'application/xml');
    const texts = (name) =>
      [...manifest.querySelectorAll(name)].map((node) => node.getAttribute('href') ?? node.textContent);
    const type = manifest
      .querySelector('resource')
      .getAttributeNS('http://www.adlnet.org/xsd/adlcp_rootv1p2', 'scormtype');
    return [
      texts('parsererror'),
      texts('schemaversion'),
      texts('item > title'),
      texts('resource'),
      type,
      texts('file'),
    ];
  }, single['imsmanifest.xml']);
  const others = Object.keys(single).filter((name) => name !== 'imsmanifest.xml');
  expect(read).toEqual([[], ['1.2'], [TITLE], ['index.html'], 'sco', others]);
});

test('a session is left and resumed, with its score committed after each answer', async ({ page }) => {
  test.slow();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'request',
    (request) => /^http/.test(request.url()) && !request.url().startsWith(origin) && faults.push(request.url()),
  );
  const first = await launch(page, learner('ada'));
  expect((await first.held()).core).toMatchObject({ lesson_status: 'incomplete', score: { raw: '' } });
  await expect(first.frame.locator('h1')).toHaveText(TITLE);
  await expect(first.frame.getByRole('button', { name: 'Show the solution' })).toHaveCount(0);
  const width = await widthIn(first.frame);

  // The slot is worth 1 + 2 points and the roller 7, of which 2 for its chain.
  await first.player.type('1,3');
  expect((await first.held()).core.score).toEqual({ raw: '10.00', min: '0', max: '100' });
  await first.frame.getByRole('button', { name: 'The gate roller' }).click();
  await first.player.pick(...CHAIN);
  await first.player.check();
  expect((await first.held()).core.score.raw).toBe('30.00');
  await first.player.goTo(2);
  await first.player.field.fill('a1 max - ');
  const left = await first.leave();
  expect(left.core).toMatchObject({ lesson_status: 'incomplete', exit: 'suspend' });
  expect(left.suspend_data.length).toBeLessThanOrEqual(4096);

  const { frame, player, held, leave } = await launch(page, left);
  await expect(player.field).toHaveValue('a1 max - ');
  await expect(player.mark).toHaveText('2 / 7');
  await expect(frame.locator('.scorm-score')).toContainText('30 / 100');
  await frame.getByRole('button', { name: 'Hand in this exercise' }).dblclick();
  await frame.getByRole('button', { name: 'Hand in and see the solutions' }).dispatchEvent('click', { detail: 2 });
  await expect(player.field).toBeEnabled();
  await frame.getByRole('button', { name: 'Hand in and see the solutions' }).click();
  await expect(player.field).toBeDisabled();
  await frame.getByRole('button', { name: 'Show the solution' }).click();
  await expect(frame.locator('.steps .katex').first()).toBeVisible();
  expect((await held()).core.lesson_status).toBe('incomplete');

  await frame.getByRole('button', { name: 'Tongue' }).click();
  await expect(player.verdict).toHaveAttribute('data-status', 'correct');
  await player.goTo(2);
  await player.type(`${width - 1}.8`);
  expect((await leave()).core).toMatchObject({ lesson_status: 'completed', score: { raw: '50.00' } });
  expect([...faults, ...missed]).toEqual([]);
});

test('a learner who has seen no solution keeps their variant, and another learner has another', async ({ page }) => {
  const widths = [];
  for (const id of ['ada', 'ada', 'brahim']) widths.push(await widthIn((await launch(page, learner(id))).frame));
  expect(widths.map((width) => width === widths[0])).toEqual([true, true, false]);
});

test.describe('in Moodle', () => {
  const RAW = 'cmi.core.score.raw';

  test('a failed commit is announced, and trying again stores it', async ({ page }) => {
    const { frame, player, notices, score, stored, setServer } = await launchInMoodle(page);
    await setServer('failing');
    await player.type('1.3');
    await expect(notices).toContainText('did not record');
    await expect(score).toHaveCount(0);
    await setServer('up');
    await frame.getByRole('button', { name: 'Try again' }).click();
    await expect(notices).toBeEmpty();
    await expect(score).toContainText('10 / 100');
    const resumed = await launchInMoodle(page, { held: await stored() });
    expect((await stored())[RAW]).toBe('10');
    await expect(resumed.player.field).toHaveValue('1.3');
  });

  test('work done offline is announced, holds the page, and is sent on reconnecting', async ({ page, context }) => {
    const { player, notices, score, stored, setServer } = await launchInMoodle(page);
    await context.setOffline(true);
    await player.type('1.3');
    await expect(notices).toContainText('did not record');
    await expect(score).toHaveCount(0);

    const asked = page.waitForEvent('dialog');
    void page.evaluate(() => void (document.querySelector('iframe').src = 'about:blank'));
    expect((await asked).type()).toBe('beforeunload');
    await (await asked).dismiss();

    await setServer('up');
    await context.setOffline(false);
    await expect(score).toContainText('10 / 100');
    await expect(notices).toBeEmpty();
    expect((await stored())[RAW]).toBe('10');
  });

  test('a server that cannot be reached from a live network is noticed, and tried again unasked', async ({ page }) => {
    await page.clock.install();
    const probed = page.waitForResponse((response) => response.request().method() === 'HEAD');
    const { player, notices, score, stored, setServer } = await launchInMoodle(page);
    await probed;
    await page.route('**/index.html', (route) => route.abort());
    await setServer('unreachable');
    await player.type('1.3');
    await expect(notices).toContainText('did not record');
    await page.unrouteAll();
    await setServer('up');
    await page.clock.fastForward(30_000);
    await expect(score).toContainText('10 / 100');
    expect((await stored())[RAW]).toBe('10');
  });

  test('a preview marks, stores neither score nor work, and is not on the numbers that count', async ({ page }) => {
    const { frame, player, notices, score, handIn, leave } = await launchInMoodle(page, { mode: 'browse' });
    await expect(notices).toContainText('Preview');
    const width = await widthIn(frame);
    await player.type('1.3');
    await expect(player.mark).toHaveText('1 / 3');
    await handIn();
    await expect(score).toHaveCount(0);
    const held = await leave();
    expect(held).toEqual({ 'cmi.core.lesson_status': 'browsed' });
    expect(await widthIn((await launchInMoodle(page, { held })).frame)).not.toBe(width);
  });

  test('a review takes no answer, and opens no solution of an exercise that was not handed in', async ({ page }) => {
    const attempt = await launchInMoodle(page);
    await attempt.player.type('1.3');
    const held = await attempt.leave();
    const { frame, player, notices, leave } = await launchInMoodle(page, { held, mode: 'review' });
    await expect(notices).toContainText('Review');
    await expect(player.field).toHaveValue('1.3');
    await expect(player.field).toBeDisabled();
    await expect(frame.getByRole('button', { name: /Hand in|solution/ })).toHaveCount(0);
    expect(await leave()).toEqual(held);
  });

  test('a new attempt after handing in has other numbers', async ({ page }) => {
    const { frame, handIn } = await launchInMoodle(page);
    const width = await widthIn(frame);
    await handIn();
    expect(await widthIn((await launchInMoodle(page)).frame)).not.toBe(width);
  });

  test('a drawing and its question stand side by side in the 714 px of the frame', async ({ page }) => {
    const { frame } = await launchInMoodle(page);
    await frame.getByRole('button', { name: 'The gate roller' }).click();
    await expect(frame.locator('[data-face]').first()).toBeVisible();
    const figure = await frame.locator('.question-figure').boundingBox();
    expect((await frame.locator('.question-work').boundingBox()).x).toBeGreaterThan(figure.x + figure.width);
    expect(await frame.locator('html').evaluate((root) => root.scrollWidth - root.clientWidth)).toBe(0);
  });
});

test('without a platform the package says so, still marks, and is accessible on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await page.goto(`${origin}/deep/down/index.html`);
  await expect(page.getByRole('alert')).toContainText('No learning platform');
  await playerOf(page).type('1.3');
  await expect(playerOf(page).mark).toHaveText('1 / 3');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});
