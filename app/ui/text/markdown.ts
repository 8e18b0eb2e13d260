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

const DISPLAY = /\$\$([^$]+)\$\$/.source;
/** As in Pandoc, "$5 and $6" is money: the closing sign has no space before it and no digit after it. */
const INLINE = /\$(?!\s)((?:\\.|[^$\\])+)(?<!\s)\$(?!\d)/.source;
const CODE = /(?<!`)(`+)(?!`)[^]*?(?<!`)\1(?!`)/.source;
const LEADING_MATH = new RegExp(`^(?:${DISPLAY}|${INLINE})`);
/** Code and escapes are matched too, so that a dollar sign in them opens nothing. */
const MATH_OR_CODE = new RegExp(`\\\\.|${CODE}|${DISPLAY}|${INLINE}`, 'g');

/** It comes after `CODE`, so its name is the second group. */
const ENVIRONMENT = String.raw`\\begin\{((?:align|alignat|gather|equation)\*?|aligned|gathered)\}[^]*?\\end\{\2\}`;
const IN_BRACKETS = /\\\(((?:\\[^()]|[^\\])+)\\\)|\\\[((?:\\[^[\]]|[^\\])+)\\\]/.source;
const LATEX_OR_OTHER = new RegExp(`${CODE}|${ENVIRONMENT}|${IN_BRACKETS}|\\\\.|${DISPLAY}|${INLINE}`, 'g');

/** LaTeX's own ways to write mathematics, in dollar signs. Markdown would take their backslashes for escapes. */
function withDollars(source: string): string {
  return source.replace(LATEX_OR_OTHER, (match: string, _ticks, environment, inline, display, _a, _b, at: number) => {
    if (environment || display) return `$$${(display ?? match).replace(/\n\s*\n/g, '\n')}$$`;
    if (!inline?.trim()) return match;
    // A word joiner keeps a digit that follows from making money of it.
    return `$${inline.trim().replace(/\s*\n\s*/g, ' ')}$${/\d/.test(source[at + match.length] ?? '') ? '\u2060' : ''}`;
  });
}

/** Displays are set as inline formulas, which can wrap on a phone. These take the place of what needs a page's width. */
const withInnerEnvironments = (tex: string): string =>
  tex
    .replace(/\\(begin|end)\{align(at)?\*?\}/g, '\\$1{aligned$2}')
    .replace(/\\(begin|end)\{(?:gather|equation)\*?\}/g, '\\$1{gathered}')
    .replace(/\\(begin|end)\{split\}/g, '\\$1{aligned}')
    .replace(/\\label\{[^}]*\}/g, '')
    .replace(/\\tag\{([^}]*)\}/g, '\\qquad\\text{($1)}');

const math: TokenizerExtension = {
  name: 'math',
  level: 'inline',
  start: (source) => source.indexOf('$'),
  tokenizer(source) {
    const match = LEADING_MATH.exec(source);
    if (!match) return undefined;
    return {
      type: 'math',
      raw: match[0],
      tex: withInnerEnvironments(match[1] ?? match[2]),
      display: Boolean(match[1]),
    };
  },
};

/** So that a star in a formula does not close the emphasis round it. */
const maskMath = (source: string): string =>
  source.replace(MATH_OR_CODE, (match) => (match.startsWith('$') ? 'a'.repeat(match.length) : match));

/** Markdown finds its blocks first, and would take a formula's line that starts with + or − for a list. */
function withDisplaysOnOneLine(source: string): string {
  return source.replace(MATH_OR_CODE, (match: string, _ticks, display: string | undefined, _inline, at: number) => {
    if (!display || /\n\s*\n/.test(display)) return match;
    const isQuoted = /^ *>/.test(source.slice(source.lastIndexOf('\n', at) + 1, at));
    // A comment of TeX's ends with its line.
    return match.replace(/(?<!\\)%.*(?=\n)/g, '').replace(isQuoted ? /\n[ >]*/g : /\n/g, ' ');
  });
}

const readerOf = (breaks: boolean): Marked =>
  new Marked({ breaks, extensions: [math], hooks: { emStrongMask: maskMath } });
const [noteReader, pageReader] = [true, false].map(readerOf);

export type ProseInside = (tokens?: readonly Token[]) => Prose[];
/** Gives nothing for a token that is to be read as usual. */
export type ProseRule = (token: MarkedToken, inside: ProseInside) => Prose | undefined;

/** What a user wrote. */
export function readMarkdown(source: string): Prose[] {
  const isPlain =
    source.length > LONGEST_MARKDOWN || new RegExp(`^(\\s*[>*+-]|\\s*\\d+[.)]){${DEEPEST}}`, 'm').test(source);
  return isPlain
    ? [{ tag: 'pre', children: [source] }]
    : proseOf(noteReader.lexer(withDisplaysOnOneLine(withDollars(source))), 0);
}

/** A page of our own, of any length, whose lines run on. */
export const readMarkdownPage = (source: string, rule: ProseRule): Prose[] =>
  proseOf(pageReader.lexer(source), 0, rule);

function proseOf(tokens: readonly Token[], depth: number, rule?: ProseRule): Prose[] {
  const inside: ProseInside = (inner = []) => proseOf(inner, depth + 1, rule);
  return tokens.flatMap((token): Prose | Prose[] => {
    if (token.type === 'math') return { tex: token.tex as string, display: token.display as boolean };
    return depth > DEEPEST ? token.raw : (rule?.(token as MarkedToken, inside) ?? partOf(token as MarkedToken, inside));
  });
}

function partOf(token: MarkedToken, inside: ProseInside): Prose | Prose[] {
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
