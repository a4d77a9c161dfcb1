// Makes a checkout ready to run. It starts under the machine's own Node, before any dependency exists, so it and the
// files that it imports use built-in modules only.
import { existsSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { INSTALL_NODE } from '../bin/find-node.mjs';
import { stopWithNpm } from '../bin/stop-with-npm.mjs';
import { linkNode } from './link-node.mjs';
import { runNpm } from './run-npm.mjs';

/** @param {string} path */
const inRoot = (path) => new URL(`../${path}`, import.meta.url);

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

/** This file exists from the start of an install made here until its success, and is touched while it runs. */
const UNFINISHED = inRoot('.installing');
const TOUCH_MILLISECONDS = 500;

/** `npm start` and `npm test` may be launched together, and two installs in one folder would ruin each other. */
async function waitForOtherInstall() {
  const age = () => Math.abs(Date.now() - (statSync(UNFINISHED, { throwIfNoEntry: false })?.mtimeMs ?? 0));
  const isRunning = () => age() < 20 * TOUCH_MILLISECONDS;
  if (isRunning()) console.log('Waiting for another command to finish installing the dependencies…');
  while (isRunning()) await sleep(TOUCH_MILLISECONDS);
}

/** A node_modules that somebody else made is never replaced. npm writes `.package-lock.json` last. */
function needsInstall() {
  const names = existsSync(inRoot('node_modules')) ? readdirSync(inRoot('node_modules')) : [];
  return names.length === 0 || (existsSync(UNFINISHED) && !names.includes('.package-lock.json'));
}

async function install() {
  const touch = () => writeFileSync(UNFINISHED, new Date().toISOString());
  touch();
  const touching = setInterval(touch, TOUCH_MILLISECONDS);
  process.on('exit', () => existsSync(UNFINISHED) && utimesSync(UNFINISHED, 0, 0));
  console.log('Installing the dependencies. This is done once, and takes about a minute…');
  // No dependency needs its install script, and npm 10 knows nothing of `allowScripts`.
  const { worked, log } = await runNpm(['ci', '--include=dev', '--ignore-scripts', '--loglevel=error']);
  clearInterval(touching);
  if (worked) rmSync(UNFINISHED);
  else fail(`${log}\nThe dependencies could not be installed: npm's log is above.`);
  return worked;
}

function warnOfMissing() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));
  const missing = Object.keys({ ...dependencies, ...devDependencies }).filter(
    (name) => !existsSync(inRoot(`node_modules/${name}`)),
  );
  const names = `${missing.slice(0, 3).join(', ')}${missing.length > 3 ? ' and others' : ''}`;
  if (missing.length > 0)
    console.warn(`node_modules lacks ${names}: run "npm ci --include=dev" to bring it up to date.`);
}

stopWithNpm();
await waitForOtherInstall();
if (!needsInstall() || (await install())) {
  warnOfMissing();
  if (!(await linkNode())) fail(INSTALL_NODE);
}
