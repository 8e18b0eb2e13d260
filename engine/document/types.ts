export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json | undefined };

export type Wire = { readonly from: string; readonly output?: string };

export const DEFAULT_OUTPUT = 'out';

export type NodeView = { readonly visible?: boolean; readonly color?: string; readonly opacity?: number };

/** One node of the file. Nodes are never changed in place, and fields that we do not know are carried along. */
export interface GraphNode {
  readonly id: string;
  readonly type: string;
  readonly inputs?: { readonly [name: string]: Json | undefined };
  readonly label?: string;
  readonly position?: readonly [number, number];
  readonly view?: NodeView;
}

/** Everything in the file but its nodes. */
export interface GraphSettings {
  readonly model: string;
  readonly title?: string;
  readonly description?: string;
  /** The heading that a gallery lists the graph under. */
  readonly topic?: string;
}

export interface GraphDocument extends GraphSettings {
  readonly format: 'cyclide-graph';
  readonly version: number;
  readonly nodes: readonly GraphNode[];
}

export const FORMAT_VERSION = 1;

export function emptyDocument(model = 'dcga-3d'): GraphDocument {
  return { format: 'cyclide-graph', version: FORMAT_VERSION, model, nodes: [] };
}
