import { nameTex } from '../../engine/language/equations/equation-reading';
import { formulaTreeTex } from '../../engine/language/formulas/formula-reading';
import { parsedStatement } from '../../engine/language/formulas/statement';
import { subtreesOf, type SyntaxTree } from '../../engine/language/tree';
import type { Model } from '../../engine/models/shared/model';
import { statedOperationsOf } from '../../engine/models/shared/statements';

export const BETWEEN_LINES = String.raw`,\allowbreak\quad `;

const callsIn = (tree: SyntaxTree): string[] =>
  subtreesOf(tree).flatMap((own) => (own.kind === 'call' ? own.name : []));

/** A node's statement as help, followed by the model's operations that it rests on. */
export function statementTex(source: string, model: Model): string {
  const operations = statedOperationsOf(model);
  const sources = new Map([['', source]]);
  const lines: string[] = [];
  for (const [name, own] of sources) {
    const { result, definitions } = parsedStatement(own);
    for (const called of [result, ...definitions.values()].flatMap(callsIn))
      if (operations.has(called)) sources.set(called, operations.get(called)!.statement);
    // A node that only calls an operation says nothing by that call.
    if (!name && result.kind === 'call' && operations.has(result.name) && !definitions.size) continue;
    const heading =
      name &&
      String.raw`\operatorname{${name.replace('_', '')}}(${operations.get(name)!.parameters.map(nameTex).join(', ')}) = `;
    lines.push(
      heading + formulaTreeTex(result),
      ...[...definitions].map(([letter, tree]) => `${nameTex(letter)} = ${formulaTreeTex(tree)}`),
    );
  }
  return lines.join(BETWEEN_LINES);
}
