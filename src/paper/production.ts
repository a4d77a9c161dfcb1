/** Assemblies as they come out of the workshop: one to draw, or a thousand to count. */
import { linkColours } from './link-colours.ts';
import { usualStep } from '../core/grading/number-key.ts';
import type { Language, Message } from '../i18n/language.ts';
import { NAME_MARKS, phrase } from '../i18n/phrase.ts';
import { BUILD } from '../i18n/questions.ts';
import { formatNumber } from '../core/notation/format.ts';
import { assemble } from '../core/solver/assemble.ts';
import type { BuiltAssembly } from '../core/solver/assemble.ts';
import { limitOf, resultantOf } from '../core/solver/chain.ts';
import type { Link } from '../core/solver/chain.ts';
import { exact, roundTo } from '../core/solver/exact.ts';
import type { Exact } from '../core/solver/exact.ts';
import { randomChain } from '../core/solver/random-chain.ts';
import type { Study, StudyRequirement } from '../core/study/study.ts';
import type { DrawnAssembly, Production } from './paper.ts';

const COUNT = 1000;
const CLASSES = 48;
const LISTED = 5;
/** A fixed seed gives the same draws for every answer, so that two allocations can be compared. */
const SEED = 1;

/** One assembly of a requirement's links. */
export function drawnAssembly(
  { name, links, route }: StudyRequirement,
  sizeOf: (link: Link) => Exact,
  fails: boolean,
  study: Study,
  lang: Language,
): DrawnAssembly {
  const colours = linkColours(study);
  return {
    condition: { name, note: formatNumber(resultantOf(links, sizeOf), lang), state: fails ? 'unmet' : undefined },
    links: (route?.steps ?? links).map((step) => {
      const link = links.find((candidate) => candidate.name === step.name)!;
      const size = sizeOf(link);
      return {
        ...('from' in step && { from: step.from, to: step.to }),
        name: link.name,
        note: formatNumber(size, lang),
        colour: colours.get(link.name),
        sign: link.coefficient.valueOf(),
        length: size.mul(link.coefficient).abs().valueOf(),
        size: size.valueOf(),
        min: limitOf(link.size, 'min').valueOf(),
        max: limitOf(link.size, 'max').valueOf(),
      };
    }),
  };
}

/** A thousand assemblies of a two-sided requirement, each link drawn from its model. */
export function produce(requirement: StudyRequirement, isRight: boolean, study: Study, lang: Language): Production {
  const { name, links } = requirement;
  const [min, max] = [requirement.min!.valueOf(), requirement.max!.valueOf()];
  const built = assemble(randomChain(requirement), COUNT, SEED);
  const resultants = built.map(({ resultant }) => resultant);
  const [low, high] = [Math.min(min, ...resultants), Math.max(max, ...resultants)];
  const room = (high - low) / 12 || 1;
  const [from, to] = [low - room, high + room];
  const counts = Array.from({ length: CLASSES }, () => 0);
  for (const value of resultants)
    counts[Math.min(CLASSES - 1, Math.floor(((value - from) / (to - from)) * CLASSES))]!++;

  const excess = ({ resultant }: BuiltAssembly): number => Math.max(min - resultant, resultant - max);
  const failed = built.filter(({ verdict }) => verdict !== 'within').sort((a, b) => excess(b) - excess(a));
  const word = (message: Message): string =>
    phrase(message, { name, count: failed.length }, [], { lang, study, marked: true });
  const production = { name, min, max, histogram: { from, to, counts, total: COUNT } };
  const [worst] = failed;
  if (!worst) return { ...production, text: word(BUILD.none) };

  const measured = (value: number): Exact => roundTo(exact(value), usualStep(study).div(10));
  const listed = failed.slice(0, LISTED);
  return {
    ...production,
    text: isRight ? `${word(BUILD.some)} ${word(BUILD.risk)}` : word(BUILD.some),
    worst: drawnAssembly(requirement, (link) => measured(worst.sizes.get(link.name)!), true, study, lang),
    failures: {
      caption: word(BUILD.failures),
      head: [word(BUILD.rank), ...[requirement, ...links].map((named) => NAME_MARKS.join(named.name))],
      rows: listed.map((assembly) => [
        String(built.indexOf(assembly) + 1),
        ...[assembly.resultant, ...links.map((link) => assembly.sizes.get(link.name)!)].map((value) =>
          formatNumber(measured(value), lang),
        ),
      ]),
      folded: true,
    },
  };
}
