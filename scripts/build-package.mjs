// Builds what the package ships: lib/, and in dist/ the whole site, at the root of its address.
// Built-in modules only, because a new checkout has no dependency yet.
import { spawnSync } from 'node:child_process';

// npm runs `prepare` at every install in a checkout, but it is the only script that an install from git runs.
// npm sets this variable while it installs in its own clone.
if (process.env.npm_lifecycle_event === 'prepare' && !process.env._PACOTE_NO_PREPARE_) process.exit();

const env = { ...process.env, MAILLON_OUT_DIR: undefined, MAILLON_STATIC: undefined, MAILLON_BASE: undefined };
const steps = ['scripts/build-lib.mjs', 'scripts/astro.mjs build'];
if (process.env.npm_lifecycle_event !== 'prepare') steps.unshift('scripts/install-if-missing.mjs');

for (const step of steps) {
  // The shell finds the bundled Node if it has just been linked. Standard output is left to the name of the tarball.
  const { status } = spawnSync(`node ${step}`, { env, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
