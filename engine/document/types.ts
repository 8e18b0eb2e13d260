import type { Lesson } from './lesson';
import type { ViewportSettings } from './viewports';

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json | undefined };

export type Wire = { readonly from: string; readonly output?: string };

export const DEFAULT_OUTPUT = 'out';

export const PLAY_MODES = ['once', 'loop', 'bounce'] as const;
export type PlayMode = (typeof PLAY_MODES)[number];

export type NodeView = {
  readonly visible?: boolean;
  readonly color?: string;
  readonly opacity?: number;
  /** How a slider plays. */
  readonly play?: PlayMode;
};

/** One node of the file. Nodes are never changed in place, and fields that we do not know are carried along. */
export interface GraphNode {
  readonly id: string;
  readonly type: string;
  readonly inputs?: { readonly [name: string]: Json | undefined };
  readonly label?: string;
  readonly position?: readonly [number, number];
  readonly view?: NodeView;
  /** The name of the group that the node is a part of. */
  readonly group?: string;
  /** Of a note or a frame. */
  readonly size?: readonly [number, number];
  readonly collapsed?: boolean;
  /** It hands on an input in place of its result. */
  readonly bypassed?: boolean;
}

/** Everything in the file but its nodes. */
export interface GraphSettings {
  readonly model: string;
  readonly title?: string;
  readonly description?: string;
  /** The heading that a gallery lists the graph under. */
  readonly topic?: string;
  readonly lesson?: Lesson;
}

export interface GraphDocument extends GraphSettings {
  readonly format: 'cyclide-graph';
  readonly version: number;
  readonly viewports?: readonly ViewportSettings[];
  /** The ids of the nodes whose inspectors are pinned. */
  readonly pinned?: readonly string[];
  readonly nodes: readonly GraphNode[];
}

/** How a graph is being looked at. It is saved with the graph, but changing it is no undo step. */
export type Viewing = Pick<GraphDocument, 'viewports' | 'pinned'>;

export const FORMAT_VERSION = 2;

export function emptyDocument(model = 'dcga-3d'): GraphDocument {
  return { format: 'cyclide-graph', version: FORMAT_VERSION, model, nodes: [] };
}
