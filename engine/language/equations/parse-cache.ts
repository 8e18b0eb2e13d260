import { parseEquation, type Equation } from './equation';
import { parseExpression } from './expression';

type Parse<Tree> = (source: string, known: readonly string[]) => Tree;

/** Characters of text held, some tens of megabytes as trees, before a cache starts afresh. */
const CACHE_BUDGET = 500_000;
/** What an entry or a name costs beyond its characters, so that many small ones fill the budget too. */
const OVERHEAD = 5;

/** A slider or a list works the same text out again and again, and parsing is most of the cost. */
export function cached<Tree>(parse: Parse<Tree>): Parse<Tree> {
  const trees = new Map<string, { known: readonly string[]; tree: Tree }>();
  let load = 0;
  return (source, known) => {
    const entry = trees.get(source);
    if (entry?.known.length === known.length && entry.known.every((name, i) => name === known[i])) return entry.tree;
    const tree = parse(source, known);
    if (load > CACHE_BUDGET) {
      trees.clear();
      load = 0;
    }
    load += source.length + OVERHEAD * (1 + known.length);
    trees.set(source, { known, tree });
    return tree;
  };
}

export const cachedExpression = cached(parseExpression);
const EQUATIONS = [2, 3].map((dimension) => cached((source, known) => parseEquation(source, known, dimension)));
export const cachedEquation = (source: string, known: readonly string[], dimension: number): Equation =>
  EQUATIONS[dimension - 2](source, known);
