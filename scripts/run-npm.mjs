import { spawn } from 'node:child_process';
import { once } from 'node:events';

/**
 * Runs npm in the checkout without a word, and ends it if this process is told to stop.
 * @param {string[]} args
 * @returns {Promise<{ worked: boolean, log: string }>}
 */
export async function runNpm(args) {
  const { npm_execpath: npm = '', npm_node_execpath: node = process.execPath } = process.env;
  const options = { cwd: new URL('..', import.meta.url), stdio: ['ignore', 'pipe', 'pipe'] };
  const child = npm.endsWith('npm-cli.js')
    ? spawn(node, [npm, ...args], options)
    : spawn(['npm', ...args].join(' '), { ...options, shell: true });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (log += text));
  const stop = () => {
    child.kill();
    process.exit(1);
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  const [status] = await once(child, 'close');
  process.off('SIGINT', stop).off('SIGTERM', stop);
  return { worked: status === 0, log };
}
