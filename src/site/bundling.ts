/** How the browser's scripts are built, so that pages keep to their budgets (docs/performance.md). */
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';

/** Swaps Pagefind's interface for a stand-in that fetches it when it is wanted. */
export const searchOnDemand = {
  name: 'search-on-demand',
  enforce: 'pre',
  resolveId(source: string, importer?: string): string | null {
    if (source !== '@pagefind/default-ui' || !importer?.includes('/Search.astro')) return null;
    return fileURLToPath(new URL('frame/search-on-demand.ts', import.meta.url));
  },
} as const;

/** The Preact integration, with its islands hydrated by `frame/hydrate-in-steps.ts`. */
export function inSteps({ name, hooks }: AstroIntegration): AstroIntegration {
  const clientEntrypoint = fileURLToPath(new URL('frame/hydrate-in-steps.ts', import.meta.url));
  return {
    name,
    hooks: {
      ...hooks,
      'astro:config:setup': (options) =>
        hooks['astro:config:setup']!({
          ...options,
          addRenderer: (renderer) => options.addRenderer({ ...renderer, clientEntrypoint }),
        }),
    },
  };
}

// Modules that load together: one file compresses better than a dozen, and comes in one round trip.
// A bundle also takes what its modules import, unless an earlier one has it.
const BUNDLES: Record<string, RegExp[]> = {
  common: [
    /node_modules.preact.(dist|hooks|jsx-runtime)/,
    /src.solver.(exact|chain|worst-case)\.ts/,
    /src.notation.(format|symbols|tex)\.ts/,
    /src.i18n.language\.ts/,
    /(MathLabel|LinkSymbol)\.tsx/,
  ],
  mechanism: [/src.solver.mechanism\.ts/, /src.study.outline\.ts/, /src.drawing.colours\.ts/],
  methods: [/src.solver.solve\.ts/],
  iso: [/src.solver.iso286.classes\.ts/],
  numbers: [/src.notation.read-number\.ts/],
  study: [/src.study.build-chains\.ts/],
  geometry: [/src.drawing.(geometry|label|metrics)\.ts/],
  drawing: [/src.drawing.(MechanismView|PartsList)\.tsx/],
};

const isOurs = (id: string): boolean => /\.tsx?$/.test(id) && !id.includes('node_modules');

export const clientOutput = {
  codeSplitting: {
    groups: Object.entries(BUNDLES).map(([name, modules]) => ({
      name,
      test: (id: string): boolean => modules.some((module) => module.test(id)),
    })),
  },
  // A hint to V8: compile this file off the main thread as it arrives, rather than on it at each first call.
  postBanner: ({ moduleIds }: { moduleIds: string[] }): string =>
    moduleIds.some(isOurs) ? '//# allFunctionsCalledOnLoad' : '',
};
