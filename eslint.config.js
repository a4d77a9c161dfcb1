import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importOrder } from './scripts/lint-imports.mjs';

const architecture = [
  {
    files: ['src/**/*.{ts,tsx,astro}'],
    plugins: { maillon: { rules: { 'import-order': importOrder } } },
    rules: {
      'maillon/import-order': 'error',
      'no-restricted-globals': ['error', { name: 'localStorage', message: 'Use browserStorage, from ui/storage.ts.' }],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "BinaryExpression > MemberExpression[property.name='kind']:matches([object.name='method'], [object.property.name='method'])",
          message: 'Ask the tables of core/methods/ instead, so that a new method cannot fall through.',
        },
      ],
    },
  },
  { files: ['src/ui/storage.ts'], rules: { 'no-restricted-globals': 'off' } },
  {
    files: ['src/{core,i18n,paper,generator}/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(node:|preact|astro)', message: 'This folder has no I/O and no DOM.' }] },
      ],
    },
  },
];

export default defineConfig(
  { ignores: ['dist', 'lib', '.astro', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['src/**/*.{ts,tsx}'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  architecture,
  {
    files: ['test/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: "ExpressionStatement > CallExpression[callee.object.name='fc'][callee.property.name='assert']",
          message: 'Await fc.assert, or the test cannot fail.',
        },
      ],
    },
  },
);
