#!/usr/bin/env node
// Runs the command line: from source in a checkout, from lib/ in the package, which has no tsconfig.json.
// It runs on the machine's Node when that is new enough, and otherwise on the one that the package brings.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';
import { bundledNode, INSTALL_NODE, isNewEnough, isOnBundledNode, machineNode } from './find-node.mjs';
import { stopWithNpm } from './stop-with-npm.mjs';

const tsconfig = fileURLToPath(new URL('../tsconfig.json', import.meta.url));

/** @param {string} node */
function startAgain(node) {
  const env = { ...process.env, MAILLON_NODE_CHOSEN: '1' };
  const child = spawn(node, process.argv.slice(1), { env, stdio: 'inherit' });
  // Otherwise stopping this process would leave the server running.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (status, signal) => (process.exitCode = status ?? 128 + constants.signals[signal]));
}

if (['npx', 'maillon'].includes(process.env.npm_lifecycle_event)) stopWithNpm();

const canRunHere = isNewEnough(process.versions.node);
const isChosen = canRunHere && (process.env.MAILLON_NODE_CHOSEN || !isOnBundledNode());
const other = isChosen ? undefined : (machineNode() ?? (canRunHere ? undefined : bundledNode()?.path));

if (other) startAgain(other);
else if (!canRunHere) {
  console.error(INSTALL_NODE);
  process.exitCode = 1;
} else if (existsSync(tsconfig)) {
  // The server has no JSX, so Node runs its source as it is, in less memory than through a compiler.
  if (process.argv[2] !== 'serve') (await import('tsx/esm/api')).register({ tsconfig });
  await import('../src/node/cli/main.ts');
} else await import('../lib/cli/main.js');
