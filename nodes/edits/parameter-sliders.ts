import type { Edit, Graph } from '../../engine/document/graph';
import type { GraphNode } from '../../engine/document/types';
import { isWire } from '../../engine/document/wires';
import { unlessRefused } from '../../engine/error';
import { freeLetters } from '../../engine/language/domains/equation-values';
import { inputNamesOf } from '../../engine/language/formulas/formula-names';
import { CONSTANTS, FUNCTIONS, GREEK_NAMES } from '../../engine/language/vocabulary';
import { hasTrait } from '../define/definition';
import { findDefinition } from '../families/catalogue';
import { lettersWithValues } from '../families/parameters';
import { nameOf } from './names';
import { withValue } from './node-edits';
import { ownEntry } from './rows';

/** The input that holds a node's equation, expression or formula. */
export const textInputOf = ({ type }: GraphNode): string | undefined =>
  Object.entries(findDefinition(type)?.inputs ?? {}).find(
    ([, { widget }]) => widget === 'formula' || widget === 'code',
  )?.[0];

/** The letters of a node's text. Undefined while it cannot be read, and for a node that has no text. */
function lettersOf(node: GraphNode, dimension: number, alsoKnown: readonly string[] = []): string[] | undefined {
  const input = textInputOf(node);
  const text = input && node.inputs?.[input];
  const known = [...lettersWithValues(node.inputs), ...alsoKnown];
  return typeof text === 'string'
    ? unlessRefused(
        () =>
          input === 'formula'
            ? inputNamesOf(text, known)
            : freeLetters(text, known, input === 'equation' ? dimension : 0),
        undefined,
      )
    : undefined;
}

export const takesParameters = (node: GraphNode): boolean => textInputOf(node) !== undefined;

/** Its name, and how an equation spells that: `r_1` and `r₁` are the letter `r1`. */
export const spellingsOf = (node: GraphNode): string[] => [
  nameOf(node),
  nameOf(node)
    .normalize('NFKC')
    .replace(/[\\_{}]/g, ''),
];

/** A letter stands for a number, and a name in a formula for anything. */
function canSupply(source: GraphNode, node: GraphNode): boolean {
  const definition = findDefinition(source.type);
  const isTyped = definition?.typedAt !== undefined || hasTrait(definition, 'typed-sum');
  const type = definition?.outputs.out?.type;
  return textInputOf(node) === 'formula' ? type !== undefined : isTyped && type === 'number';
}

/** A name that would be taken apart if it had no slider. Letters, coordinates, constants and functions mean what they did. */
const isWord = (name: string): boolean =>
  !/^(\p{L}_?\d*|[xyz]+)$/iu.test(name) &&
  !GREEK_NAMES.includes(name) &&
  !Object.hasOwn(CONSTANTS, name) &&
  !Object.hasOwn(FUNCTIONS, name);

/** Wires each letter that has no value, and `isDue`, to the node of its name. `takesOver` wires those that hold a number too. */
function wiredByName(
  graph: Graph,
  node: GraphNode,
  dimension: number,
  isDue: (letter: string) => boolean,
  takesOver: readonly string[] = [],
): Edit[] {
  const later = graph.downstream([node.id]);
  const sources = new Map(
    graph
      .nodesIn(node.group)
      .filter((other) => canSupply(other, node) && !later.has(other.id))
      .flatMap((other) => spellingsOf(other).map((name) => [name, other.id] as const)),
  );
  const valueOf = (letter: string): unknown => ownEntry(node.inputs?.parameters, letter) ?? undefined;
  const isByName = (letter: string, value = valueOf(letter)): boolean =>
    value === undefined || (isWire(value) && value.from === sources.get(letter));
  const names = [...sources.keys()].filter(({ length }) => length > 1);
  const plain = lettersOf(node, dimension);
  const worded = lettersOf(node, dimension, names.filter(isWord)) ?? plain ?? lettersOf(node, dimension, names) ?? [];
  // A slider `ab` takes the place of the product a b, unless a or b was given a value of its own.
  const joined = plain?.filter((letter) => !worded.includes(letter)) ?? [];
  const [letters, dropped] = joined.every((letter) => isByName(letter)) ? [worded, joined] : [plain!, []];
  const isFree = (key: string): boolean =>
    valueOf(key) === undefined || (takesOver.includes(key) && typeof valueOf(key) === 'number');
  const due = letters.filter((key) => sources.has(key) && isDue(key) && isFree(key));
  if (!due.length) return [];
  const wired = [...dropped, ...due].reduce(
    (changed, key) =>
      withValue(changed, { input: 'parameters', key }, due.includes(key) ? { from: sources.get(key)! } : undefined),
    node,
  );
  return [{ kind: 'put', node: wired }];
}

/** Wires each parameter that has no value, and was not in `before`, to the slider of its name. A formula takes any node of its name. */
export function wiringToSliders(graph: Graph, id: string, dimension: number, before?: GraphNode): Edit[] {
  const node = graph.node(id);
  if (!node || !takesParameters(node)) return [];
  const old = (before && lettersOf(before, dimension)) ?? [];
  return wiredByName(graph, node, dimension, (letter) => !old.includes(letter));
}

/**
 * The same from the other end: wires a node that has just got its name to each letter that was waiting for it.
 * One that `isDefined`, as by typing `r = 5`, also takes the letters that hold a number.
 */
export function wiringFromName(
  graph: Graph,
  id: string,
  dimensionOf: (id: string) => number,
  isDefined = false,
): Edit[] {
  const source = graph.node(id)!;
  const names = spellingsOf(source);
  return graph
    .nodesIn(source.group)
    .filter((node) => takesParameters(node) && node.id !== id && canSupply(source, node))
    .flatMap((node) => {
      const dimension = dimensionOf(node.id);
      // A text that could not be read without this name has had none of its letters wired.
      const isReadable = lettersOf(node, dimension) !== undefined;
      return wiredByName(
        graph,
        node,
        dimension,
        (letter) => !isReadable || names.includes(letter),
        isDefined ? names : [],
      );
    });
}
