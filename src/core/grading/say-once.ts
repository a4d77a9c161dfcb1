import type { Diagnosis } from './mark.ts';

const union = <T>(a: readonly T[], b: readonly T[]): T[] => [...new Set([...a, ...b])];

/** A key that is equal for diagnoses that differ only in their links and parts. */
function pointOf({ finding, values = {}, text }: Diagnosis): string {
  const figures = Object.entries(values).filter(([key]) => key !== 'parts');
  return JSON.stringify([finding, text, figures.map(([key, value]) => `${key} ${value}`)]);
}

/** Merges diagnoses that differ only in their links or parts into one, which takes the place of the first. */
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
