/** Turns a size into ranges, without spoiling the requirements that it is a link of. */
import { exact, isZero, ONE, sum, ZERO } from '../../core/solver/exact.ts';
import type { Exact } from '../../core/solver/exact.ts';
import type { Study } from '../../core/study/study.ts';
import { freeName, keysAt, sizePath, textAt, valueAt } from './data.ts';
import type { Source } from './source.ts';

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
/** A nominal, as a number or a variable, that is followed by deviations, a class or nothing. */
const NOMINAL = new RegExp(String.raw`^(\s*[Øø⌀]?\s*)(${NUMBER}|\$[A-Za-z][A-Za-z\d]*)((?:[ ±+−(A-Za-z-].*)?)$`, 's');
const LIMITS = /;|\.\.|, |\bto\b|à/;
const DEVIATION = new RegExp(String.raw`(?<![\w$.,])(?=[\d.,]*[1-9])${NUMBER}`, 'g');

interface WrittenSize {
  prefix: string;
  nominal: string;
  rest: string;
}

function partsOf(size: string): WrittenSize | undefined {
  const [, prefix = '', nominal, rest = ''] = NOMINAL.exec(size) ?? [];
  return nominal && !LIMITS.test(rest) ? { prefix, nominal, rest } : undefined;
}

const numberOf = (text: string): Exact => exact(text.replace(',', '.'));
const hasPlainNominal = ({ nominal }: WrittenSize): boolean => !nominal.startsWith('$') && !isZero(numberOf(nominal));

/** The one number that makes the tolerance, as in `±0.1` or `0/-0.05`. */
function deviationOf({ rest }: WrittenSize): string | undefined {
  const found = rest.match(DEVIATION) ?? [];
  return found.length === 1 && !/[$A-Za-z]/.test(rest) ? found[0] : undefined;
}

/** Whether a size has a nominal or a tolerance that `vary` can draw from a range. */
export function canVary(size: string): boolean {
  const parts = partsOf(size);
  return parts !== undefined && (hasPlainNominal(parts) || deviationOf(parts) !== undefined);
}

/** A range of round values through `value`, which reaches these shares of it below and above. */
function rangeAround(value: Exact, below: number, above: number): object {
  const span = value.valueOf() * (below + above);
  const step = exact(`1e${Math.floor(Math.log10(span / 2) + 1e-9)}`);
  const reach = (share: number): Exact => step.mul(value.mul(exact(share)).div(step).floor());
  return { from: value.sub(reach(below)).valueOf(), to: value.add(reach(above)).valueOf(), step: step.valueOf() };
}

/**
 * How far each dimension moves when `name` grows by one, so that Σ αᵢδᵢ = 0 in every requirement. The link that takes
 * up a move is the longest, of those in the fewest chains. Undefined when some chain has no link left to do so.
 */
function movesWith(name: string, study: Study, canFollow: (name: string) => boolean): Map<string, Exact> | undefined {
  const moves = new Map([[name, ONE]]);
  const chains = [...study.requirements.values()].map(({ links }) => links);
  const uses = (link: string): number => chains.filter((links) => links.some((one) => one.name === link)).length;
  const driftOf = (links: (typeof chains)[number]): Exact =>
    sum(links.map((link) => link.coefficient.mul(moves.get(link.name) ?? ZERO)));
  for (;;) {
    const links = chains.find((chain) => !isZero(driftOf(chain)));
    if (!links) return moves;
    const drift = driftOf(links);
    const [follower] = links
      // A link that had to shrink as another grew could reach zero, so only links that grow may follow.
      .filter(
        (link) => !moves.has(link.name) && !link.fixed && canFollow(link.name) && link.coefficient.mul(drift).lt(0),
      )
      .sort((a, b) => uses(a.name) - uses(b.name) || b.size.nominal.compare(a.size.nominal));
    if (!follower) return undefined;
    moves.set(follower.name, drift.div(follower.coefficient).neg());
  }
}

/** What `vary` did. */
export interface Varied {
  nominal: boolean;
  tolerance: boolean;
  /** The dimensions whose nominal now follows. */
  followers: string[];
}

/** Draws a nominal within a fifth of its value, and a tolerance between its half and itself. */
export function vary(source: Source, name: string, study: Study): Varied {
  const { data } = source;
  const taken = keysAt(data, ['variables']);
  const sizeOf = (link: string): WrittenSize | undefined => partsOf(textAt(data, sizePath(data, link)));
  const write = (link: string, { prefix, nominal, rest }: WrittenSize): void =>
    source.set(sizePath(data, link), prefix + nominal + rest);
  const stemOf = (kind: string, link: string): string =>
    kind + link.replace(/[^A-Za-z\d]/g, '').replace(/^./, (initial) => initial.toUpperCase());
  // An expression may use only the variables above it, so ranges go before the first expression.
  const firstExpression = taken.find((other) => typeof valueAt(data, ['variables', other]) === 'string');
  const declare = (stem: string, value: unknown): string => {
    const variable = freeName(taken, (rank) => (rank > 1 ? `${stem}v${rank}` : stem));
    source.set(['variables', variable], value, typeof value === 'string' ? undefined : firstExpression);
    taken.push(variable);
    return variable;
  };

  const size = sizeOf(name)!;
  const deviation = deviationOf(size);
  if (deviation)
    size.rest = size.rest.replace(
      DEVIATION,
      () => `$${declare(stemOf('tol', name), rangeAround(numberOf(deviation), 0.5, 0))}`,
    );

  const moves = hasPlainNominal(size) ? movesWith(name, study, (link) => sizeOf(link) !== undefined) : undefined;
  // The followers must be long enough: a short link cannot absorb the changes of a long one.
  const fits = [...(moves ?? [])].every(([link, move]) =>
    study.dimensions
      .get(link)!
      .size.nominal.mul(2)
      .gte(move.mul(numberOf(size.nominal))),
  );
  const followers = moves && fits ? [...moves.keys()].slice(1) : [];
  if (moves && fits) {
    const start = numberOf(size.nominal);
    const variable = declare(stemOf('nom', name), rangeAround(start, 0.2, 0.2));
    size.nominal = `$${variable}`;
    for (const link of followers) {
      const [own, move] = [sizeOf(link)!, moves.get(link)!];
      const term = `${move.equals(1) ? '' : `${move.toFraction()}*`}(${variable} - ${start.valueOf()})`;
      const [stem, base] = [stemOf('nom', link), own.nominal.replace('$', '').replace(',', '.')];
      const expression = base === stem ? valueAt(data, ['variables', stem]) : undefined;
      if (typeof expression === 'string') source.set(['variables', stem], `${expression} + ${term}`);
      else write(link, { ...own, nominal: `$${declare(stem, `${base} + ${term}`)}` });
    }
  }
  write(name, size);
  return { nominal: Boolean(moves && fits), tolerance: deviation !== undefined, followers };
}
