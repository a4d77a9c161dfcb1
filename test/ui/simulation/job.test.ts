import { expect, test } from 'vitest';
import { runJob } from '../../../src/ui/simulation/job.ts';
import { simulate, type Simulated } from '../../../src/core/solver/monte-carlo.ts';
import { randomChain } from '../../../src/core/solver/random-chain.ts';
import { chainOf, equalLinks, UNIFORM } from '../../core/solver/statistical-chains.ts';

test('a job posted to a worker reports at once, then at intervals, and ends on the whole result', () => {
  const chain = randomChain(chainOf(equalLinks(5, 1, UNIFORM), -1));
  const reports: Simulated[] = [];
  let clock = 0;
  runJob(
    structuredClone({ chain, count: 400_000, seed: 5 }),
    (result) => reports.push(result),
    () => (clock += 15),
  );
  expect(reports.map(({ count }) => count)).toEqual([65_536, 327_680, 400_000]);
  expect(reports.at(-1)).toEqual(simulate(chain, 400_000, { seed: 5 }));
});
