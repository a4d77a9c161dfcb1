// npm runs a script through a shell. Debian's sh passes no signal on, and nothing does when npm is killed outright.
import { readFileSync } from 'node:fs';

const EVERY_MILLISECONDS = 200;

/**
 * The parent of a process that is a shell. Only Linux tells; on macOS the shell has given its place to the script.
 * @param {number} pid
 */
function parentOfShell(pid) {
  try {
    return /^\d+ \((?:da|ba|a|z)?sh\) \S (\d+)/.exec(readFileSync(`/proc/${pid}/stat`, 'utf8'))?.[1];
  } catch {
    return undefined;
  }
}

/**
 * Windows gives an orphan no new parent, so the old one is looked for.
 * @param {number} pid
 */
function exists(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}

/** Sends this process SIGTERM once npm, or the shell between the two, has ended. */
export function stopWithNpm() {
  const parent = process.ppid;
  const grandparent = parentOfShell(parent);
  const timer = setInterval(() => {
    if (process.ppid === parent && exists(parent) && parentOfShell(parent) === grandparent) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, EVERY_MILLISECONDS).unref();
}
