import type { Json } from '../../engine/document/types';
import type { Model } from '../../engine/models/shared/model';
import type { Handles } from './handles';
import type { Value } from './values';

export type SocketType = 'number' | 'boolean' | 'text' | 'vector' | 'entity' | 'versor' | 'curve';

/** `T` is what the node's `evaluate` receives for this input. */
export interface InputSpec<T = unknown> {
  readonly type: SocketType;
  /** `list` is an input marked `[]`, and `map` one marked `{}`. Both hold several literals or wires. */
  readonly holds: 'one' | 'list' | 'map';
  readonly help: string;
  /** Absent where the input must be wired. A default vector has three components, and is cut to the model's. */
  readonly default?: Json;
  /** A comfortable range for a slider or a drag. It is no limit. */
  readonly range?: { readonly min: number; readonly max: number; readonly step: number };
  readonly unit?: '°';
  /** How many components a vector has, where that is not the model's dimension. */
  readonly components?: number;
  /** It means nothing in a model of the plane. */
  readonly spaceOnly?: boolean;
  /** The only texts allowed, for a dropdown. */
  readonly choices?: readonly string[];
  /** What to call each choice. The search then offers each as a node of its own. */
  readonly titles?: Readonly<Record<string, string>>;
  /**
   * `slider` takes its range from the node's own min, max and step. `model` is a dropdown whose default is the
   * file's model. `formula` is a wide text field, and `table` takes pasted rows of points.
   */
  readonly widget?: 'slider' | 'model' | 'formula' | 'table';
  /** It is a setting of the node, and has no socket. */
  readonly fixed?: boolean;
  /** Seldom changed, so the editor may fold it away. */
  readonly advanced?: boolean;
  /** For a `map`: the keys to show as rows, given the node's other literal inputs. */
  readonly keys?: (inputs: { readonly [name: string]: Json | undefined }, model: Model) => readonly string[];
  /** For a `map`: the value of a key that has none. */
  readonly itemDefault?: number;
  /** Checks one value, already known to be of `type`, against the input's hard limits. */
  readonly read: (value: never, model: Model) => unknown;
  /** Never set: it only carries `T`. */
  readonly received?: T;
}

export interface OutputSpec {
  readonly type: SocketType;
  readonly help: string;
  /** The output is a list even when no input is. */
  readonly list?: boolean;
}

type Inputs = Readonly<Record<string, InputSpec>>;
type Outputs = Readonly<Record<string, OutputSpec>>;
type Received<I extends Inputs> = { [K in keyof I]: I[K] extends InputSpec<infer T> ? T : never };

export interface NodeDefinition<I extends Inputs = Inputs, O extends Outputs = Outputs> {
  /** `family.name`. Saved graphs depend on it. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** TeX. */
  readonly formula?: string;
  /** Where the papers have it. */
  readonly source?: string;
  /** More words that should find it in the palette. */
  readonly keywords?: readonly string[];
  /** The result is a moved or rewritten form of this input, so the editor hides the original on wiring it. */
  readonly supersedes?: string;
  /** It takes entities of any models, where other nodes need theirs to agree. */
  readonly mixesModels?: boolean;
  readonly inputs: I;
  readonly outputs: O;
  /** What can be dragged in the picture to change the inputs. */
  readonly handles?: Handles<Received<I>>;
  /** `model` is the node's own `model` input, else that of its first entity or versor, else the file's. */
  evaluate(inputs: Received<I>, model: Model): { [K in keyof O]: Value };
}

/** Infers the types that `evaluate` receives from the inputs that the definition declares. */
export function defineNode<I extends Inputs, O extends Outputs>(definition: NodeDefinition<I, O>): NodeDefinition {
  return definition as unknown as NodeDefinition;
}

export interface NodeFamily {
  readonly title: string;
  readonly nodes: readonly NodeDefinition[];
}
