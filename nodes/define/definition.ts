import { DEFAULT_OUTPUT, type GraphNode, type Json, type NodeView } from '../../engine/document/types';
import { CyclideError } from '../../engine/error';
import type { ExactOperand } from '../../engine/exact/models/exact-arithmetic';
import type { Quantity } from '../../engine/geometry/figures/measure';
import { statementValue } from '../../engine/language/domains/algebra-domain';
import { Floats, type FloatValue } from '../../engine/language/domains/floats';
import { termSumOf } from '../../engine/language/domains/term-sums';
import { parsedStatement } from '../../engine/language/formulas/statement';
import type { Model, HelpTopic } from '../../engine/models/shared/model';
import type { Tariff } from '../../engine/models/shared/tariff';
import { memoised } from '../../engine/numeric/memoised';
import type { Task } from '../../engine/numeric/task';
import type { Vector } from '../../engine/numeric/vector';
import type { Citation } from './citations';
import type { ExactRun } from './exact-run';
import type { HandlePart, Handles } from './handles';
import type { Value } from './values';

export type SocketType = 'number' | 'boolean' | 'text' | 'vector' | 'entity' | 'versor' | 'curve' | 'any';

/** `T` is what the node's `evaluate` receives for this input. */
export interface InputSpec<T = unknown> {
  readonly type: SocketType;
  /** `list` is an input marked `[]`, and `map` one marked `{}`. Both hold several literals or wires. */
  readonly holds: 'one' | 'list' | 'map';
  readonly help: string;
  /** Absent where the input must be wired. A default vector has three components, and is cut to the model's. */
  readonly default?: Json;
  /** What a new node is given in a model of the plane, where the default speaks of z in words. */
  readonly startInPlane?: Json;
  /** A comfortable range for a slider or a drag. It is no limit. */
  readonly range?: { readonly min: number; readonly max: number; readonly step: number };
  readonly unit?: '°';
  /** How many components a vector has, where that is not the model's dimension. */
  readonly components?: number;
  /** A vector of the plane or of space is taken as it is. */
  readonly takesAnySize?: boolean;
  /** A vector that is received with the length 1. */
  readonly isDirection?: boolean;
  /** It means nothing in a model of the plane. */
  readonly spaceOnly?: boolean;
  /** For an entity: it is mostly a point, so the editor offers it to vectors. */
  readonly wantsPoints?: boolean;
  /** For an entity: it takes a curve too. */
  readonly takesCurves?: boolean;
  /** For a `model`: where none is chosen, it is that of the node's entities and versors. */
  readonly followsOperands?: boolean;
  /** The only texts allowed, for a dropdown. */
  readonly choices?: readonly string[];
  /** What to call each choice. The search then offers each as a node of its own. */
  readonly titles?: Readonly<Record<string, string>>;
  /**
   * `slider` takes its range from the node's own min, max and step. `model` is a dropdown whose default is the
   * file's model. `formula` is a wide text field, `code` one for the formula language, and `table` takes pasted rows of points.
   */
  readonly widget?: 'slider' | 'model' | 'formula' | 'code' | 'table';
  /** It is a setting of the node, and has no socket. */
  readonly fixed?: boolean;
  /** Seldom changed, so the editor may fold it away. */
  readonly advanced?: boolean;
  /** For a `map`: the keys to show as rows, given the node's other literal inputs. */
  readonly keys?: (inputs: { readonly [name: string]: Json | undefined }, model: Model) => readonly string[];
  /** For a `map`: the value of a key that has none. */
  readonly itemDefault?: number;
  /** Its value chooses which item comes out, or how many do, so an exact result holds for the present choice only. */
  readonly decides?: 'choice' | 'length';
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
  /** It is in the picture, though it is not the node's `out`. */
  readonly drawn?: boolean;
  /** For the type `any`: the type that these inputs give it, if that can be told. */
  readonly typeFrom?: (
    inputs: GraphNode['inputs'],
    typeOn: (held?: Json) => SocketType | undefined,
  ) => SocketType | undefined;
}

type Inputs = Readonly<Record<string, InputSpec>>;
type Outputs = Readonly<Record<string, OutputSpec>>;
type Received<I extends Inputs> = { [K in keyof I]: I[K] extends InputSpec<infer T> ? T : never };

/** An output that these inputs do not have is its error, which only a wire from that output meets. */
export type Results<O extends Outputs = Outputs> = { [K in keyof O]: Value | CyclideError };

export interface Fact {
  readonly name: string;
  readonly text: string;
}

export type Trait =
  /** It needs the shapes of its entities, and pays for naming them. They are solved before it runs, with pauses. */
  | 'names-figures'
  /** It reads only their equations. */
  | 'needs-no-solver'
  /** It needs the lone points and curves of their surfaces too. */
  | 'seeks-thin-parts'
  /** Its lists have an item at most for each that it was given, and that was counted where it was made. */
  | 'keeps-items'
  /** It makes one figure, which its `center` or `point` only shifts. */
  | 'placed'
  /** A shift of its entities and of `position` only shifts its results. */
  | 'follows-shifts'
  /** Its entities are points, and their spread is the size of its figure. */
  | 'spans'
  /** It moves its `entity`, and each part of an intersection with it. */
  | 'moves'
  /** Its figure is found by its points, or from normals of its own choosing, so its sign is a convention. */
  | 'free-sign'
  /** It only adds and multiplies, so where its exact result is 0, the graph's number is rounding. */
  | 'arithmetic'
  /** It works at the point of its `entity` that is nearest to `position`. */
  | 'at-foot'
  /** Its text may state an identity. */
  | 'typed-sum'
  /** Its result means something else in another algebra, or only one has it. */
  | 'tied-to-model';

/** How a node changes the walk of the graph. */
export type Control =
  /** Its other inputs are computed only if they are needed, which the value of `by` decides. */
  | { readonly kind: 'choice'; readonly by: string; needs(input: string, decider: Value): boolean }
  /** It runs the nodes before it, at each value of a slider. */
  | { readonly kind: 'sweep' }
  | { readonly kind: 'group-input' | 'group-output' };

interface NodeDeclaration<I extends Inputs, O extends Outputs> {
  /** `family.name`. Saved graphs depend on it. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /**
   * What it computes from its inputs, as a statement of the formula language. Floats and exact numbers run it, and the
   * inspector shows it. For help, the function is given no inputs.
   */
  readonly statement?: string | ((inputs: Partial<Received<I>>, model: Model) => string);
  /** A line of help, for a node that has no statement, or whose statement hides how it works. */
  readonly tex?: string;
  /** The same, where it holds only in copies of CGA. */
  readonly cgaTex?: string;
  /** Where the papers have it. */
  readonly source?: Citation;
  /** Under this, a model may have help of its own. */
  readonly topic?: HelpTopic;
  readonly traits?: readonly Trait[];
  /** More words that should find it in the palette. */
  readonly keywords?: readonly string[];
  /** The result is a moved or rewritten form of this input, so the editor hides the original on wiring it. */
  readonly supersedes?: string | readonly string[];
  /** It takes entities of any models, where other nodes need theirs to agree. */
  readonly mixesModels?: boolean;
  readonly inputs: I;
  readonly outputs: O;
  /** How a new one is drawn, where the usual colours would not do. */
  readonly look?: NodeView;
  /** What can be dragged in the picture to change the inputs. */
  readonly handles?: Handles<Received<I>>;
  readonly control?: Control;
  /** What one run costs beyond its inputs and outputs, where its work is out of proportion to those. */
  price?(inputs: Received<I>, model: Model): number;
  /** How many items its list will have, where they come of a single number and must be counted before they are made. */
  itemCount?(inputs: Received<I>): number;
  /** For a similarity: where it takes a point. It carries the handles of its `entity` there too. */
  imageOf?(point: Vector, inputs: Received<I>): Vector;
  /** Why its results are uncertain, if they are. */
  doubtOf?(inputs: Received<I>, results: Results<O>): string | undefined;
  /** One exact output, for a node that has no statement since it reads text or lists. */
  exact?(run: ExactRun): ExactOperand;
  /** For a node that hands on what is typed in it: where this component of its output is typed. */
  typedAt?(component?: number): HandlePart | undefined;
  /** The rows of the inspector's measures that it gives. */
  readonly measures?: readonly Quantity[];
  /** Which of these outputs stands for the node, where that is not always `out`. */
  mainOutput?(outputs: Readonly<Record<string, Value>>): string;
  /** What the inspector leads with. */
  facts?(outputs: Readonly<Record<string, Value>>): readonly Fact[];
  /** For work that can be long: `evaluate`, as a task. The editor runs it between frames. */
  task?(inputs: Received<I>, model: Model): Task<Results<O>>;
  /**
   * For a node that has no statement, or a way that is faster or more accurate than its statement.
   * `model` is the node's own `model` input, else that of its first entity or versor, else the file's.
   */
  evaluate?(inputs: Received<I>, model: Model, tariff: Tariff): Results<O>;
  /** Refuses inputs for which its statement means nothing. */
  check?(inputs: Received<I>, model: Model): void;
}

export type NodeDefinition = NodeDeclaration<Inputs, Outputs> &
  Required<Pick<NodeDeclaration<Inputs, Outputs>, 'evaluate'>>;

const floatsOf = memoised((model: Model) => new Floats(model));

/** Infers the types that its functions receive from the inputs that it declares. */
export function defineNode<I extends Inputs, O extends Outputs>(declaration: NodeDeclaration<I, O>): NodeDefinition {
  const definition: NodeDefinition = {
    evaluate(inputs, model) {
      definition.check?.(inputs, model);
      const source = statementOf(definition, inputs, model)!;
      const termsAt = termSumOf(parsedStatement(source));
      if (termsAt) return { out: model.fromTerms(termsAt(inputs as Record<string, number>)) };
      return statedResults(definition, source, inputs, floatsOf(model));
    },
    ...(declaration as unknown as NodeDeclaration<Inputs, Outputs>),
  };
  return definition;
}

/** An output is what the statement defines under its name, or else the statement's first line. */
export function statedResults(
  { outputs }: NodeDefinition,
  source: string,
  inputs: Received<Inputs>,
  floats: Floats,
): Results {
  const results: Record<string, Value> = {};
  for (const output in outputs) {
    const value = statementValue(floats, source, (name) => inputs[name] as FloatValue | undefined, output);
    results[output] = outputs[output].type === 'entity' ? floats.entityOf(value) : (value as Value);
  }
  return results;
}

export const hasTrait = (definition: NodeDefinition | undefined, trait: Trait): boolean =>
  definition?.traits?.includes(trait) ?? false;

export const statementOf = ({ statement }: NodeDefinition, inputs: object, model: Model): string | undefined =>
  typeof statement === 'function' ? statement(inputs, model) : statement;

export const mainOutputOf = (
  definition: NodeDefinition | undefined,
  outputs: Readonly<Record<string, Value>>,
): string => definition?.mainOutput?.(outputs) ?? DEFAULT_OUTPUT;

export const supersedes = (definition: NodeDefinition | undefined, input: string): boolean =>
  [definition?.supersedes].flat().includes(input);

export interface NodeFamily {
  readonly title: string;
  readonly nodes: readonly NodeDefinition[];
}
