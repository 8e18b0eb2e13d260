// Builds what the package ships: the editor, the command line, and `cyclide/engine` with its types.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import typescript from 'typescript';
import { buildLibrary } from './build-library';
import { builtApp } from './built-app';

const root = join(import.meta.dirname, '..', '..');
const PUBLIC_FILES = [
  'engine/error',
  ...['index', 'build', 'formula', 'open-graph', 'types', 'node-types'].map((name) => `nodes/library/${name}`),
];

// npm runs this twice to install from git.
await builtApp();
await buildLibrary('dist/lib');

for (const name of PUBLIC_FILES) {
  const fileName = join(root, `${name}.ts`);
  const { outputText, diagnostics = [] } = typescript.transpileDeclaration(readFileSync(fileName, 'utf8'), {
    fileName,
  });
  if (diagnostics.length) {
    throw new Error(`${name}.ts: ${typescript.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`);
  }
  const path = join(root, 'dist', 'lib', 'types', `${name}.d.ts`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, outputText);
}
