import katex from 'katex';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { satisfies } from 'semver';
import { describe, expect, it } from 'vitest';
import { anchorOf, CONTENTS, manualPage, resolvedLink } from '../app/features/help/manual';
import { GLOSSARY_ENTRIES } from '../app/ui/glossary/glossary-entries';
import { glossedParts } from '../app/ui/glossary/glossary-words';

const ROOT = join(import.meta.dirname, '..');
const textOf = (file) => readFileSync(join(ROOT, file), 'utf8');
const PAGES = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .map((file) => String(file).replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.md'));
const everyPart = (parts) => parts.flatMap((part) => [part, ...everyPart(part.children ?? [])]);

describe('the manual', () => {
  it.each(PAGES)('%s has links and pictures that lead somewhere, and TeX that can be set', async (page) => {
    for (const { tex, tag, attributes } of everyPart(await manualPage(page))) {
      if (tex) katex.renderToString(tex, { strict: 'ignore' });
      if (tag === 'img') expect(attributes.src, attributes.alt).toBeTruthy();
    }
    for (const [href] of textOf(`docs/${page}`).matchAll(/(?<=\]\()(?!http)[\w./-]*(\.md|#)[^)]*/g)) {
      const [file, anchor] = resolvedLink(page, href).split('#');
      const anchors = textOf(`docs/${file}`)
        .match(/(?<=^#+ ).+/gm)
        .map(anchorOf);
      expect([undefined, ...anchors], href).toContain(anchor);
    }
  });

  it('lists in Help every page but those for programmers', () => {
    const listed = Object.values(CONTENTS).flatMap(Object.keys);
    expect(PAGES.filter((page) => !listed.includes(page)).sort()).toEqual([
      'architecture.md',
      'file-format.md',
      'performance.md',
      'scripting.md',
    ]);
  });

  it('says wherever it shows `npm … --` that PowerShell needs npm.cmd', () => {
    for (const file of ['README.md', ...PAGES.map((page) => `docs/${page}`)])
      if (/npm .* -- /.test(textOf(file))) expect(textOf(file), file).toContain('npm.cmd');
  });
});

describe('the glossary', () => {
  const entriesIn = (text) => glossedParts(text).flatMap((part) => part.entry ?? []);

  it('finds each of its words, and has a text for it', () => {
    for (const [heading, text] of GLOSSARY_ENTRIES) {
      for (const word of heading.split(', ')) expect(entriesIn(`a ${word}.`)).toEqual([heading]);
      expect(text).toMatch(/^[^\n#]{20,}\.$/);
    }
  });

  it('does not take the name of the program for a surface', () => {
    expect(entriesIn('Open it in Cyclide. Cyclide’s editor')).toEqual([]);
    for (const text of ['Cyclide draws a cyclide', 'A Dupin Cyclide', 'Cyclides'])
      expect(entriesIn(text)).toEqual(['Cyclide']);
  });

  it('marks a word once, with its ending, and leaves the text as it was', () => {
    const text = 'Entities are wedged; a wedge of an entity <b>upgrades</b> a point pair.';
    expect(entriesIn(text)).toEqual(['Entity', 'Wedge, outer product', 'Point pair']);
    expect(
      glossedParts(text)
        .map((part) => part.text ?? part)
        .join(''),
    ).toBe(text);
  });

  it('has every entry that the interface names', () => {
    for (const entry of ['Blade', 'Coefficient', 'Diagonal basis', 'Extraction operator', 'Null basis, null vector'])
      expect(GLOSSARY_ENTRIES.has(entry), entry).toBe(true);
  });
});

describe('a checkout', () => {
  it('gets the same line ends on every system', () =>
    expect(textOf('.gitattributes')).toMatch(/^\* text=auto eol=lf$/m));

  it('admits no version of Node.js that its tools refuse', () => {
    const rangeOf = (folder) => JSON.parse(textOf(`${folder}/package.json`)).engines.node;
    const versions = Array.from({ length: 10 * 30 }, (_, i) => `${18 + Math.floor(i / 30)}.${i % 30}.0`);
    const admitted = versions.filter((version) => satisfies(version, rangeOf('.')));
    expect(admitted).toContain('20.19.0');
    for (const tool of ['vite', 'vitest', 'eslint'])
      expect(
        admitted.filter((version) => !satisfies(version, rangeOf(`node_modules/${tool}`))),
        tool,
      ).toEqual([]);
  });
});
