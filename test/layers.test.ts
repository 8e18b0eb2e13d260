import { ESLint } from 'eslint';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';

describe('ESLint', () => {
  const eslint = new ESLint();
  const faultsOf = async (filePath, code) =>
    (await eslint.lintText(code, { filePath }))[0].messages
      .filter(({ ruleId }) => !ruleId.includes('unused'))
      .map(({ message }) => message);

  it.each([
    ['engine/numeric/a.ts', "import { b } from '../polynomial/b';", /point down/],
    ['engine/geometry/trace/a.ts', "export { b } from '../classify/b';", /point down/],
    ['nodes/families/a.ts', "import type { B } from '../runtime/budget/b';", /point down/],
    ['app/state/a.ts', "void import('../features/editor/B.vue');", /point down/],
    ['app/state/a.ts', "export type A = typeof import('../shell/b');", /point down/],
    ['app/features/editor/canvas/a.ts', "import { b } from '../b';", /point down/],
    [
      'app/features/inspector/A.vue',
      '<script setup lang="ts">import B from \'../editor/B.vue\';</script>',
      /independent/,
    ],
    ['app/cli/a.ts', "import { b } from '../state/b';", /no browser code/],
    ['app/cli/a.ts', "import { ref } from 'vue';", /restricted/],
    ['app/ui/a.ts', "import { b } from '../../nodes/edits/b';", /nothing of graphs/],
    ['engine/geometry/solve/a.ts', "import { b } from '../../algebra/b';", /free of any model/],
    ['nodes/edits/a.ts', 'export const a = document.body;', /'document'/],
    ['nodes/new-folder/a.ts', 'export const a = 1;', /no place among the layers/],
  ])('refuses %s: %s', async (file, code, reason) =>
    expect(await faultsOf(file, code)).toContainEqual(expect.stringMatching(reason)),
  );

  it.each([
    ['app/features/export/a.ts', "import { b } from '../viewport/shared/b';"],
    ['app/features/editor/a.ts', "import { b } from './canvas/b';"],
    ['app/cli/a.ts', "import { b } from '../../nodes/edits/b';"],
  ])('allows %s: %s', async (file, code) => expect(await faultsOf(file, code)).toEqual([]));
});

/** It holds the text of the file that it writes. */
const GENERATOR = join('app', 'build', 'node-types.ts');

it('no name is exported from two files', () => {
  const files = ['app', 'nodes', 'engine'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => join(folder, file)),
  );
  const names = files
    .filter((file) => file.endsWith('.ts') && file !== GENERATOR)
    .flatMap((file) => {
      const declared = readFileSync(file, 'utf8').matchAll(
        /^export (?:async |abstract )?(?:function\*?|const|class|interface|type) (\w+)/gm,
      );
      // A type and a value of one file may share a name.
      return [...new Set([...declared].map(([, name]) => name))];
    });
  expect(names.length).toBeGreaterThan(500);
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
});
