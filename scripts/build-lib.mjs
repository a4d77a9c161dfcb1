// Writes lib/: the entry point, the command line and the server's worker as JavaScript, and the entry point's types.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('lib', { recursive: true, force: true });

await build({
  entryPoints: {
    index: 'src/node/library/index.ts',
    'cli/main': 'src/node/cli/main.ts',
    'classroom/workers/main': 'src/classroom/api/workers/main.ts',
  },
  outdir: 'lib',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  // Printed pages get their style sheets from src/export/assets/bundle.ts, not from their components.
  plugins: [
    {
      name: 'no-styles',
      setup({ onResolve, onLoad }) {
        onResolve({ filter: /\.css$/ }, ({ path }) => ({ path, namespace: 'style' }));
        onLoad({ filter: /./, namespace: 'style' }, () => ({ contents: '' }));
      },
    },
  ],
});

// Only these files are declared, so an internal type that leaks into them fails test/package.
for (const name of ['index', 'types', 'maillon-error']) {
  const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(`src/node/library/${name}.ts`, 'utf8'), {});
  if (diagnostics.length > 0) throw new Error(`src/node/library/${name}.ts: ${diagnostics[0].messageText}`);
  writeFileSync(`lib/${name}.d.ts`, outputText.replaceAll(".ts';", ".js';"));
}
