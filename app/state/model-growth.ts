import type { GraphDocument, GraphNode, Json } from '../../engine/document/types';
import { withInput } from '../../engine/document/wires';
import type { Model } from '../../engine/models/shared/model';
import { hasTrait } from '../../nodes/define/definition';
import { nameOf } from '../../nodes/edits/names';
import { arrivalIn, needsNoModel } from '../../nodes/edits/pasted-models';
import { ReactiveGraph } from './graph/reactive-graph';
import { remodel, setFileModel } from './graph/remodel';
import { useNotices } from './notices';

/** The file's model, and the one that a node names for itself. */
interface Models {
  readonly file: string;
  readonly own?: Json;
}

/** A move that the editor made for a node, and may take back. */
interface Growth {
  readonly from: Models;
  readonly to: Models;
  /** The inputs of the other nodes just after it. One that has come or changed since may need the larger model. */
  readonly others: ReadonlyMap<string, GraphNode['inputs']>;
}

/** By the node's rank. */
const growths = new WeakMap<ReactiveGraph, Map<number | undefined, Growth>>();

const modelsOf = ({ graph }: ReactiveGraph, id: string): Models => ({
  file: graph.settings.model,
  own: graph.node(id)!.inputs?.model,
});
const areSame = (a: Models, b: Models): boolean => a.file === b.file && a.own === b.own;

/** A model's name is that of space, unless it is told apart from the one before. */
const placeOf = ({ name, dimension }: Model, before: Model): string =>
  `${name}${dimension === 2 ? ' of the plane' : before.dimension === 2 ? ' of space' : ''}`;

/** The model that a node's own error names as one that would work. */
export function betterModelFor(open: ReactiveGraph, id: string): Model | undefined {
  const result = open.result(id);
  return result.error !== undefined && result.origin === id && result.betterModel
    ? open.registry.model(result.betterModel)
    : undefined;
}

/** Whether all the other nodes would give the same figures in that model. */
function canAllMove(open: ReactiveGraph, id: string, model: Model): boolean {
  const { fileModel, graph } = open;
  return graph.nodes().every((node) => {
    if (node.id === id) return true;
    if (model.dimension !== fileModel.dimension) return needsNoModel(node);
    const definition = open.definitionOf(node.id);
    const isQcgaSpan = hasTrait(definition, 'spans') && !fileModel.cgaCopies;
    const isJoinedInOldModel = node.inputs?.model === fileModel.id && graph.downstream([node.id]).size > 1;
    return !hasTrait(definition, 'tied-to-model') && !isQcgaSpan && !isJoinedInOldModel;
  });
}

function setOwnModel(open: ReactiveGraph, id: string, model: Json | undefined): void {
  remodel(open, [{ kind: 'put', node: withInput(open.graph.node(id)!, { input: 'model' }, model) }]);
}

/** Takes back the move that was made for a node, unless the user has chosen a model or built on it since. */
function shrink(open: ReactiveGraph, id: string): void {
  const { graph } = open;
  const growth = growths.get(open)?.get(graph.rankOf(id));
  if (!growth || !areSame(growth.to, modelsOf(open, id))) return;
  // A text that cannot be read does not tell what it needs.
  if (open.result(id).error !== undefined && !betterModelFor(open, id)) return;
  const { from, to, others } = growth;
  const affected =
    from.file === to.file ? [...graph.downstream([id])].map((other) => graph.node(other)!) : graph.nodes();
  const isAsItWas = (node: GraphNode): boolean => others.has(node.id) && others.get(node.id) === node.inputs;
  if (!affected.every((node) => node.id === id || needsNoModel(node) || isAsItWas(node))) return;
  if (from.own !== to.own) setOwnModel(open, id, from.own);
  if (from.file !== to.file) setFileModel(open, from.file);
}

/**
 * Gives a node that its model cannot hold the smallest one that can, and says so. The whole graph moves, unless that would
 * change other results. Then only the node does. With `isAsked`, the graph moves even so, if the node cannot by itself.
 * A move that an edit has made needless, as when a slip is mended, is taken back.
 */
export function growModelFor(open: ReactiveGraph, id: string, isAsked = false): void {
  const { graph } = open;
  const hasModelInput = open.definitionOf(id)?.inputs.model !== undefined;
  if (!hasModelInput && !isAsked) return;
  const [before, old] = [modelsOf(open, id), open.modelOf(id)];
  if (!isAsked) shrink(open, id);
  const from = modelsOf(open, id);
  // A z first takes an equation into space, where its degree may ask for more.
  for (let round = 0, model; round < 2 && (model = betterModelFor(open, id)); round++) {
    const isAlone = hasModelInput && (graph.node(id)!.inputs?.model !== undefined || !canAllMove(open, id, model));
    if (isAlone) setOwnModel(open, id, model.id);
    else setFileModel(open, model.id);
  }
  const to = modelsOf(open, id);
  const hasGrown = !areSame(from, to);
  if (hasGrown) {
    const others = new Map(graph.nodes().map((node) => [node.id, node.inputs]));
    growths.set(open, (growths.get(open) ?? new Map()).set(graph.rankOf(id), { from, to, others }));
  }
  if (areSame(before, to)) return;

  const [name, isAlone] = [nameOf(graph.node(id)!), before.file === to.file];
  const place = placeOf(isAlone ? open.modelOf(id) : open.fileModel, old);
  useNotices().show({
    tone: 'info',
    title: `${isAlone ? name : 'The graph'} is ${hasGrown ? 'now' : 'back'} in ${place}`,
    lines: [
      !hasGrown
        ? `${name} no longer needs a larger model.`
        : isAlone
          ? 'That is the smallest model that holds it. The other nodes keep theirs, and a Convert node joins them.'
          : `That is the smallest model that holds ${name}.`,
    ],
    passing: true,
  });
}

/** Has `insert` add the nodes of another graph, in a model in which they give the same figures, and says which. */
export function pasteInModel(
  open: ReactiveGraph,
  fragment: GraphDocument,
  insert: (nodes: readonly GraphNode[]) => void,
): void {
  const { nodes, adopted, kept } = arrivalIn(open.graph, fragment);
  const old = open.fileModel;
  if (adopted) setFileModel(open, adopted.id);
  insert(nodes);
  const model = adopted ?? kept;
  if (!model) return;
  useNotices().show({
    tone: 'info',
    title: adopted ? `The graph is now in ${placeOf(model, old)}` : `The pasted nodes stay in ${placeOf(model, old)}`,
    lines: [
      adopted
        ? 'That is the model of the graph that the nodes came from.'
        : 'That is the model of the graph that they came from. Choose “As the file” on their cards to move them.',
    ],
    passing: true,
  });
}
