// `npm run bench`: three ratios, the time of another tool's fastest right way over ours. With `-- --json` the last line
// holds them as one object. `-- --python PATH` chooses the Python whose NumPy is timed.
import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { compareEquations } from './equations.ts';
import { compareSampling, findNumpy } from './sampling.ts';

const { json, python } = parseArgs({ options: { json: { type: 'boolean' }, python: { type: 'string' } } }).values;
const pythons = python ? [python] : ['python3', '/usr/bin/python3'];
const numpy = findNumpy(pythons);
if (!numpy) {
  console.error(`The benchmark needs NumPy for ${pythons.join(' or ')}. On Debian: apt-get install python3-numpy`);
  process.exit(1);
}
const load = loadavg()[0]!.toFixed(1);
console.log(`${cpus()[0]?.model}, load average ${load}, Node ${process.version}, NumPy ${numpy.version}`);

const ratios: Record<string, number> = {};
for (const [key, goal, measure] of [
  ['equationVsComputeEngine', 10, compareEquations],
  ['uniformVsNumpy', 1.5, () => compareSampling('uniform', numpy.python)],
  ['normalVsNumpy', 3, () => compareSampling('normal', numpy.python)],
] as const) {
  // The usual way comes first.
  const ways = measure();
  const fastest = ways.reduce((best, way) => (way.ratio < best.ratio ? way : best));
  ratios[key] = fastest.ratio;
  const verdict = fastest.ratio >= goal ? 'ok    ' : 'MISSED';
  console.log(`${verdict} ${key} ${fastest.ratio.toFixed(2)} (goal ${goal}): ours ${fastest.ours.toPrecision(3)} ms`);
  for (const way of ways) {
    const role = way === fastest ? 'fastest' : way === ways[0] ? 'usual' : 'other';
    console.log(`  ${role.padEnd(7)} ${way.name}: ${way.theirs.toPrecision(3)} ms, ratio ${way.ratio.toFixed(2)}`);
  }
}
if (json) console.log(JSON.stringify(ratios));
