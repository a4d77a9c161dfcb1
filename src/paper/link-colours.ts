import { COLOUR_COUNT, partColour } from './part-colours.ts';
import type { Study } from '../core/study/study.ts';

/** The colour of every link's name: its part's on a mechanism, and otherwise one by its rank. */
export function linkColours({
  dimensions,
  requirements,
  mechanism,
}: Pick<Study, 'dimensions' | 'requirements' | 'mechanism'>): Map<string, number> {
  const colours = new Map([...dimensions.keys()].map((name, index) => [name, index % COLOUR_COUNT]));
  for (const { name, part } of dimensions.values()) {
    if (mechanism && part !== undefined && Object.hasOwn(mechanism.parts, part))
      colours.set(name, partColour(mechanism, part));
  }
  for (const { route } of requirements.values()) {
    for (const [part, name] of route?.linkNames ?? []) colours.set(name, partColour(mechanism!, part));
  }
  return colours;
}

/** The CSS colour class of every link's name. */
export function colourClasses(study: Parameters<typeof linkColours>[0]): Map<string, string> {
  return new Map([...linkColours(study)].map(([name, colour]) => [name, `link-${colour}`]));
}
