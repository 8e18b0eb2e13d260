/** What stands around an equation where it is copied from, and is no part of it. */
export interface Heading {
  /** The text with all that blanked out, so that positions in it stay as they were typed. */
  readonly body: string;
  /** Of a definition such as `f(x, y) = …`. */
  readonly name?: string;
  readonly variables?: readonly string[];
}

const NAME = String.raw`\\?\p{L}[\p{L}\d_]*(?:\{\w+\})?`;
const VARIABLES = String.raw`\s*${NAME}(?:\s*,\s*${NAME}){0,3}\s*`;
const pattern = (source: string): RegExp => new RegExp(source, 'u');

const MARKUP =
  /\\(?:begin|end|label|tag\*?)\{[^{}]*\}|\\(?:nonumber|notag|displaystyle|textstyle)|\\[()[\]]|<\/?math[^<>]*>|\$|\s[#%]\s.*/g;
const PROMPT = /^\s*(?:>{1,3}|sage:|:|(?:In|Out) ?\[\d*\]\s*(?::=|[:=])|\(%[io]\d+\))/;
const ENDING = /(?<=[^\s\\])(?:[\s.,;:]|\\[\\,;:! ]|\\q?quad)+$/;
const NUMBERING = /(?<=\\q?quad\s?|\s\s|[\t,;])\(\d+(?:\.\d+)?[a-z]?\)\s*$/;
const LABEL = pattern(String.raw`^\s*(?:${NAME})\s*(?::(?!=)|\\colon)`);
const DEFINITION = pattern(
  String.raw`^\s*(?:def\s+)?(${NAME})\s*(?:\\left)?[([](${VARIABLES})(?:\\right)?[)\]]\s*(?::=|&?=(?!=)|:\s*return|:)`,
);
const ASSIGNMENT = pattern(String.raw`^\s*(${NAME})\s*(:=|=(?!=))`);
const ANONYMOUS = pattern(
  String.raw`^\s*(?:@\((${VARIABLES})\)|lambda\s(${VARIABLES}):|\(?(${VARIABLES})\)?\s*(?:->|→|↦))`,
);
/** What programs call a polynomial. Any other letter before an equals sign is a parameter, as in `c = x y`. */
const FUNCTION_NAME = /^(?:[fgFG]\d?|eqn?\d*|equation|expr|poly|curve|surf|surface)$/;

const blank = (text: string): string => ' '.repeat(text.length);
const listed = (variables: string): string[] =>
  variables.split(',').map((name) => name.trim().replace(/^\\|[_{}]/g, ''));

export function withoutHeading(source: string, known: readonly string[]): Heading {
  let body = source.replace(MARKUP, blank).replace(PROMPT, blank).replace(NUMBERING, blank);
  body = withoutOuterBraces(withoutEnding(body));
  const take = (head: RegExp): RegExpExecArray | null => {
    const match = head.exec(body);
    if (match) body = body.replace(head, blank);
    return match;
  };

  take(LABEL);
  const definition = DEFINITION.exec(body);
  if (definition && !known.includes(definition[1])) {
    take(DEFINITION);
    return { body, name: definition[1].replace('\\', ''), variables: listed(definition[2]) };
  }
  const [head, name, sign] = ASSIGNMENT.exec(body) ?? [];
  if (head) {
    const rest = body.slice(head.length);
    const isCoordinate = /^[xyz]$/i.test(name);
    const isName =
      sign === ':=' || FUNCTION_NAME.test(name) || ANONYMOUS.test(rest) || /==|^\s*(\w+\.)?Eq\(/.test(rest);
    if (isCoordinate) body = body.replace(':=', ' =');
    else if (isName && !known.includes(name)) take(ASSIGNMENT);
  }
  const anonymous = take(ANONYMOUS);
  return { body, variables: anonymous ? listed(anonymous.slice(1).find(Boolean)!) : undefined };
}

/** The search is kept to the last few characters, where it is quick. */
function withoutEnding(text: string): string {
  const start = Math.max(0, text.trimEnd().length - 60);
  return text.slice(0, start) + text.slice(start, start + 60).replace(ENDING, blank) + text.slice(start + 60);
}

/** Wikipedia puts a whole formula in braces, with its full stop. */
function withoutOuterBraces(text: string): string {
  const [first, last] = [text.search(/\S/), text.trimEnd().length - 1];
  let depth = 0;
  for (let i = first; i < last; i++) {
    depth += Number(text[i] === '{') - Number(text[i] === '}');
    if (!depth) return text;
  }
  const inner = text.slice(first + 1, last);
  return text[last] === '}' && inner.includes('=')
    ? withoutEnding(`${blank(text.slice(0, first + 1))}${inner} `)
    : text;
}
