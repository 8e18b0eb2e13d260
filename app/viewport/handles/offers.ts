import { DEFAULT_OUTPUT, type GraphNode, type Wire } from '../../../engine/document/types';
import { isWire } from '../../../engine/document/wires';
import { CyclideError, unlessRefused } from '../../../engine/error';
import { gatherArguments } from '../../../nodes/arguments';
import { findDefinition } from '../../../nodes/catalogue';
import type { NodeDefinition } from '../../../nodes/definition';
import type { Carriage, Handle } from '../../../nodes/handles';
import { invoke } from '../../../nodes/invocation';
import { List, type Value } from '../../../nodes/values';
import type { OpenGraph } from '../../stores/open-graph';
import { after, WORLD, type Frame } from './frame';
import { keyOf, sourceOf, type Source } from './sources';

/** A handle that can be dragged: one whose numbers, or some of them, are typed somewhere. */
export interface Offer {
  readonly handle: Handle;
  /** The same for all handles that change the same numbers in the same way, on the same form. */
  readonly key: string;
  /** The node that declares it, and the one whose entity it is on. They differ where that is a moved form. */
  readonly owner: string;
  readonly shownAs: string;
  /** From the owner's coordinates to the picture's. */
  readonly frame: Frame;
  /** For each part of the handle. One that is computed has none, and stays as it is. */
  readonly sources: readonly (Source | undefined)[];
}

/** A node that is given longer lists has no handles: they would bury the picture, and slow every edit. */
export const MAX_LIST_HANDLES = 200;
/** How many transforms an entity's handles are carried through. */
const MAX_CHAIN = 32;

type Declared = readonly (Handle | Carriage)[];

/** What a node declares, once for each time that it runs. Its own result plays no part, so an error keeps its handles. */
function declaredBy(open: OpenGraph, node: GraphNode | undefined): Declared[] {
  const definition = node && !node.bypassed ? findDefinition(node.type) : undefined;
  if (!node || !definition?.handles) return [];
  const follow = ({ from, output = DEFAULT_OUTPUT }: Wire): Value => {
    const outputs = open.result(from).outputs;
    if (!outputs || !Object.hasOwn(outputs, output)) throw new CyclideError('has no value.');
    return outputs[output];
  };
  const isAwkward = (value: Value): boolean =>
    value instanceof List &&
    (value.items.length > MAX_LIST_HANDLES || value.items.some((item) => item instanceof List));

  return unlessRefused(() => {
    const given = gatherArguments(definition, node, follow);
    if (given.single.some(({ value }) => isAwkward(value))) return [];
    if ([...given.spread.values()].some(({ length }) => length > MAX_LIST_HANDLES)) return [];
    const runs: Declared[] = [];
    const evaluate: NodeDefinition['evaluate'] = (inputs, model) => (runs.push(definition.handles!(inputs, model)), {});
    invoke({ ...definition, outputs: {}, evaluate }, given, open.fileModel.id);
    return runs;
  }, []);
}

function offersAmong(
  open: OpenGraph,
  owner: string,
  runs: readonly Declared[],
  shownAs: string,
  frame: Frame,
): Offer[] {
  return runs.flatMap((declared, run) =>
    declared.flatMap((handle) => {
      if (handle.kind === 'carriage') return [];
      const found = handle.parts.map((part) => sourceOf((id) => open.node(id), owner, part, run));
      const keys = found.map((source) => source && keyOf(source));
      // One Number that is wired to two coordinates follows the first.
      const sources = found.map((source, i) => (keys.indexOf(keys[i]) === i ? source : undefined));
      const isFree = handle.kind === 'direction' ? sources.every(Boolean) : sources.some(Boolean);
      if (!isFree) return [];
      const key = `${handle.kind === 'point' ? 'place' : handle.kind} ${keys} ${frame === WORLD ? '' : shownAs}`;
      const isOneOfMany = runs.length > 1 && sources.some((source) => source?.item !== undefined);
      const label = isOneOfMany ? `${handle.label} ${run + 1}` : handle.label;
      return { handle: { ...handle, label }, key, owner, shownAs, frame, sources };
    }),
  );
}

interface Step {
  readonly from: string;
  readonly frame: Frame;
}

/** The node whose entity this one moves, with `frame` extended back to it. */
function stepBack(node: GraphNode | undefined, runs: readonly Declared[], frame: Frame): Step | undefined {
  const carriage = runs[0]?.find((declared) => declared.kind === 'carriage');
  const wire = carriage && node?.inputs?.[carriage.input];
  if (!carriage || !isWire(wire)) return undefined;
  const extended = unlessRefused(() => after(frame, carriage.move), undefined);
  return extended && { from: wire.from, frame: extended };
}

/** The first node that is shown, going from this one through transforms alone. Failing that, the node itself. */
function shownFormOf(open: OpenGraph, id: string): string {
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
 */
export function offersFor(open: OpenGraph, id: string): Offer[] {
  const shownAs = shownFormOf(open, id);
  const offers: Offer[] = [];
  let step: Step | undefined = { from: shownAs, frame: WORLD };
  for (let length = 0; step && length < MAX_CHAIN; length++) {
    const { from, frame }: Step = step;
    const runs = declaredBy(open, open.node(from));
    step = stepBack(open.node(from), runs, frame);
    const isTransform = runs[0]?.some(({ kind }) => kind === 'carriage');
    if (from === id || !isTransform) offers.unshift(...offersAmong(open, from, runs, shownAs, frame));
  }
  return offers;
}
