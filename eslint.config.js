import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const VIEW_LIBRARIES = ['vue', 'pinia', 'rete*', 'three', 'three/*', 'katex', 'node:*'];

/** Imports point one way: app → nodes → engine, and the engine's layers know only what they must. */
const layer = (folder, ...unknown) => ({
  files: [`${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ group: [...VIEW_LIBRARIES, ...unknown.map((name) => `**/${name}/**`)] }] },
    ],
    'no-restricted-globals': ['error', 'window', 'document', 'process'],
  },
});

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
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layer('nodes', 'app'),
  layer('engine', 'app', 'nodes'),
  layer('engine/algebra', 'app', 'nodes', 'models', 'geometry', 'dataflow', 'document'),
  layer('engine/geometry', 'app', 'nodes', 'models', 'algebra', 'dataflow', 'document'),
  layer('engine/dataflow', 'app', 'nodes', 'models', 'algebra', 'geometry', 'document'),
  layer('engine/document', 'app', 'nodes', 'models', 'algebra', 'geometry', 'dataflow'),
);
