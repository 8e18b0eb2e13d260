import glossary from '../../../docs/glossary.md?raw';

/** The Markdown of each entry, on one line, by its heading. */
export const GLOSSARY_ENTRIES: ReadonlyMap<string, string> = new Map(
  glossary
    .split(/^## /m)
    .slice(1)
    .map((entry) => {
      const [heading, ...lines] = entry.trim().split(/\s*\n/);
      return [heading, lines.join(' ')];
    }),
);
