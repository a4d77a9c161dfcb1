/** Individual assemblies, with the size of each link: the very ones that a simulation of the same seed counts. */
import { checkCount } from './monte-carlo.ts';
import type { RandomChain } from './random-chain.ts';
import { addTerm, BLOCK, seededState } from './sampler.ts';

export interface BuiltAssembly {
  sizes: Map<string, number>;
  resultant: number;
  verdict: 'below' | 'within' | 'above';
}

/** The first `count` assemblies of a seed, after skipping `skip` of them. */
export function assemble(chain: RandomChain, count: number, seed: number, skip = 0): BuiltAssembly[] {
  checkCount(count, 'assemblies');
  const state = seededState(seed);
  const built: BuiltAssembly[] = [];
  for (let first = 0; built.length < count; first += BLOCK) {
    const draws = chain.sources.map(({ law }) => {
      const block = new Float64Array(BLOCK);
      addTerm(block, { law, sigma: 1 }, state);
      return block;
    });
    for (let index = Math.max(0, skip - first); index < BLOCK && built.length < count; index++) {
      const sizes = new Map(chain.mids);
      let deviation = 0;
      chain.sources.forEach(({ sigma, moves }, source) => {
        const draw = draws[source]![index]!;
        deviation += sigma * draw;
        for (const [link, by] of moves) sizes.set(link, sizes.get(link)! + by * draw);
      });
      const verdict = deviation < chain.low ? 'below' : deviation > chain.high ? 'above' : 'within';
      built.push({ sizes, resultant: chain.mean + deviation, verdict });
    }
  }
  return built;
}
