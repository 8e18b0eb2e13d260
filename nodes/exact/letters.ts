import type { Graph } from '../../engine/document/graph';
import type { GraphNode } from '../../engine/document/types';
import { isRecord, withInput } from '../../engine/document/wires';
import { hasTrait } from '../define/definition';
import { fileModelOf } from '../registry';
import { definitionOf } from '../runtime/groups';

/** A letter with no wire: the slider that would stand for it, and the node that it is in. */
export interface Letter {
  readonly slider: GraphNode & { readonly label: string };
  readonly owner: string;
}

/** A Formula or an Expression, whose text may state an identity. */
export const isTypedSum = (graph: Graph, node: GraphNode): boolean => hasTrait(definitionOf(graph, node), 'typed-sum');

/** Of the Formula, Expression and Equation nodes among these. Two nodes' letters are two symbols, even if spelt alike. */
export function unwiredLetters(graph: Graph, nodes: readonly GraphNode[]): Letter[] {
  return nodes.flatMap((node) => {
    const { id, inputs = {}, group, bypassed } = node;
    const spec = definitionOf(graph, node)?.inputs.parameters;
    if (bypassed || !spec?.keys) return [];
    const typed = isRecord(inputs.parameters) ? inputs.parameters : {};
    return spec.keys(inputs, fileModelOf(graph)).flatMap((label) => {
      const value = Object.hasOwn(typed, label) ? typed[label] : spec.itemDefault;
      if (typeof value !== 'number') return [];
      let own = `${id}.${label}`;
      while (graph.node(own)) own += '.';
      return { slider: { id: own, type: 'input.number', label, group, inputs: { value } }, owner: id };
    });
  });
}

/** The nodes with a slider wired into each letter. These come last, so the symbols of true sliders keep their places. */
export function withLettersWired(nodes: readonly GraphNode[], letters: readonly Letter[]): GraphNode[] {
  const wired = new Map(nodes.map((node) => [node.id, node]));
  for (const { slider, owner } of letters)
    wired.set(owner, withInput(wired.get(owner)!, { input: 'parameters', key: slider.label }, { from: slider.id }));
  return [...wired.values(), ...letters.map(({ slider }) => slider)];
}
