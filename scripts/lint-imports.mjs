// The order of the folders of src/, as an ESLint rule. docs/architecture.md says what each folder is for.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const SRC = fileURLToPath(new URL('../src', import.meta.url));

/** A folder imports only from the rows above its own. */
export const ROWS = [
  ['core'],
  ['i18n', 'files'],
  ['paper', 'generator'],
  ['ui'],
  ['site'],
  ['player'],
  ['practice', 'export'],
  ['workbench', 'classroom'],
  ['lessons', 'editor'],
  ['node', 'pages'],
];

/**
 * The same inside the core. A method or a kind of question has a file for each layer that needs it, so such a file
 * belongs to the layer that its name says, and to grading if it is not listed.
 */
const LAYERS = [
  /^solver\/|^methods\/(.*\/)?(method|parameters|spreads?|analys[ei]s|constraints?|limits|sums|inertia)\.ts$/,
  /^notation\//,
  /^study\/|^methods\/(.*\/)?keys\.ts$|^questions\/(.*\/)?(schemas?|build|builders)\.ts$/,
];

/** The codes that the wordings define are types for every layer. */
const WORDINGS = 'core/methods/wordings.ts';

const inSource = (path) => relative(SRC, path).split(sep).join('/');
const folderOf = (path) => path.split('/')[0];
const rowOf = (path) => ROWS.findIndex((row) => row.includes(folderOf(path)));
const layerOf = (path) => [...LAYERS, /^/].findIndex((layer) => layer.test(path.slice('core/'.length)));

/** Why one file of src/ may not import another, if it may not. */
export function faultOf(from, to, isType = false) {
  const folder = folderOf(from);
  if (!from.includes('/') || to.startsWith('..')) return undefined;
  if (rowOf(from) < 0) return `Give ${folder}/ a row in scripts/lint-imports.mjs.`;
  if (folderOf(to) !== folder)
    return rowOf(to) < rowOf(from)
      ? undefined
      : `${folder}/ may not import ${folderOf(to)}/, which is not in a row above it.`;
  if (folder !== 'core' || layerOf(to) <= layerOf(from) || (isType && to === WORDINGS)) return undefined;
  return 'In the core, imports go one way: solver ← notation ← study ← grading.';
}

export const importOrder = {
  create(context) {
    function check({ source, importKind }) {
      const specifier = source?.value;
      if (typeof specifier !== 'string' || !/^[.~]/.test(specifier)) return;
      const target =
        specifier[0] === '~' ? specifier.slice(2) : inSource(resolve(dirname(context.filename), specifier));
      const message = faultOf(inSource(context.filename), target, importKind === 'type');
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
