import { printParseErrorCode, visit } from 'jsonc-parser';
import { CyclideError } from '../error';
import { quoted } from '../text/quoting';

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

/** The `notices` so far are added to a refusal, since they may be its cause. A repeated key adds one. */
export function parseJson(text: string, notices: string[]): unknown {
  if (!text.trim()) throw new CyclideError('The file is empty.');
  const { depth, keys } = outlineOf(text);
  if (depth > MAX_JSON_DEPTH) refuseAtFirstFault(text, notices);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // Browsers word their own errors differently, and some give no position.
    refuseAtFirstFault(text, notices);
  }
  if (keysIn(value) < keys) notices.push(firstRepeatIn(text));
  return value;
}

const place = (line: number, column: number): string => `at line ${line + 1}, column ${column + 1}`;

function keysIn(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const items = Object.values(value);
  return items.reduce<number>((sum, item) => sum + keysIn(item), Array.isArray(value) ? 0 : items.length);
}

function firstRepeatIn(text: string): string {
  const open: Set<string>[] = [];
  let [first, repeats] = ['', 0];
  visit(text, {
    onObjectBegin: () => void open.push(new Set()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty: (key, _offset, _length, line, column) => {
      if (open.at(-1)!.has(key) && !repeats++) first = `${quoted(key)} is given again ${place(line, column)}`;
      open.at(-1)!.add(key);
    },
  });
  return `${first}, and only its last value is used.${repeats > 1 ? ` ${repeats} keys are repeated in all.` : ''}`;
}

function refuseAtFirstFault(text: string, remarks: readonly string[]): never {
  const refuse = (...sentences: string[]): never => {
    throw new CyclideError([...sentences, ...remarks].join(' '));
  };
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

/** How deep the text nests, and how many keys it has. */
function outlineOf(text: string): { depth: number; keys: number } {
  let [level, depth, keys, inString] = [0, 0, 0, false];
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') inString = !inString;
    else if (inString) i += character === '\\' ? 1 : 0;
    else if (character === '[' || character === '{') depth = Math.max(depth, ++level);
    else if (character === ']' || character === '}') level--;
    else if (character === ':') keys++;
  }
  return { depth, keys };
}
