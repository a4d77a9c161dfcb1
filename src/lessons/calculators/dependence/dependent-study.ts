/** The numbers of the lesson on dependent parts, taken from the solver while the site is built. */
import { partColour } from '../../../paper/part-colours.ts';
import { pickText, type Language } from '../../../i18n/language.ts';
import { study } from '../../blocks/study.ts';
import { convolve } from '../../../core/solver/convolution.ts';
import type { Span } from '../../../core/solver/mechanism.ts';
import { minimalChain } from '../../../core/solver/minimal-chain.ts';
import { randomChain } from '../../../core/solver/random-chain.ts';
import { solve, type Solution } from '../../../core/solver/solve.ts';
import { resultantSigma } from '../../../core/methods/statistical/sums.ts';
import type { Mechanism } from '../../../core/study/schema/mechanism.ts';
import { linkOf, type StatisticalProps, type StatisticalChain } from '../props/statistical-chain.ts';
import { StatisticalStudy } from '../statistics/statistical-study.ts';
import { takenAsIndependent } from './independent.ts';
import type { MountingProps } from './Mounting.tsx';

/** A link is named after its part: `a2` and `b2` are on part 2. */
const partOfLink = (name: string): string => name.replace(/^\D+/, '');

/** A study whose first requirement has dependent links, and may be a written chain with a mechanism as its picture. */
export class DependentStudy extends StatisticalStudy {
  override get requirement(): StatisticalChain {
    const { mechanism } = this;
    const { name, method, min, max, links } = [...this.study.requirements.values()][0]!;
    const named = links.map((link) => ({
      ...link,
      label: pickText(mechanism.parts[partOfLink(link.name)]?.name, this.lang),
      colour: `link-${partColour(mechanism, partOfLink(link.name))}`,
    }));
    return { name, method, min, max, links: named } as StatisticalChain;
  }

  get mechanism(): Mechanism {
    if (!this.study.mechanism) throw new Error('The study has no mechanism.');
    return this.study.mechanism;
  }

  /** The solution with every link taken as independent, and the share of truly independent assemblies outside. */
  get independent(): Solution & { outside: number } {
    const requirement = takenAsIndependent(this.requirement);
    return { ...solve(requirement), outside: convolve(randomChain(requirement)).outside };
  }

  /** The σ that these links give the resultant together. */
  sigmaOf(...names: string[]): number {
    return resultantSigma(names.map((name) => linkOf(this.requirement, name)));
  }

  /** The props of a calculator that draws the mechanism itself. */
  get drawn(): StatisticalProps & { mechanism: Mechanism } {
    return { ...this.chain, mechanism: this.mechanism };
  }

  /** The props of `Mounting` for one batch. Parts in parallel give two chains, so their faces must be named here. */
  mounting(batch: string, faces?: Span): Omit<MountingProps, 'kind'> {
    const { name, links } = this.requirement;
    const { from, to } = faces ?? this.study.requirements.get(name)!.route!;
    const search = minimalChain(this.mechanism, { from, to });
    const steps = search.kind === 'found' ? search.steps : search.kind === 'ambiguous' ? search.chains.flat() : [];
    const twins = links
      .filter((link) => link.batch === batch)
      .map((link) => ({ ...steps.find(({ part }) => part === partOfLink(link.name))!, name: link.name }));
    return { ...this.drawn, condition: { name, from, to }, twins };
  }
}

/** The study of `content/studies/<name>.yaml`. */
export const dependentStudy = (name: string, lang: Language): DependentStudy =>
  new DependentStudy(study(name, lang).study, lang);
