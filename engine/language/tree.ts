/** What both parsers give. Chains are flat, so that only brackets make the tree deep. */
export type SyntaxTree = {
  /** Of the token to blame if it cannot be worked out, counted from 1. */
  readonly position: number;
  readonly length?: number;
} & (
  | { readonly kind: 'number'; readonly value: number; readonly text?: string }
  // `after` is the number that touches a name, as 2 does in `2e5`.
  | { readonly kind: 'name'; readonly name: string; readonly after?: string }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly SyntaxTree[] }
  | { readonly kind: ChainKind; readonly links: readonly ChainLink[] }
);

export type ChainKind = 'sum' | 'product' | 'wedge' | 'inner';

/** `inverted` subtracts or divides. */
export interface ChainLink<Operand = SyntaxTree> {
  readonly inverted: boolean;
  readonly operand: Operand;
}

export const linked = <Operand>(operand: Operand, inverted = false): ChainLink<Operand> => ({ inverted, operand });

export const branchesOf = (tree: SyntaxTree): readonly SyntaxTree[] =>
  'links' in tree ? tree.links.map(({ operand }) => operand) : tree.kind === 'call' ? tree.operands : [];

/** The tree and all that are in it, in the order of the text. */
export const subtreesOf = (tree: SyntaxTree): SyntaxTree[] => [tree, ...branchesOf(tree).flatMap(subtreesOf)];

/** The base and the exponent, if it is a power. */
export const powerIn = (tree: SyntaxTree): readonly SyntaxTree[] =>
  tree.kind === 'call' && tree.name === 'pow' ? tree.operands : [];
