import type { Model } from '../../engine/models/shared/model';
import { statedOperationsOf } from '../../engine/models/shared/statements';
import { nameTex } from '../../engine/text/equation-reading';
import { formulaTreeTex } from '../../engine/text/language/formula-reading';
import type { FormulaTree } from '../../engine/text/language/formula-syntax';
import { parsedStatement } from '../../engine/text/language/statement';

export const BETWEEN_LINES = String.raw`,\allowbreak\quad `;

const callsIn = (tree: FormulaTree): string[] =>
  'links' in tree
    ? tree.links.flatMap(({ operand }) => callsIn(operand))
    : tree.kind === 'call'
      ? [tree.name, ...tree.operands.flatMap(callsIn)]
      : [];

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
