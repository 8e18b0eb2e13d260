import { memoised } from '../../numeric/memoised';
import type { RadialTerm } from '../../polynomial/radial-terms';
import { isGivenName, operatorNamed } from '../formulas/formula-names';
import type { Statement } from '../formulas/statement';
import { interpret, type ValueDomain } from '../interpret';
import { subtreesOf, type ChainLink, type SyntaxTree } from '../tree';

type Numbers = Readonly<Record<string, number>>;
type Factor = (inputs: Numbers) => number;
/** A number, or a sum of numbers times extraction operators. */
type Compiled = Factor | { readonly term: RadialTerm; readonly factor: Factor }[];

const ONE: Factor = () => 1;

function chained(kind: string, links: readonly ChainLink<Compiled>[]): Compiled {
  const numbers = links.filter((link): link is ChainLink<Factor> => !Array.isArray(link.operand));
  const all = numbers.reduce<Factor>(
    (a, { inverted, operand: b }) => {
      if (kind === 'sum') return inverted ? (inputs) => a(inputs) - b(inputs) : (inputs) => a(inputs) + b(inputs);
      return inverted ? (inputs) => a(inputs) / b(inputs) : (inputs) => a(inputs) * b(inputs);
    },
    kind === 'sum' ? () => 0 : ONE,
  );
  if (numbers.length === links.length) return all;
  return links.flatMap(({ inverted, operand }) => {
    const by: Factor = kind === 'product' ? all : inverted ? () => -1 : ONE;
    return Array.isArray(operand)
      ? operand.map(({ term, factor }) => ({ term, factor: (inputs: Numbers) => by(inputs) * factor(inputs) }))
      : [];
  });
}

/** Beside the T_s it may have only sums, products and powers, of numbers and of inputs that are numbers. */
const isPlain = (tree: SyntaxTree): boolean =>
  tree.kind === 'call'
    ? tree.name === 'pow'
    : tree.kind === 'name'
      ? !/_[xyz]$/.test(tree.name) && !isGivenName(tree.name)
      : tree.kind !== 'wedge' && tree.kind !== 'inner';

/** Compiles a statement that is Σ α_s T_s, so that the model can make the entity at once. Undefined for any other. */
export const termSumOf = memoised(({ result, definitions }: Statement) => {
  const trees = [result, ...definitions.values()].flatMap(subtreesOf);
  const others = trees.filter((tree) => !(tree.kind === 'name' && operatorNamed(tree.name)));
  if (others.length === trees.length || !others.every(isPlain)) return undefined;
  const domain: ValueDomain<Compiled> = {
    number: (value) => () => value,
    name(name) {
      const [term, definition] = [operatorNamed(name), definitions.get(name)];
      return term ? [{ term, factor: ONE }] : definition ? interpret(definition, domain) : (inputs) => inputs[name];
    },
    call:
      (_, [base, exponent]: Factor[]) =>
      (inputs) =>
        base(inputs) ** exponent(inputs),
    chain: chained,
  };
  const parts = interpret(result, domain) as Exclude<Compiled, Factor>;
  return (inputs: Numbers): RadialTerm[] =>
    parts.map(({ term: { powers, radial }, factor }) => ({ powers, radial, coefficient: factor(inputs) }));
});
