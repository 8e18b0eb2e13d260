import { ClassicPreset, type GetSchemes } from 'rete';
import { DEFAULT_OUTPUT, type GraphNode, type Wire } from '../../../../engine/document/types';
import type { Model } from '../../../../engine/models/shared/model';
import type { NodeDefinition } from '../../../../nodes/define/definition';
import { nameOf } from '../../../../nodes/edits/names';
import { wireFrom, type Port } from '../../../../nodes/edits/node-edits';
import {
  layoutOf,
  outputsOf,
  positionOf,
  type Box,
  type NodeLayout,
  type Output,
  type PlacedRow,
} from '../../../../nodes/edits/node-layout';
import { rowId, rowsOf } from '../../../../nodes/edits/rows';
import type { ReactiveGraph } from '../../../state/graph/reactive-graph';

export type Schemes = GetSchemes<ReteNode, ReteConnection>;

const sockets = new Map<Output['type'], ClassicPreset.Socket>();

/** One for each type, so that plugins can compare them. */
function socketOf(type: Output['type'] = 'unknown'): ClassicPreset.Socket {
  if (!sockets.has(type)) sockets.set(type, new ClassicPreset.Socket(type));
  return sockets.get(type)!;
}

/** What the nodes of one canvas share. All of it is reactive. */
export interface NodeContext {
  readonly open: ReactiveGraph;
  /** The nodes that show their advanced inputs. */
  readonly unfolded: ReadonlySet<string>;
}

interface LaidOut {
  readonly node: GraphNode;
  readonly definition: NodeDefinition | undefined;
  readonly model: Model;
  readonly isUnfolded: boolean;
  readonly layout: NodeLayout;
  rowsById?: Map<string, PlacedRow>;
}

/** A node of the document, in the shape of Rete's classic node. It stores nothing: every field is read from there. */
export class ReteNode {
  /** Tells it from an earlier node of the same id, whose card was in another element. */
  readonly key = Symbol();
  #last: GraphNode;
  #inFileModel?: LaidOut;
  #inOwnModel?: LaidOut;

  constructor(
    readonly id: string,
    private readonly context: NodeContext,
  ) {
    this.#last = context.open.graph.node(id)!;
  }

  /** A deleted node keeps its last state, for the moment until its view is gone. */
  get stored(): GraphNode {
    return (this.#last = this.context.open.node(this.id) ?? this.#last);
  }

  get label(): string {
    return nameOf(this.stored);
  }

  /** By the ids of the rows. A list has an input for each of its items, and one to spare. */
  get inputs(): Record<string, ClassicPreset.Input<ClassicPreset.Socket>> {
    const rows = this.layout.rows.filter(({ spec, wire, field }) => wire || (!spec?.fixed && field !== 'picker'));
    return Object.fromEntries(
      rows.map(({ id, spec, label }) => [id, new ClassicPreset.Input(socketOf(spec?.type), label)]),
    );
  }

  get outputs(): Record<string, ClassicPreset.Output<ClassicPreset.Socket>> {
    const outputs = outputsOf(this.context.open.definitionOf(this.id));
    return Object.fromEntries(outputs.map(({ name, type }) => [name, new ClassicPreset.Output(socketOf(type), name)]));
  }

  /** As on its card. */
  get layout(): NodeLayout {
    return this.#laidOut(true).layout;
  }

  /** In the file's model, since finding a node's own takes a walk up its wires, and follows every edit there. */
  get outline(): Box {
    const { node, layout } = this.#laidOut(false);
    return { ...positionOf(node), width: layout.width, height: layout.height };
  }

  get width(): number {
    return this.outline.width;
  }

  get height(): number {
    return this.outline.height;
  }

  row(id: string, onCard = true): PlacedRow | undefined {
    const laidOut = this.#laidOut(onCard);
    return (laidOut.rowsById ??= new Map(laidOut.layout.rows.map((row) => [row.id, row]))).get(id);
  }

  #laidOut(onCard: boolean): LaidOut {
    const { open, unfolded } = this.context;
    const [node, definition, isUnfolded] = [this.stored, open.definitionOf(this.id), unfolded.has(this.id)];
    const model = onCard ? open.modelOf(this.id) : open.fileModel;
    const isFileModel = model === open.fileModel;
    const kept = isFileModel ? this.#inFileModel : this.#inOwnModel;
    if (kept?.node === node && kept.definition === definition && kept.model === model && kept.isUnfolded === isUnfolded)
      return kept;
    const layout = layoutOf(node, definition, rowsOf(node, model, definition), isUnfolded);
    const laidOut = { node, definition, model, isUnfolded, layout };
    return isFileModel ? (this.#inFileModel = laidOut) : (this.#inOwnModel = laidOut);
  }
}

/** The fields of Rete's classic connection. `targetInput` is the id of a row. */
export interface ReteConnection {
  readonly id: string;
  readonly source: string;
  readonly sourceOutput: string;
  readonly target: string;
  readonly targetInput: string;
  /** Where the wire was picked up, if it is being moved. */
  readonly pickedFrom?: Port;
}

let connections = 0;

export function connectionFor(
  { from, output = DEFAULT_OUTPUT }: Wire,
  { id, slot }: Port,
  pickedFrom?: Port,
): ReteConnection {
  return {
    id: `wire-${++connections}`,
    source: from,
    sourceOutput: output,
    target: id,
    targetInput: rowId(slot),
    pickedFrom,
  };
}

export const wireOf = ({ source, sourceOutput }: ReteConnection): Wire => wireFrom(source, sourceOutput);
