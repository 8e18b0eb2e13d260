import { Marked, type MarkedToken, type Token, type TokenizerExtension, type Tokens } from 'marked';

/** Text, an element with only the attributes set here, or TeX. Nothing in it is ever read as HTML. */
export type Prose =
  | string
  | {
      readonly tag: string;
      readonly attributes?: Readonly<Record<string, unknown>>;
      readonly children: readonly Prose[];
    }
  | { readonly tex: string; readonly display: boolean };

/** Some Markdown takes time by the square of its length, so a longer text stays plain. */
export const LONGEST_MARKDOWN = 10_000;
const DEEPEST = 20;

const math: TokenizerExtension = {
  name: 'math',
  level: 'inline',
  start: (source) => source.indexOf('$'),
  tokenizer(source) {
    // As in Pandoc, "$5 and $6" is money: the closing sign has no space before it and no digit after it.
    const match = /^\$\$([^$]+)\$\$/.exec(source) ?? /^\$(?!\s)((?:\\.|[^$\\])+)(?<!\s)\$(?!\d)/.exec(source);
    return match ? { type: 'math', raw: match[0], tex: match[1], display: match[0].startsWith('$$') } : undefined;
  },
};
const reader = new Marked({ breaks: true, extensions: [math] });

export function readMarkdown(source: string): Prose[] {
  const isPlain =
    source.length > LONGEST_MARKDOWN || new RegExp(`^(\\s*[>*+-]|\\s*\\d+[.)]){${DEEPEST}}`, 'm').test(source);
  return isPlain ? [{ tag: 'pre', children: [source] }] : proseOf(reader.lexer(source), 0);
}

function proseOf(tokens: readonly Token[], depth: number): Prose[] {
  return tokens.flatMap((token): Prose | Prose[] => {
    if (token.type === 'math') return { tex: token.tex as string, display: token.display as boolean };
    return depth > DEEPEST ? token.raw : partOf(token as MarkedToken, (inner = []) => proseOf(inner, depth + 1));
  });
}

function partOf(token: MarkedToken, inside: (tokens?: readonly Token[]) => Prose[]): Prose | Prose[] {
  switch (token.type) {
    case 'space':
    case 'def':
      return [];
    case 'paragraph':
      return { tag: 'p', children: inside(token.tokens) };
    case 'heading':
      return { tag: `h${Math.min(6, token.depth + 2)}`, children: inside(token.tokens) };
    case 'strong':
    case 'em':
    case 'del':
    case 'blockquote':
      return { tag: token.type, children: inside(token.tokens) };
    case 'br':
    case 'hr':
      return { tag: token.type, children: [] };
    case 'code':
      return { tag: 'pre', children: [token.text] };
    case 'codespan':
      return { tag: 'code', children: [token.text] };
    case 'list': {
      const children = token.items.map((item) => ({ tag: 'li', children: inside(item.tokens) }));
      return token.ordered ? { tag: 'ol', attributes: { start: token.start }, children } : { tag: 'ul', children };
    }
    case 'table': {
      const row = (tag: string, cells: readonly Tokens.TableCell[]): Prose => ({
        tag: 'tr',
        children: cells.map((cell) => ({ tag, children: inside(cell.tokens) })),
      });
      return { tag: 'table', children: [row('th', token.header), ...token.rows.map((cells) => row('td', cells))] };
    }
    case 'link': {
      if (!/^(https?:\/\/|mailto:)/i.test(token.href)) return token.raw;
      const attributes = { href: token.href, title: token.href, target: '_blank', rel: 'noopener noreferrer' };
      return { tag: 'a', attributes, children: inside(token.tokens) };
    }
    case 'text':
      return token.tokens ? inside(token.tokens) : token.text;
    case 'escape':
      return token.text;
    default:
      return token.raw;
  }
}
