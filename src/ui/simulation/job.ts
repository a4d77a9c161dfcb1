/** A simulation cut into slices of time, as the worker runs it. */
import { checkCount, startSimulation } from '../../core/solver/monte-carlo.ts';
import type { Simulated, SimulationOptions } from '../../core/solver/monte-carlo.ts';
import type { RandomChain } from '../../core/solver/random-chain.ts';
import { BLOCK } from '../../core/solver/sampler.ts';

export interface Job extends SimulationOptions {
  chain: RandomChain;
  count: number;
}

const REPORT_EVERY_MS = 60;

/** Reports at once, then at intervals; the last report is the one that reaches the job's count. */
export function runJob(job: Job, report: (result: Simulated) => void, now = (): number => performance.now()): void {
  checkCount(job.count, 'assemblies');
  const advance = startSimulation(job.chain, job);
  for (let done = 0, reported = -Infinity; done < job.count;) {
    const result = advance(Math.min(16 * BLOCK, job.count - done));
    done = result.count;
    const time = now();
    if (done < job.count && time - reported < REPORT_EVERY_MS) continue;
    reported = time;
    report(result);
  }
}
