import { codeFile, type FunctionToWrite } from '../../engine/exact/writing/code-file';
import type { CodeExtension } from '../../engine/exact/writing/code-languages';
import { StepwiseWriter } from '../../engine/exact/writing/stepwise-writer';
import { Writer } from '../../engine/exact/writing/written';
import { upstreamNodes } from '../edits/upstream-nodes';
import type { Derivation } from './derivation';
import { unwiredLetters } from './letters';
import { sumOfWrittenTerms, WrittenParts } from './written-parts';

export interface NodeCode {
  readonly text: string;
  /** Where it holds, if not for all values. The text has them too, as comments. */
  readonly remarks: readonly string[];
}

/** Plain functions of the sliders, with no dependency: multiplied out or by steps, whichever is shorter. */
export function nodeCode(derivation: Derivation, extension: CodeExtension): NodeCode {
  const [plain, stepwise] = [Writer, StepwiseWriter].map((Kind) =>
    codeOf(new WrittenParts(derivation, new Kind(derivation.values.symbols)), extension),
  );
  return stepwise.text.length < plain.text.length ? stepwise : plain;
}

function functionsOf(parts: WrittenParts): FunctionToWrite[] {
  const [polynomial, numbers] = [parts.polynomial(false), parts.numbers()];
  const blades = parts.isZero && !numbers.length ? [['1', []] as const] : parts.blades();
  const equations = polynomial ? [] : parts.equations().map((terms) => sumOfWrittenTerms(terms, parts.dimension));
  const functions: (FunctionToWrite | false | undefined | 0)[] = [
    polynomial && {
      name: 'value',
      about: 'T.X at the point (x, y, z). It is 0 on the figure.',
      takesPlace: true,
      results: { one: sumOfWrittenTerms(polynomial, parts.dimension) },
    },
    equations.length && {
      name: 'equations',
      about: 'At a point of the figure, these are all 0.',
      takesPlace: true,
      results: { all: equations },
    },
    blades.length && {
      name: 'blades',
      about: 'The coefficients of the blades, in the null basis.',
      results: { all: blades.map(([, formula]) => formula), keys: blades.map(([key]) => key) },
    },
    numbers.length && {
      name: 'result',
      about: 'The value of the node.',
      results: numbers.length > 1 ? { all: numbers.map(([, formula]) => formula) } : { one: numbers[0][1] },
    },
  ];
  return functions.filter((own) => !!own);
}

function remarksOnLetters({ graph, request: { id, path = [] } }: Derivation): string[] {
  const letters = unwiredLetters(graph, upstreamNodes(graph, [id, ...path]));
  const values = new Set(letters.map(({ slider }) => `${slider.label} = ${slider.inputs!.value}`));
  return values.size
    ? [`A letter with no wire is a number: ${[...values].join(', ')}. Wire a slider in to make it an argument.`]
    : [];
}

function codeOf(parts: WrittenParts, extension: CodeExtension): NodeCode {
  const { derivation } = parts;
  // Writing the functions finds the conditions and the constants.
  const functions = functionsOf(parts);
  const remarks = [...parts.remarks(), ...remarksOnLetters(derivation)];
  const text = codeFile(
    {
      remarks: [`Node: ${derivation.title}`, 'The sliders are as in the graph, so an angle is in degrees.', ...remarks],
      sliders: derivation.sliders.flatMap(({ name, label, value, isFixed }) =>
        isFixed ? [] : { name, about: `the slider "${label}", now ${value}` },
      ),
      constants: parts
        .constants()
        .map(({ name, value, source }) => ({ name, value, about: `a constant, from "${source}"` })),
      functions,
    },
    extension,
  );
  return { text, remarks };
}
