import { CODE_LANGUAGES, type CodeExtension, type CodeLanguage } from './code-languages';
import { CodeSteps, type CodeStep } from './code-steps';
import { Identifiers } from './identifiers';
import type { Written } from './written';

export interface FunctionToWrite {
  readonly name: string;
  readonly about: string;
  readonly takesPlace?: boolean;
  readonly results: { readonly one: Written } | { readonly all: readonly Written[]; readonly keys?: readonly string[] };
}

export interface CodeToWrite {
  readonly remarks: readonly string[];
  /** `name` is the one that the formulas have. */
  readonly sliders: readonly { readonly name: string; readonly about: string }[];
  readonly constants: readonly { readonly name: string; readonly value: number; readonly about: string }[];
  readonly functions: readonly FunctionToWrite[];
}

/** A longer expression is cut into steps. Compilers limit how deeply one may nest. */
const LONGEST_EXPRESSION = 90;
const TIGHTNESS: Readonly<Record<string, number>> = { '+': 1, '-': 1, negate: 1, '*': 2, '/': 2 };

/** A comment that nothing in it can end, continue on the next line, or turn round. GLSL takes ASCII alone. */
const commentText = (text: string, extension: CodeExtension): string =>
  text
    .replace(/[\p{C}\p{Z}]+/gu, ' ')
    .replace(extension === 'glsl' ? /[^ -~]|\\/gu : /\\/g, '_')
    .replace(/\?(?=\?)|\*(?=\/)|<(?=[/!])/g, '$& ');

const literal = (value: number): string => (/^-?\d+$/.test(String(value)) ? `${value}.0` : String(value));

/** The steps that are used twice get names, and the rest are written where they are used. */
function linesOf(
  roots: readonly CodeStep[],
  language: CodeLanguage,
  names: ReadonlyMap<string, string>,
): { steps: [string, string][]; results: string[] } {
  const uses = new Map<CodeStep, number>();
  for (const waiting = [...roots]; waiting.length;) {
    const step = waiting.pop()!;
    if (!uses.has(step)) waiting.push(...step.operands);
    uses.set(step, (uses.get(step) ?? 0) + 1);
  }
  const steps: [string, string][] = [];
  const written = new Map<CodeStep, [text: string, tightness: number]>();
  const tight = (step: CodeStep, least: number): string =>
    written.get(step)![1] < least ? `(${written.get(step)![0]})` : written.get(step)![0];
  for (const step of [...uses.keys()].sort((a, b) => a.id - b.id)) {
    const { kind, operands } = step;
    const tightness = TIGHTNESS[kind] ?? 3;
    let text: string;
    if (kind === 'name' || kind === 'number')
      text = kind === 'name' ? (names.get(step.text!) ?? step.text!) : literal(step.value!);
    else if (kind === 'negate') text = `-${tight(operands[0], 2)}`;
    else if (tightness === 3)
      text = language.call(
        kind,
        operands.map((operand) => tight(operand, 0)),
      );
    else {
      // The order of the operations is kept, since another may overflow. Swapping a sum or a product spares brackets.
      const swaps = (kind === '+' || kind === '*') && written.get(operands[1])![1] === tightness;
      const [left, right] = swaps ? operands.toReversed() : operands;
      text = `${tight(left, tightness)} ${kind} ${tight(right, tightness + 1)}`;
    }
    const isNamed = operands.length > 0 && (uses.get(step)! > 1 || text.length > LONGEST_EXPRESSION);
    if (isNamed) steps.push([`v${steps.length + 1}`, text]);
    written.set(step, isNamed ? [steps.at(-1)![0], 3] : [text, tightness]);
  }
  return { steps, results: roots.map((root) => tight(root, 0)) };
}

export function codeFile({ remarks, sliders, constants, functions }: CodeToWrite, extension: CodeExtension): string {
  const language: CodeLanguage = CODE_LANGUAGES[extension];
  const identifiers = new Identifiers('code');
  const names = new Map([...sliders, ...constants].map(({ name }) => [name, identifiers.take(name)]));
  const comment = (text: string): string => `${language.comment} ${commentText(text, extension)}`.trimEnd();
  // Python reads an encoding from a comment in the first two lines, so those hold nothing of the user's.
  const lines = [comment('Exported by Cyclide.'), comment(''), ...remarks.map(comment)];
  lines.push(...[...sliders, ...constants].map(({ name, about }) => comment(`${names.get(name)}: ${about}`)), '');
  const start = lines.length;
  for (const { name, about, takesPlace, results } of functions) {
    const maker = new CodeSteps();
    const body = linesOf(
      ('one' in results ? [results.one] : results.all).map((sum) => maker.of(sum)),
      language,
      names,
    );
    const used = new Set([...body.steps.map(([, text]) => text), ...body.results].join(' ').match(/\w+/g));
    const given = constants
      .map(({ name: own, value }) => [names.get(own)!, literal(value)] as const)
      .filter(([own]) => used.has(own));
    const parameters = [...(takesPlace ? ['x', 'y', 'z'] : []), ...sliders.map((slider) => names.get(slider.name)!)];
    const code = { name, parameters, steps: [...given, ...body.steps] };
    lines.push(comment(about));
    for (const line of language.define(
      'one' in results ? { ...code, results: body.results[0] } : { ...code, results: body.results, keys: results.keys },
    ))
      lines.push(line);
    lines.push('');
  }
  return lines.toSpliced(start, 0, ...language.heading(lines.slice(start).join('\n'))).join('\n');
}
