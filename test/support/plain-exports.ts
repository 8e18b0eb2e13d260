import { normalizePath, type Plugin } from 'vite';

/**
 * Vitest reads every import through a getter in a hash table, which makes the engine half as slow again as it ships.
 * Once a module has run, this makes its exports plain fields. Listing an heir's keys has V8 lay them out as such.
 */
export const plainExports = (root: string): Plugin => ({
  name: 'cyclide:plain-exports',
  transform(code, id) {
    if (!['engine', 'nodes'].some((folder) => id.startsWith(`${normalizePath(root)}/${folder}/`))) return undefined;
    if (!id.endsWith('.ts') || /^export let /m.test(code)) return undefined;
    const ending = `
      import * as ownExports from ${JSON.stringify(id)};
      for (const [name, value] of Object.entries(ownExports))
        Object.defineProperty(ownExports, name, { value, writable: true });
      for (const name in Object.create(ownExports));`;
    return { code: code + ending, map: null };
  },
});
