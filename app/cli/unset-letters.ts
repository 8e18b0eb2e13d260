import type { Graph } from '../../engine/document/graph';
import { DEFAULT_PARAMETER } from '../../engine/language/vocabulary';
import { takesParameters } from '../../nodes/edits/parameter-sliders';
import { findDefinition } from '../../nodes/families/catalogue';
import { lettersWithValues } from '../../nodes/families/parameters';
import type { Evaluation } from '../../nodes/runtime/evaluation';
import { printable } from './printable';

/** Names on standard error each letter that these results depend on, and that has neither a value nor a wire. */
export function tellUnsetLetters(graph: Graph, evaluation: Evaluation, ids: readonly string[]): void {
  const needed = evaluation.upstream(ids);
  for (const node of graph.nodes()) {
    if (!needed.has(node.id) || !takesParameters(node)) continue;
    const known = new Set(lettersWithValues(node.inputs));
    const letters = findDefinition(node.type)!.inputs.parameters.keys!(node.inputs ?? {}, evaluation.modelOf(node.id));
    const unset = letters.filter((letter) => !known.has(letter));
    if (!unset.length) continue;
    const verdict = unset.length > 1 ? 'have no value, so each is' : 'has no value, so it is';
    console.error(printable(`cyclide: ${node.id}: ${unset.join(', ')} ${verdict} ${DEFAULT_PARAMETER}.`));
  }
}
