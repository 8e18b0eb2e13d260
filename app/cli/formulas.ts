import { Graph } from '../../engine/document/graph';
import { CyclideError } from '../../engine/error';
import type { Derivation } from '../../nodes/exact/derivation';
import { verdictOn, verdictText } from '../../nodes/exact/verdict';
import { derivedWith, formulaTexts } from '../../nodes/library/formula-texts';
import { Evaluation } from '../../nodes/runtime/evaluation';
import { loadGraph } from './graph-file';
import { printable } from './printable';
import { tellUnsetLetters } from './unset-letters';

export interface NodeChoice {
  readonly node?: readonly string[];
  readonly output?: string;
  readonly item?: string;
  readonly fix?: readonly string[];
  readonly isForCode?: boolean;
}

const FLAGS = { 'fix-slider': ' Use --fix NAME.', 'choose-item': ' Use --item N.' };

/** Hands the chosen node's derivation to `use`, and returns the exit status. */
export async function withDerivation(
  file: string,
  { node = [], output, item, fix, isForCode }: NodeChoice,
  use: (derivation: Derivation) => unknown,
): Promise<number> {
  const graph = new Graph(loadGraph(file));
  if (node.length !== 1) throw new CyclideError('Formulas and code are of one node. Name it with --node ID.');
  if (!graph.node(node[0])) throw new CyclideError(`${file} has no node "${node[0]}".`);
  if (item !== undefined && !/^[1-9]\d*$/.test(item))
    throw new CyclideError(`--item takes a whole number from 1, not "${item}".`);
  let made: unknown;
  try {
    made = use(
      derivedWith(graph, node[0], { output, fix, item: item === undefined ? undefined : Number(item) }, isForCode),
    );
  } catch (error) {
    if (!(error instanceof CyclideError)) throw error;
    console.error(`cyclide: ${printable(error.message)}${error.remedy ? FLAGS[error.remedy] : ''}`);
    return 1;
  }
  // A file that cannot be written is no fault of the node's.
  await made;
  return 0;
}

/** The verdict and the remarks tell these. */
const IN_WORDS = ['isZero', 'verdict', 'counterexample', 'conditions'];

function linesOf(name: string, part: unknown, indent = ''): string[] {
  if (typeof part !== 'object' || !part) return [`${indent}${name}: ${part}`];
  const entries = Array.isArray(part) ? part.map((own, i) => [String(i + 1), own]) : Object.entries(part);
  return entries.length
    ? [`${indent}${name}:`, ...entries.flatMap(([key, own]) => linesOf(key, own, `${indent}  `))]
    : [];
}

export function printFormulas(file: string, options: NodeChoice & { readonly json?: boolean }): Promise<number> {
  return withDerivation(file, options, (derivation) => {
    // The letters that became symbols have wires in this graph.
    tellUnsetLetters(derivation.graph, new Evaluation(derivation.graph), [derivation.request.id]);
    const verdict = verdictOn(derivation);
    const formulas = formulaTexts(derivation, verdict);
    const { symbols, remarks = [], ...parts } = formulas;
    const lines = [
      `symbols: ${symbols.join(', ') || 'none'}`,
      ...Object.entries(parts).flatMap(([name, part]) => (IN_WORDS.includes(name) ? [] : linesOf(name, part))),
      ...(verdict ? [verdictText(verdict, derivation, remarks.length > 0)] : []),
      ...remarks,
    ];
    console.log(options.json ? JSON.stringify(formulas) : printable(lines.join('\n')));
  });
}
