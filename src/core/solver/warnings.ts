/** Warnings on the hypotheses that a result rests on. */
import { analysisOf } from '../methods/analyses.ts';
import type { MethodWarning } from '../methods/wordings.ts';
import type { Requirement } from './chain.ts';

export interface Warning {
  code: 'no-tolerance' | MethodWarning;
  links: string[];
}

/** The warnings on one requirement. */
export function warningsOf({ links, method }: Requirement): Warning[] {
  const bare = links.filter(({ size }) => size.bare);
  return [
    ...(bare.length > 0 ? [{ code: 'no-tolerance', links: bare } as const] : []),
    ...analysisOf(method).warnings(links, method),
  ].map((warning) => ({ code: warning.code, links: warning.links.map(({ name }) => name) }));
}
