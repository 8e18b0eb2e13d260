import { readMarkdownPage, type Prose, type ProseRule } from '../../ui/text/markdown';

const DOCS = '../../../docs/';
const sources = import.meta.glob<string>('../../../docs/**/*.md', { query: '?raw', import: 'default' });
const images = import.meta.glob<string>('../../../docs/images/*.png', {
  query: '?url',
  import: 'default',
  eager: true,
});

/** The pages in reading order, each as its file in docs/ and its short title. */
export const CONTENTS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'Start here': {
    'tutorial.md': 'Your first graph',
    'lessons.md': 'Following a lesson',
    'primer.md': 'A primer',
    'glossary.md': 'Glossary',
  },
  Build: {
    'editor.md': 'The editor',
    'picture.md': 'The picture',
    'inspector.md': 'The inspector',
    'equations.md': 'Equations',
    'intersections.md': 'Intersections',
    'constructions.md': 'Measures and lists',
    'formulas.md': 'The Formula node',
    'exact.md': 'Exact formulas and code',
    'tables.md': 'Tables of points',
    'fitting.md': 'Fitting',
    'groups.md': 'Groups',
  },
  'Keep and show': {
    'saving.md': 'Saving',
    'teaching.md': 'Teaching',
    'sharing.md': 'Sharing',
    'export.md': 'Export',
    'export-pictures.md': 'Pictures and videos',
  },
  'Look up': {
    'nodes.md': 'Every node',
    'models/dcga.md': 'DCGA and CGA',
    'models/tcga.md': 'TCGA',
    'models/higher.md': 'Higher degrees',
    'models/qcga.md': 'QCGA',
    'models/parkin.md': 'Parkin’s model',
    'conventions.md': 'Conventions',
    'papers.md': 'The papers',
    'limits.md': 'Limits',
  },
};

/** A heading's anchor, as GitHub makes it. */
export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/** Where a link on a page leads, from the top of docs/. */
export function resolvedLink(page: string, href: string): string {
  const { pathname, hash } = new URL(href, `file:///docs/${page}`);
  return pathname.replace('/docs/', '') + hash;
}

const ruleFor =
  (page: string): ProseRule =>
  (token, inside) => {
    switch (token.type) {
      case 'heading': {
        const attributes = { 'data-anchor': anchorOf(token.text) };
        return { tag: `h${token.depth + 2}`, attributes, children: inside(token.tokens) };
      }
      case 'image':
        return {
          tag: 'img',
          attributes: { src: images[DOCS + resolvedLink(page, token.href)], alt: token.text },
          children: [],
        };
      case 'code':
        return token.lang === 'math' ? { tex: token.text, display: true } : undefined;
      case 'html':
        return '';
      case 'link': {
        if (/^https?:/.test(token.href)) return undefined;
        const target = resolvedLink(page, token.href);
        const isPage = DOCS + target.split('#')[0] in sources;
        return {
          tag: isPage ? 'a' : 'span',
          attributes: isPage ? { href: '#', 'data-page': target } : {},
          children: inside(token.tokens),
        };
      }
      default:
        return undefined;
    }
  };

export async function manualPage(page: string): Promise<Prose[]> {
  return readMarkdownPage(await sources[DOCS + page](), ruleFor(page));
}
