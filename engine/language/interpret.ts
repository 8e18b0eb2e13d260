import type { ChainKind, ChainLink, SyntaxTree } from './tree';

/** What the parts of a tree mean, in one kind of value. `at` is the tree that is being worked out. */
export interface ValueDomain<Value> {
  number(value: number, at: SyntaxTree): Value;
  name(name: string, at: SyntaxTree): Value;
  call(name: string, operands: Value[], at: SyntaxTree): Value;
  chain(kind: ChainKind, links: ChainLink<Value>[], at: SyntaxTree): Value;
  /** Surrounds each step, to read a form as a whole, to simplify its value, or to say where a refusal belongs. */
  step?(tree: SyntaxTree, work: () => Value): Value;
}

export function interpret<Value>(tree: SyntaxTree, domain: ValueDomain<Value>): Value {
  return domain.step ? domain.step(tree, () => valueOf(tree, domain)) : valueOf(tree, domain);
}

function valueOf<Value>(tree: SyntaxTree, domain: ValueDomain<Value>): Value {
  if (tree.kind === 'number') return domain.number(tree.value, tree);
  if (tree.kind === 'name') return domain.name(tree.name, tree);
  if (tree.kind === 'call') {
    const operands = tree.operands.map((operand) => interpret(operand, domain));
    return domain.call(tree.name, operands, tree);
  }
  const links = tree.links.map(({ inverted, operand }) => ({ inverted, operand: interpret(operand, domain) }));
  return domain.chain(tree.kind, links, tree);
}
