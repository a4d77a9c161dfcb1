/** The styles and the script that exports carry, bundled from source. Node only: the site serves them ready made. */
import { readFile } from 'node:fs/promises';
import { build } from 'esbuild';
import type { Plugin } from 'esbuild';
import { PROJECT_ROOT } from '../../files/project-root.ts';
import type { Files } from '../exported.ts';

const FONTS_USED =
  /url\([^)]*(?:(?:latin|greek)-wght-normal|KaTeX_(?:Main-(?:Regular|Bold)|Math-Italic|Size\d-Regular))\.woff2\)/;

/** Each font goes inside the style sheet, so only those that an exercise can show are kept, and as WOFF2 alone. */
const fewerFonts: Plugin = {
  name: 'fewer-fonts',
  setup({ onLoad }) {
    onLoad({ filter: /(?:katex|@fontsource-variable)[\\/].*\.css$/ }, async ({ path }) => ({
      loader: 'css',
      contents: (await readFile(path, 'utf8')).replace(/@font-face\s*\{[^}]*\}/g, (face) => {
        const source = FONTS_USED.exec(face)?.[0];
        return source ? face.replace(/src:[^;}]*/, `src:${source}`) : '';
      }),
    }));
  },
};

async function bundle(name: string, entry: string): Promise<Files> {
  const { outputFiles } = await build({
    absWorkingDir: PROJECT_ROOT,
    entryPoints: { [name]: `./src/export/${entry}` },
    outdir: '.',
    write: false,
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    loader: { '.woff2': 'dataurl' },
    // Stated here, because esbuild reads no tsconfig.json once the package lies in node_modules.
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx', jsxImportSource: 'preact' } },
    plugins: [fewerFonts],
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [path.replace(/^.*[\\/]/, ''), text]));
}

/** `worksheet.css`, fonts included. */
export const worksheetAssets = (): Promise<Files> => bundle('worksheet', 'worksheet/worksheet.css');

/** `player.js` and `player.css`, fonts included. */
export const scormAssets = (): Promise<Files> => bundle('player', 'scorm/launch.tsx');
