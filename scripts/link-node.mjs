// npm links the bundled Node as node_modules/.bin/node, where every script finds it before the machine's own.
import { existsSync, rmSync } from 'node:fs';
import { bundledNode, isOnBundledNode, machineNode } from '../bin/find-node.mjs';
import { runNpm } from './run-npm.mjs';

const LINKS = ['node', 'node.cmd', 'node.ps1'].map((name) => new URL(`../node_modules/.bin/${name}`, import.meta.url));

/**
 * Keeps that link only when the machine's Node is too old, and says whether scripts now have a Node that is new enough.
 * @returns {Promise<boolean>}
 */
export async function linkNode() {
  const machine = machineNode();
  const bundled = machine ? undefined : bundledNode();
  if (bundled) return existsSync(LINKS[0]) || (await runNpm(['rebuild', bundled.name, '--ignore-scripts'])).worked;
  // On Windows the link is a batch file, which must outlive the process that it started.
  if (process.platform !== 'win32' || !isOnBundledNode()) for (const link of LINKS) rmSync(link, { force: true });
  return machine !== undefined;
}
