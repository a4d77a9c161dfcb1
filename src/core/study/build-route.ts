import { isName } from '../notation/symbols.ts';
import { facesOf } from '../solver/mechanism.ts';
import type { Span } from '../solver/mechanism.ts';
import { minimalChain } from '../solver/minimal-chain.ts';
import type { ChainStep } from '../solver/minimal-chain.ts';
import { faceAt } from './check-mechanism.ts';
import type { Mechanism } from './schema/mechanism.ts';
import { StudyError } from './study-error.ts';
import type { Path } from './study-error.ts';
import type { Route } from './study.ts';

const written = (steps: ChainStep[]): string => steps.map(({ from, to }) => `${from}>${to}`).join(' ; ');

/** Refuses terminal faces that do not exist, or are not on one axis. */
export function checkTerminals({ from, to }: Span, mechanism: Mechanism, path: Path): void {
  const faces = facesOf(mechanism);
  if (faceAt(faces, from, [...path, 'from']).axis !== faceAt(faces, to, [...path, 'to']).axis) {
    throw new StudyError('different-axes', path, { first: from, second: to });
  }
}

/** The minimal chain of a requirement given by its terminal faces, or an error that says why there is not one. */
export function buildRoute(
  name: string,
  condition: Span,
  renamed: Record<string, string>,
  mechanism: Mechanism,
): Route {
  const path = ['requirements', name];
  const { from, to } = condition;
  checkTerminals(condition, mechanism, path);

  const linkNames = new Map(Object.keys(mechanism.parts).map((part) => [part, name + part]));
  for (const [part, link] of Object.entries(renamed)) {
    if (!linkNames.has(part))
      throw new StudyError('no-such-part', [...path, 'links', part], { name: part, names: [...linkNames.keys()] });
    if (!isName(link)) throw new StudyError('bad-name', [...path, 'links', part], { name: link });
    linkNames.set(part, link);
  }

  const search = minimalChain(mechanism, condition);
  if (search.kind === 'ambiguous') {
    const [first, second] = search.chains;
    throw new StudyError('two-chains', path, {
      name,
      count: first.length,
      first: written(first),
      second: written(second),
    });
  }
  if (search.kind === 'none') {
    if (search.deformable.length > 0) throw new StudyError('only-deformable', path, { name, parts: search.deformable });
    throw new StudyError('no-chain', path, { name, from, to, parts: search.reached });
  }
  if (search.steps.length === 0) throw new StudyError('faces-touch', path, { name, from, to });
  return { from, to, linkNames, steps: search.steps.map((step) => ({ ...step, name: linkNames.get(step.part)! })) };
}
