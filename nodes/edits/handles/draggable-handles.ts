import type { Graph } from '../../../engine/document/graph';
import type { GraphNode, Wire } from '../../../engine/document/types';
import { isWire } from '../../../engine/document/wires';
import { unlessRefused } from '../../../engine/error';
import type { Model } from '../../../engine/models/shared/model';
import { resultAtOnce } from '../../../engine/numeric/task';
import { carrying, type Carriage, type Handle } from '../../define/handles';
import { List, type Value } from '../../define/values';
import { findDefinition } from '../../families/catalogue';
import { followWires, readInputs, type Argument } from '../../runtime/arguments';
import { Meter } from '../../runtime/budget/meter';
import { invoke, type RunOnce } from '../../runtime/invocation';
import { modelFor, settingOf } from '../../runtime/node-model';
import { receivedInputs } from '../../runtime/received-inputs';
import { valueOn, type NodeResult } from '../../runtime/node-result';
import { after, WORLD, type AffineFrame } from './affine-frame';
import { sourceKey, sourceOf, type NumberSource } from './number-sources';

/** A graph with its results. The editor's is reactive, so its handles follow whatever is read here. */
export interface EvaluatedGraph {
  readonly graph: Graph;
  readonly fileModel: Model;
  node(id: string): GraphNode | undefined;
  result(id: string): NodeResult;
  isVisible(id: string): boolean;
}

/** A handle that can be dragged: one whose numbers, or some of them, are typed somewhere. */
export interface DraggableHandle {
  readonly handle: Handle;
  /** The same for all handles that change the same numbers in the same way, on the same form. */
  readonly key: string;
  /** The node that declares it, and the one whose entity it is on. They differ where that is a moved form. */
  readonly owner: string;
  readonly shownAs: string;
  /** From the owner's coordinates to the picture's. */
  readonly frame: AffineFrame;
  /** For each part of the handle. One that is computed has none, and stays as it is. */
  readonly sources: readonly (NumberSource | undefined)[];
}

/** A node that is given longer lists has no handles: they would bury the picture, and slow every edit. */
export const MAX_LIST_HANDLES = 200;
/** How many transforms an entity's handles are carried through. */
const MAX_CHAIN = 32;

type Declared = readonly (Handle | Carriage)[];

/** What a node declares, once for each time that it runs. Its own result plays no part, so an error keeps its handles. */
function declaredBy(open: EvaluatedGraph, node: GraphNode | undefined): Declared[] {
  const definition = node && !node.bypassed ? findDefinition(node.type) : undefined;
  if (!node || !definition?.handles) return [];
  const follow = (wire: Wire): Value => valueOn(wire, open.result(wire.from));
  const isAwkward = ({ spec, value }: Argument): boolean =>
    value instanceof List &&
    (value.size > MAX_LIST_HANDLES || (spec.holds !== 'list' && value.items.some((item) => item instanceof List)));

  return unlessRefused(() => {
    const given = followWires(readInputs(definition, node.inputs), follow);
    if (given.some(isAwkward)) return [];
    const runs: Declared[] = [];
    const declare: RunOnce = (_, own, setting, meter) => {
      const model = modelFor(definition, own, setting);
      const inputs = receivedInputs(definition, own, model, meter);
      const carried = definition.imageOf
        ? [carrying('entity', model, (point) => definition.imageOf!(point, inputs))]
        : [];
      runs.push([...definition.handles!(inputs, model), ...carried]);
      return {};
    };
    resultAtOnce(invoke({ ...definition, outputs: {} }, given, settingOf(open.graph), new Meter(), declare));
    return runs;
  }, []);
}

function offersAmong(
  open: EvaluatedGraph,
  owner: string,
  runs: readonly Declared[],
  shownAs: string,
  frame: AffineFrame,
  picked: number | undefined,
): DraggableHandle[] {
  return runs.flatMap((declared, run) =>
    declared.flatMap((handle) => {
      if (handle.kind === 'carriage' || run !== Math.min(picked ?? run, runs.length - 1)) return [];
      const found = handle.parts.map((part) => sourceOf((id) => open.node(id), owner, part, run));
      const keys = found.map((source) => source && sourceKey(source));
      // One Number that is wired to two coordinates follows the first.
      const sources = found.map((source, i) => (keys.indexOf(keys[i]) === i ? source : undefined));
      const isFree = handle.kind === 'direction' ? sources.every(Boolean) : sources.some(Boolean);
      // A position that comes by a wire is dragged where it is, and not at its foot.
      if (!isFree || (handle.on && sources.some((source) => source?.id !== owner))) return [];
      const key = `${handle.kind === 'point' ? 'place' : handle.kind} ${keys} ${frame === WORLD ? '' : shownAs}`;
      const isOneOfMany = runs.length > 1 && sources.some((source) => source?.item !== undefined);
      const label = isOneOfMany ? `${handle.label} ${run + 1}` : handle.label;
      return { handle: { ...handle, label }, key, owner, shownAs, frame, sources };
    }),
  );
}

interface Step {
  readonly from: string;
  readonly frame: AffineFrame;
}

/** The node whose entity this one moves, with `frame` extended back to it. */
function stepBack(node: GraphNode | undefined, runs: readonly Declared[], frame: AffineFrame): Step | undefined {
  const carriage = runs[0]?.find((declared) => declared.kind === 'carriage');
  const wire = carriage && node?.inputs?.[carriage.input];
  if (!carriage || !isWire(wire)) return undefined;
  const extended = unlessRefused(() => after(frame, carriage.move), undefined);
  return extended && { from: wire.from, frame: extended };
}

/** The first node that is shown, going from this one through transforms alone. Failing that, the node itself. */
function shownFormOf(open: EvaluatedGraph, id: string): string {
  const seen = new Set([id]);
  for (const current of seen) {
    if (open.isVisible(current)) return current;
    for (const consumer of seen.size < MAX_CHAIN ? open.graph.consumers(current) : []) {
      const node = open.node(consumer);
      if (stepBack(node, declaredBy(open, node), WORLD)?.from === current) seen.add(consumer);
    }
  }
  return id;
}

/**
 * A node's own handles. If it is a transform, those of the entity that it started from come first, moved as that is.
 * If it is hidden, all are set on the form of it that is shown. Of a list of forms, they are on the first.
 * A node that runs once for each item of a list gives those of the `picked` item, or of all.
 */
export function draggableHandlesOf(open: EvaluatedGraph, id: string, picked?: number): DraggableHandle[] {
  const shownAs = shownFormOf(open, id);
  const offers: DraggableHandle[] = [];
  let step: Step | undefined = { from: shownAs, frame: WORLD };
  for (let length = 0; step && length < MAX_CHAIN; length++) {
    const { from, frame }: Step = step;
    const runs = declaredBy(open, open.node(from));
    step = stepBack(open.node(from), runs, frame);
    const isTransform = runs[0]?.some(({ kind }) => kind === 'carriage');
    if (from === id || !isTransform) offers.unshift(...offersAmong(open, from, runs, shownAs, frame, picked));
  }
  return offers;
}
