import { fileURLToPath } from 'node:url';
import { unified } from '@astrojs/markdown-remark';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig, passthroughImageService } from 'astro/config';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { STARLIGHT } from './src/i18n/starlight.ts';
import { DEFAULT_OUT_DIR, outDir } from './src/node/server/settings.ts';
import { digestOfSources, stampSite } from './src/node/server/site-stamp.ts';
import { clientOutput, onlyWoff2, searchOnDemand } from './src/site/bundling.ts';
import { rehypeFailOnBadMath } from './src/site/markdown/fail-on-bad-math.ts';
import { remarkTypography } from './src/site/markdown/typography.ts';
import { KATEX_OPTIONS } from './src/site/math.ts';

const OVERRIDES = ['Head', 'Header', 'LanguageSelect', 'PageTitle', 'Sidebar'];

// Builds into different folders may run at the same time, so they must not share a cache.
const cacheDir = outDir() === DEFAULT_OUT_DIR ? 'node_modules/.astro' : `${outDir()}-cache`;

/** Lets `npm start` reuse this build. The digest is taken first, so an edit made during the build counts as a change. */
function stamp() {
  let digest;
  return {
    name: 'stamp',
    hooks: {
      'astro:config:setup': ({ command, config }) => {
        if (command === 'build') digest = digestOfSources(fileURLToPath(config.root), process.env);
      },
      'astro:build:done': ({ dir }) => stampSite(fileURLToPath(dir), digest),
    },
  };
}

const ownWords = {
  name: 'own-words',
  hooks: { 'config:setup': () => {}, 'i18n:setup': ({ injectTranslations }) => injectTranslations(STARLIGHT) },
};

export default defineConfig({
  base: process.env.MAILLON_BASE,
  outDir: outDir(),
  cacheDir,
  trailingSlash: 'always',
  prefetch: false,
  devToolbar: { enabled: false },
  image: { service: passthroughImageService() },
  vite: {
    cacheDir: `${cacheDir}/vite-${process.argv[2]}`,
    plugins: [searchOnDemand],
    css: { postcss: { plugins: [onlyWoff2] } },
    environments: { client: { build: { rolldownOptions: { output: clientOutput } } } },
    // Libraries that pages load late; left to be discovered, they make the dev server drop requests.
    optimizeDeps: { include: ['katex', 'zod', 'yaml', 'papaparse', 'fflate', 'jstat'] },
  },
  markdown: {
    processor: unified({
      remarkPlugins: [remarkMath, remarkTypography],
      rehypePlugins: [[rehypeKatex, KATEX_OPTIONS], rehypeFailOnBadMath],
    }),
  },
  integrations: [
    starlight({
      title: 'Maillon',
      defaultLocale: 'fr',
      locales: { fr: { label: 'Français' }, en: { label: 'English' } },
      // The route middleware fills the sidebar from the lessons' frontmatter.
      sidebar: [],
      plugins: [ownWords],
      routeMiddleware: './src/site/route-middleware.ts',
      components: {
        ...Object.fromEntries(OVERRIDES.map((name) => [name, `./src/site/frame/${name}.astro`])),
        Hero: './src/lessons/landing/Hero.astro',
      },
      customCss: ['./src/pages/_styles.css'],
      markdown: { processedDirs: ['./content'] },
      tableOfContents: { maxHeadingLevel: 2 },
      expressiveCode: false,
      disable404Route: true,
    }),
    preact(),
    // It comes last, after the search index has been written.
    stamp(),
  ],
});
