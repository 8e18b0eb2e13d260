import { linksOf } from '../../engine/document/wires';
import { Entity } from '../../engine/models/shared/entity';
import { hasLostDigits, provenanceOf } from '../../engine/models/shared/provenance';
import type { Vector } from '../../engine/numeric/vector';
import { formatVector } from '../../engine/text/number';
import { List } from '../../nodes/define/values';
import { centredTables, centreFor } from '../../nodes/edits/centring';
import { nameOf } from '../../nodes/edits/names';
import type { NodeResult } from '../../nodes/runtime/node-result';
import type { ReactiveGraph } from './graph/reactive-graph';
import { useNotices } from './notices';

/** Whether it is a figure whose coefficients lost digits far from the origin. A list is judged by its first item. */
export function isFarFigure({ outputs }: NodeResult): boolean {
  const out = outputs?.out;
  const first = out instanceof List ? out.items[0] : out;
  return first instanceof Entity && (provenanceOf(first).isBlurred ?? hasLostDigits(first));
}

/** The centre to offer on a node: on the Fit itself, and on those whose results are spoilt. */
export function offeredCentre(open: ReactiveGraph, id: string): Vector | undefined {
  const [node, result] = [open.node(id), open.result(id)];
  const isBlurred = ({ outputs }: NodeResult): boolean =>
    outputs?.out instanceof Entity && provenanceOf(outputs.out).isBlurred === true;
  const isSpoilt =
    node?.type === 'fit.points'
      ? isFarFigure(result)
      : isBlurred(result) ||
        (!!node && !result.outputs && linksOf(node).some(({ wire }) => isBlurred(open.result(wire.from))));
  return isSpoilt ? centreFor(open.graph, id) : undefined;
}

/** One step to undo. Each table's label keeps what was taken from it, so that results can be put back. */
export function centreTables(open: ReactiveGraph, centre: Vector): void {
  const shift = formatVector(centre, 15);
  const tables = centredTables(open.graph, centre);
  open.perform(tables.map((node) => ({ kind: 'put', node: { ...node, label: `${nameOf(node)} − ${shift}` } })));
  useNotices().show({
    tone: 'info',
    title: `Took ${shift} from every point`,
    lines: ['Add it to a position to get the old coordinates. Positions that are typed in other nodes have not moved.'],
  });
}
