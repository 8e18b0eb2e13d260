import { printParseErrorCode, visit } from 'jsonc-parser';
import { CyclideError } from '../error';

/** Far more than any graph needs, and shallow enough for every recursive reader and writer. */
const MAX_JSON_DEPTH = 200;

/** The usual slips, by the text at which the reading stops. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^\s*$/, 'The file ends too soon, and may have been cut off.'],
  [/^['‘’“”„]/, 'JSON takes straight double quotes only.'],
  [/^(\/[/*]|#)/, 'JSON has no comments.'],
  [/^```/, 'Remove the code fence around it.'],
  [/^[−–]/, 'Write a minus sign as a plain hyphen.'],
  [/^[^\S \t\r\n]/, 'There is a no-break space or a byte-order mark there.'],
];

/** `remarks` are added to a refusal, since they may be its cause. */
export function parseJson(text: string, remarks: readonly string[]): unknown {
  if (!text.trim()) throw new CyclideError('The file is empty.');
  if (nestingDepth(text) <= MAX_JSON_DEPTH) {
    try {
      return JSON.parse(text);
    } catch {
      // Browsers word their own errors differently, and some give no position.
    }
  }
  return refuseAtFirstFault(text, remarks);
}

function refuseAtFirstFault(text: string, remarks: readonly string[]): never {
  const refuse = (...sentences: string[]): never => {
    throw new CyclideError([...sentences, ...remarks].join(' '));
  };
  const place = (line: number, column: number): string => `at line ${line + 1}, column ${column + 1}`;
  let depth = 0;
  const enter = (_offset: number, _length: number, line: number, column: number): void => {
    if (++depth > MAX_JSON_DEPTH)
      refuse(`The file nests more than ${MAX_JSON_DEPTH} levels deep ${place(line, column)}.`);
  };
  const leave = (): void => void depth--;
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onError: (code, offset, _length, line, column) => {
        const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
        refuse(`The file is not valid JSON: ${cause.toLowerCase()} ${place(line, column)}.`, ...adviceAt(text, offset));
      },
    },
    { disallowComments: true },
  );
  return refuse('The file is not valid JSON.');
}

function adviceAt(text: string, offset: number): string[] {
  const [before, rest] = [text.slice(0, offset).trimEnd(), text.slice(offset)];
  const usual = ADVICE.find(([pattern]) => pattern.test(rest));
  if (usual) return [usual[1]];
  if (!text.trimStart().startsWith('{')) return ['A graph file starts with "{".'];
  if (before.endsWith(',') && /^[\]}]/.test(rest)) return ['Remove the comma before the bracket.'];
  if (/^\d,$/.test(before.slice(-2)) && /^\d/.test(rest)) return ['Write a number with a decimal point.'];
  return [];
}

function nestingDepth(text: string): number {
  let [depth, deepest, quoted] = [0, 0, false];
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') quoted = !quoted;
    else if (quoted) i += character === '\\' ? 1 : 0;
    else if (character === '[' || character === '{') deepest = Math.max(deepest, ++depth);
    else if (character === ']' || character === '}') depth--;
  }
  return deepest;
}
