import type { Edit, Graph } from '../../engine/document/graph';
import type { GraphNode } from '../../engine/document/types';
import { unlessRefused } from '../../engine/error';
import { freeLetters } from '../../engine/text/formula';
import { inputNamesOf } from '../../engine/text/language/formula-names';
import { findDefinition } from '../families/catalogue';
import { lettersWithValues } from '../families/parameters';
import { nameOf } from './names';
import { withValue } from './node-edits';
import { ownEntry } from './rows';

const TEXT_INPUTS = new Map([
  ['extract.equation', 'equation'],
  ['input.expression', 'expression'],
  ['algebra.formula', 'formula'],
]);

/** The letters of a node's text. Undefined while it cannot be read, and for a node that has no text. */
function lettersOf(node: GraphNode, dimension: number, alsoKnown: readonly string[] = []): string[] | undefined {
  const input = TEXT_INPUTS.get(node.type);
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

export const takesParameters = (node: GraphNode): boolean => TEXT_INPUTS.has(node.type);

/** Wires each parameter that has no value, and was not in `before`, to the slider of its name. A formula takes any node of its name. */
export function wiringToSliders(graph: Graph, id: string, dimension: number, before?: GraphNode): Edit[] {
  const node = graph.node(id);
  if (!node || !takesParameters(node)) return [];
  const later = graph.downstream([id]);
  const sliders = new Map(
    graph
      .nodesIn(node.group)
      .flatMap((other) =>
        (other.type === 'input.number' ||
          (node.type === 'algebra.formula' && findDefinition(other.type)?.outputs.out)) &&
        !later.has(other.id)
          ? [[nameOf(other), other.id] as const]
          : [],
      ),
  );
  // A word is a parameter only if a slider has it for its name.
  const letters =
    lettersOf(node, dimension) ??
    lettersOf(
      node,
      dimension,
      [...sliders.keys()].filter(({ length }) => length > 1),
    ) ??
    [];
  const old = (before && lettersOf(before, dimension)) ?? [];
  const wired = letters
    .filter((key) => sliders.has(key) && !old.includes(key) && ownEntry(node.inputs?.parameters, key) === undefined)
    .reduce((changed, key) => withValue(changed, { input: 'parameters', key }, { from: sliders.get(key)! }), node);
  return wired === node ? [] : [{ kind: 'put', node: wired }];
}
