import type { GraphNode } from '../../engine/document/types';
import { spellingsOf, wiringFromName, wiringToSliders } from '../../nodes/edits/parameter-sliders';
import { isSlider } from '../../nodes/edits/sliders';
import type { Blueprint } from '../../nodes/edits/typed-nodes';
import type { ReactiveGraph } from './graph/reactive-graph';
import { growModelFor } from './model-growth';

/** Wires a node to the letters that have its name, and gives their nodes a model that holds them. */
export function supplyName(open: ReactiveGraph, id: string, isDefined = false): void {
  const edits = wiringFromName(open.graph, id, (other) => open.modelOf(other).dimension, isDefined);
  open.perform(edits);
  if (edits.length) for (const consumer of open.graph.downstream([id])) growModelFor(open, consumer);
}

/** Joins a typed node to the graph by its letters and its name, so that it does not matter which was typed first. */
export function wireByNames(open: ReactiveGraph, id: string, isDefined = false): void {
  open.perform(wiringToSliders(open.graph, id, open.fileModel.dimension));
  if (open.graph.node(id)!.label) supplyName(open, id, isDefined);
}

/** The slider that `r = 5` sets. A second of that name would drive nothing. */
export function sliderNamedBy(open: ReactiveGraph, { type, label }: Blueprint): GraphNode | undefined {
  if (type !== 'input.number' || !label) return undefined;
  const [, name] = spellingsOf({ id: '', type, label });
  return open.graph.nodesIn(open.scope).findLast((node) => isSlider(node) && spellingsOf(node).includes(name));
}
