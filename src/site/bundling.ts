/** How the browser's scripts and styles are built, so that pages keep to their budgets (docs/performance.md). */
import { fileURLToPath } from 'node:url';

/** Swaps Pagefind's interface for a stand-in that fetches it when it is wanted. */
export const searchOnDemand = {
  name: 'search-on-demand',
  enforce: 'pre',
  resolveId(source: string, importer?: string): string | null {
    if (source !== '@pagefind/default-ui' || !importer?.includes('/Search.astro')) return null;
    return fileURLToPath(new URL('frame/search-on-demand.ts', import.meta.url));
  },
} as const;

/** KaTeX offers each font in three formats, and every browser that runs the site reads the first. */
export const onlyWoff2 = {
  postcssPlugin: 'only-woff2',
  Once(root: { walkDecls(name: string, visit: (source: { value: string }) => void): void }): void {
    root.walkDecls('src', (source) => {
      source.value = source.value.replace(/,\s*url\([^)]+\.(?:woff|ttf)\) format\([^)]+\)/g, '');
    });
  },
};

// Modules that load together: one file compresses better than a dozen, and comes in one round trip.
// A bundle also takes what its modules import, unless an earlier one has it.
const BUNDLES: Record<string, RegExp[]> = {
  common: [
    /node_modules.preact.(dist|hooks|jsx-runtime)/,
    /core.solver.(exact|chain)\.ts/,
    /methods.worst-case.limits\.ts/,
    /core.notation.(format|symbols|tex)\.ts/,
    /src.i18n.language\.ts/,
    /(MathLabel|LinkSymbol)\.tsx/,
  ],
  mechanism: [/core.solver.mechanism\.ts/, /core.study.outline(-points)?\.ts/, /src.paper.part-colours\.ts/],
  methods: [/core.solver.solve\.ts/, /core.methods.[\w-]+.parameters\.ts/],
  iso: [/core.solver.iso286.classes\.ts/],
  numbers: [/core.notation.read-number\.ts/],
  sizes: [/core.notation.read-size\.ts/],
  study: [/core.study.build-chains\.ts/],
  geometry: [/ui.drawing.(geometry|label|metrics)\.ts/],
  drawing: [/ui.drawing.(MechanismView|PartsList)\.tsx/],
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
