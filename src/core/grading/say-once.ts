import type { Diagnosis } from './mark.ts';

const union = <T>(a: readonly T[], b: readonly T[]): T[] => [...new Set([...a, ...b])];

/** What a diagnosis says, whichever links and parts it says it of. */
function pointOf({ finding, values = {}, text }: Diagnosis): string {
  const figures = Object.entries(values).filter(([key]) => key !== 'parts');
  return JSON.stringify([finding, text, figures.map(([key, value]) => `${key} ${value}`)]);
}

/** Gathers the diagnoses that say the same of several links or parts into one, where the first of them stood. */
export function sayOnce(diagnoses: readonly Diagnosis[]): Diagnosis[] {
  const points = new Map<string, Diagnosis>();
  for (const found of diagnoses) {
    const said = points.get(pointOf(found));
    const parts = said?.values?.parts && union(said.values.parts as string[], found.values!.parts as string[]);
    points.set(
      pointOf(found),
      said
        ? {
            ...said,
            links: union(said.links, found.links),
            faces: said.faces && union(said.faces, found.faces ?? []),
            values: parts ? { ...said.values, parts } : said.values,
          }
        : found,
    );
  }
  return [...points.values()];
}
