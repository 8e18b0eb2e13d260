import type { SyntaxTree } from '../tree';
import { parseFormula } from './formula-syntax';

/**
 * What a node or an operation computes, in the formula language: a result, and then `; name = formula` for each name in
 * it that is no input. `c_x` is a component of the vector c, and x, y and z are the coordinates.
 */
export interface Statement {
  readonly result: SyntaxTree;
  readonly definitions: ReadonlyMap<string, SyntaxTree>;
}

const parsed = new Map<string, Statement>();

/** Statements are our own and few, so each is kept. */
export function parsedStatement(source: string): Statement {
  if (!parsed.has(source)) {
    const [result, ...rest] = source.split('; ');
    const definitions = rest
      .map((line) => line.split(' = '))
      .map(([name, text]) => [name, parseFormula(text, [], true)] as const);
    parsed.set(source, { result: parseFormula(result, [], true), definitions: new Map(definitions) });
  }
  return parsed.get(source)!;
}
