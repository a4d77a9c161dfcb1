/** The statistical numbers of a lesson's text, taken from the solver while the site is built. */
import { pickText, type Language } from '../../../i18n/language.ts';
import { formatCount, formatPercent, formatShare } from '../../../i18n/share.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { micrometreText } from '../../../core/notation/micrometres.ts';
import { LessonStudy, study } from '../../blocks/study.ts';
import { batchOf, batchSigma, mixBatches } from '../../../core/solver/batch.ts';
import { batchCapability, capabilityOf, type Capability } from '../../../core/solver/capability.ts';
import { contributionsOf } from '../../../core/solver/contributions.ts';
import { convolve, type Distribution } from '../../../core/solver/convolution.ts';
import { withBatch } from '../../../core/solver/delivered-batch.ts';
import { exact, ONE, ZERO, type Exact } from '../../../core/solver/exact.ts';
import { randomChain } from '../../../core/solver/random-chain.ts';
import { batchLimitsOf, type BatchLimits } from '../../../core/solver/semi-quadratic.ts';
import { buildStudy } from '../../../core/study/build-study.ts';
import type { DimensionEntry } from '../../../core/study/schema/dimension.ts';
import type { RequirementEntry } from '../../../core/study/schema/requirement.ts';
import { drawingProps } from '../props/lesson-props.ts';
import { pack } from '../props/packed.ts';
import { routed } from '../props/routed.ts';
import {
  linkOf,
  type StatisticalProps,
  type DrawnStatisticalProps,
  type StatisticalChain,
} from '../props/statistical-chain.ts';
import { equalShares } from './equal-shares.ts';

const withEach = <Entry>(entries: Record<string, Entry>, keys: Partial<Entry>): Record<string, Entry> =>
  Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, { ...entry, ...keys }]));

/** A lesson's study, seen through its first requirement, which lies on a mechanism and has two limits. */
export class StatisticalStudy extends LessonStudy {
  /** The requirement, its links named and coloured. */
  get requirement(): StatisticalChain {
    const { mechanism, requirement, steps } = routed(this.study);
    const links = steps.map(({ name, part, colour }) => ({
      ...linkOf(requirement, name),
      label: pickText(mechanism.parts[part]?.name, this.lang),
      colour,
      rank: Object.keys(mechanism.parts).indexOf(part),
    }));
    const { name, method } = requirement;
    const limits = { min: this.required(name, 'min'), max: this.required(name, 'max') };
    return { name, method, ...limits, links: links.sort((a, b) => a.rank - b.rank) } as StatisticalChain;
  }

  /** The props of a calculator that calls `useUnpacked`. */
  get chain(): StatisticalProps {
    return { lang: this.lang, chain: pack(this.requirement) };
  }

  /** The props of a calculator that calls `useUnpacked` and also draws the mechanism. */
  get drawnChain(): DrawnStatisticalProps {
    return { ...this.chain, route: drawingProps(this) };
  }

  /** A copy of the study with the keys `dimensions` set on every dimension, and `requirements` on every requirement. */
  assuming(dimensions: Partial<DimensionEntry>, requirements: Partial<RequirementEntry> = {}): StatisticalStudy {
    const { file } = this.study;
    const changed = {
      dimensions: withEach(file.dimensions, dimensions),
      requirements: withEach(file.requirements, requirements),
    };
    return new StatisticalStudy(buildStudy({ ...file, ...changed }), this.lang);
  }

  /** A copy of the study that is solved by the worst case. */
  get worstCase(): StatisticalStudy {
    return this.assuming({}, { method: 'worst-case' });
  }

  /** The width that the requirement allows. */
  get budget(): Exact {
    return this.requirement.max.sub(this.requirement.min);
  }

  /** The widest tolerance that the links that are not bought in can all have. */
  get equalTolerance(): Exact {
    return equalShares(this.requirement).tolerance;
  }

  /** The true distribution of the resultant. */
  get law(): Distribution {
    return convolve(randomChain(this.requirement));
  }

  /** The share outside the limits by the normal law, with Cp and Cpk. */
  get capability(): Capability {
    return capabilityOf(this.requirement);
  }

  /** The capability of the resultant when some links come from batches with these offsets and standard deviations. */
  delivering(batches: Record<string, [offset: number, sigma: number]>): Capability {
    return capabilityOf(
      Object.entries(batches).reduce(
        (chain, [name, [offset, sigma]]) => withBatch(chain, linkOf(chain, name).name, exact(offset), exact(sigma)),
        this.requirement,
      ),
    );
  }

  /**
   * The capability of the resultant with equal tolerances that fill the budget, when one link is always at its maximum.
   */
  atLimit(name: string): Capability {
    const { tolerance, shared } = equalShares(this.requirement);
    return capabilityOf(withBatch(shared, name, tolerance.div(2), ZERO));
  }

  /** The capability of one batch in the tolerance of its link. */
  batchCapability(name: string, offset: number, sigma: number): Capability {
    return batchCapability(this.exact(`IT ${name}`), exact(offset), exact(sigma));
  }

  /** The σ of equal batches that have these offsets and this σ, once mixed. */
  mixedSigma(offsets: number[], sigma: number): number {
    return batchSigma(
      mixBatches(offsets.map((offset) => ({ batch: batchOf(exact(offset), exact(sigma)), share: ONE }))),
    );
  }

  /** What a semi-quadratic link asks of its batches. */
  batchLimits(name: string): BatchLimits {
    return batchLimitsOf(linkOf(this.requirement, name));
  }

  /** Text: a link's contribution, `45 %`. */
  contribution(name: string): string {
    const { links, method } = this.requirement;
    return this.percent(contributionsOf(links, method).find((one) => one.links.includes(name))!.share);
  }

  /** Text: `0,135 %`, `31,7 ppm`. */
  share(value: number, digits?: number): string {
    return formatShare(value, this.lang, digits);
  }

  /** Text: `41 %`. */
  percent(value: Exact | number): string {
    return formatPercent(value.valueOf(), this.lang);
  }

  /** Text: the nearest whole number, `10 000`. */
  count(value: number): string {
    return formatCount(Math.round(value), this.lang);
  }

  /** Text: a subject or a number, to at most so many decimals. */
  rounded(value: string | Exact | number, atMost = 3): string {
    return formatNumber(typeof value === 'string' ? this.exact(value) : value, this.lang, { atMost });
  }

  /** Text: a subject or a length in millimetres, as `5 µm`. */
  um(value: string | Exact | number): string {
    return micrometreText(typeof value === 'string' ? this.exact(value) : value, this.lang);
  }
}

/** The study of `content/studies/<name>.yaml`. */
export const statisticalStudy = (name: string, lang: Language): StatisticalStudy =>
  new StatisticalStudy(study(name, lang).study, lang);
