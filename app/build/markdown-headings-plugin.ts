import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** `page.md?headings` is the list of a page's second-level headings. The first page needs the glossary's, but not its text. */
export const markdownHeadings = (): Plugin => ({
  name: 'cyclide:markdown-headings',
  enforce: 'pre',
  load: {
    filter: { id: /\.md\?headings$/ },
    handler(id) {
      const file = id.replace('?headings', '');
      this.addWatchFile(file);
      return `export default ${JSON.stringify(readFileSync(file, 'utf8').match(/(?<=^## ).+/gm))};`;
    },
  },
});
