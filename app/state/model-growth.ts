import { withInput } from '../../engine/document/wires';
import { findModel } from '../../engine/models/registry';
import type { Model } from '../../engine/models/shared/model';
import { nameOf } from '../../nodes/edits/names';
import { isAnnotation } from '../../nodes/edits/node-layout';
import { ReactiveGraph } from './graph/reactive-graph';
import { remodel, setFileModel } from './graph/remodel';
import { useNotices } from './notices';

/** Their results mean something else in another algebra, or only one has them. */
const TIED_TO_MODEL =
  /^(algebra\.(?!dual|undual|scale)|project\.|parkin\.|meet\.union|measure\.value|extract\.(operator|coefficient))/;

/** The model that a node's own error names as one that would work. */
export function betterModelFor(open: ReactiveGraph, id: string): Model | undefined {
  const result = open.result(id);
  return result.error !== undefined && result.origin === id && result.betterModel
    ? findModel(result.betterModel)
    : undefined;
}

/** Whether all the other nodes would give the same figures in that model. */
function canAllMove(open: ReactiveGraph, id: string, model: Model): boolean {
  const { fileModel, graph } = open;
  return graph.nodes().every((node) => {
    if (node.id === id) return true;
    if (model.dimension !== fileModel.dimension) return node.type === 'input.number' || isAnnotation(node);
    const isQcgaSpan = node.type === 'span.points' && fileModel.family !== 'kcga';
    const isJoinedInOldModel = node.inputs?.model === fileModel.id && graph.downstream([node.id]).size > 1;
    return !TIED_TO_MODEL.test(node.type) && !isQcgaSpan && !isJoinedInOldModel;
  });
}

/**
 * Gives a node that its model cannot hold the smallest one that can, and says so. The whole graph moves, unless that would
 * change other results. Then only the node does. With `isAsked`, the graph moves even so, if the node cannot by itself.
 */
export function growModelFor(open: ReactiveGraph, id: string, isAsked = false): void {
  const hasModelInput = open.definitionOf(id)?.inputs.model !== undefined;
  if (!hasModelInput && !isAsked) return;
  // A z first takes an equation into space, where its degree may ask for more.
  for (let round = 0, model; round < 2 && (model = betterModelFor(open, id)); round++) {
    const node = open.graph.node(id)!;
    const isAlone = hasModelInput && (node.inputs?.model !== undefined || !canAllMove(open, id, model));
    if (isAlone) remodel(open, [{ kind: 'put', node: withInput(node, { input: 'model' }, model.id) }]);
    else setFileModel(open, model.id);
    const place = `${model.name}${model.dimension === 2 ? ' of the plane' : ''}`;
    useNotices().show({
      tone: 'info',
      title: isAlone ? `${nameOf(node)} is now in ${place}` : `The graph is now in ${place}`,
      lines: [
        isAlone
          ? 'That is the smallest model that holds it. The other nodes keep theirs, and a Convert node joins them.'
          : `That is the smallest model that holds ${nameOf(node)}.`,
      ],
      passing: true,
    });
  }
}
