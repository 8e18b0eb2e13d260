import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { posix, relative, sep } from 'node:path';
import typescript from 'typescript-eslint';

const within = (parent, ...folders) => folders.map((folder) => posix.join(parent, folder));

/** Every source folder, from the top down. A file imports from its own folder or a later one, so there is no circle. */
const FOLDERS = [
  ...within('app', '.', 'shell/player', 'shell', 'cli'),
  ...within('app/features', 'classroom', 'drafts', 'gallery', 'help', 'inspector'),
  ...within('app/features/share', '.', 'offline'),
  ...within('app/features/editor', '.', 'search', 'cards', 'tables', 'gestures', 'canvas', 'rete'),
  ...within('app/features/export', '.', 'pictures', 'shared'),
  ...within('app/features/viewport', '.', 'handles', 'plane', 'space', 'space/render', 'shared'),
  ...within('app/state', '.', 'storage', 'graph'),
  ...within('app/ui', 'search', 'fields', 'text', 'glossary', '.'),
  'app/build',
  ...within('nodes', 'library', 'exact', 'edits/export', 'edits/handles', 'edits', 'runtime', 'runtime/budget'),
  ...within('nodes', '.', 'format', 'families', 'define'),
  ...within('engine/exact', 'models', 'writing', 'numbers'),
  ...within('engine', 'export', 'dataflow', 'document', 'text/clouds', 'text/table', 'text'),
  ...within('engine/language', 'domains', 'formulas', 'equations', '.'),
  ...within('engine/models', '.', 'kcga', 'qcga', 'parkin', 'shared'),
  ...within('engine/geometry', 'mesh', 'draw', 'fit', 'local', 'classify', 'trace', 'solve', 'figures'),
  ...within('engine', 'algebra', 'polynomial', 'numeric', '.'),
];

/** What lies lower, and is still none of a folder's business. Each pattern is for "importer > imported". */
const OUT_OF_BOUNDS = [
  [/^app\/cli > app\/(?!build)/, 'The command line imports no browser code.'],
  [
    /^app\/features\/(?!export.* > app\/features\/viewport)(\w+)\b.* > app\/features\/(?!\1\b)/,
    'Features are independent, except that export draws with the viewports. Move what two need down a layer.',
  ],
  [/^app\/ui.* > (nodes|engine\/(document|models))/, 'The widgets know nothing of graphs.'],
  [/^engine\/geometry.* > engine\/algebra/, 'Geometry is free of any model.'],
  [/^engine\/algebra > engine\/polynomial/, 'The kernel knows no geometry.'],
  [/^engine\/dataflow > engine\//, 'The dataflow knows no mathematics, and no documents.'],
  [/^engine\/document > engine\/(models|geometry|algebra)/, 'A document knows no node types.'],
];

const folderOf = (file) => posix.dirname(relative(import.meta.dirname, file).replaceAll(sep, '/'));

function faultOfImport(from, to) {
  if (from === to) return undefined;
  if (!FOLDERS.includes(to)) return `${to} has no place among the layers. List it in eslint.config.js.`;
  if (FOLDERS.indexOf(to) < FOLDERS.indexOf(from)) return `Imports point down, and ${to} is above ${from}.`;
  return OUT_OF_BOUNDS.find(([pattern]) => pattern.test(`${from} > ${to}`))?.[1];
}

const layers = {
  create(context) {
    const from = folderOf(context.filename);
    const report = (node, message) => message && context.report({ node, message });
    return {
      Program: (node) => report(node, faultOfImport('app', from)),
      'ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration'({ source }) {
        const isCode = /^\./.test(source?.value) && !/\.css$|\?/.test(source.value);
        if (isCode) report(source, faultOfImport(from, posix.dirname(posix.join(from, source.value))));
      },
    };
  },
};

const BROWSER_LIBRARIES = ['vue', 'pinia', 'rete*', 'three', 'three/*', 'katex'];
const withoutImports = (...group) => ({ 'no-restricted-imports': ['error', { patterns: [{ group }] }] });

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/essential'],
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', 'vue/no-v-html': 'error' } },
  {
    files: ['{app,nodes,engine}/**/*.{ts,vue}'],
    plugins: { cyclide: { rules: { layers } } },
    rules: {
      'cyclide/layers': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['app/cli/**'], rules: withoutImports(...BROWSER_LIBRARIES) },
  {
    files: ['{nodes,engine}/**'],
    rules: {
      ...withoutImports(...BROWSER_LIBRARIES, 'node:*'),
      'no-restricted-globals': ['error', 'window', 'document', 'process'],
    },
  },
);
