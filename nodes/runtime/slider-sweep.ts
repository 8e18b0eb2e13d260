import { Graph } from '../../engine/document/graph';
import type { GraphNode, Wire } from '../../engine/document/types';
import { linksOf } from '../../engine/document/wires';
import { about, CyclideError, OverBudget } from '../../engine/error';
import { shapeOf } from '../../engine/geometry/classify/shape';
import { hasOnlyRounds } from '../../engine/geometry/classify/shape-parts';
import { solutionOf } from '../../engine/geometry/draw/preview';
import { pathsThrough } from '../../engine/geometry/figures/paths';
import { dimensionOf, pointsOf } from '../../engine/geometry/figures/round';
import { Entity } from '../../engine/models/shared/entity';
import { shapePhrase } from '../../engine/models/shared/points';
import { during, type Task } from '../../engine/numeric/task';
import { resized, type Vector } from '../../engine/numeric/vector';
import { Curve, leavesOf, NOUNS, typeOf, type Value } from '../define/values';
import { fileModelOf } from '../registry';
import { followWires, readInputs } from './arguments';
import { Meter, type Cost } from './budget/meter';
import { payForMember } from './budget/payments';
import { priceOfMaking, priceOfNaming } from '../define/prices';
import { cellOfGroup, groupCheck } from './group-limits';
import { controlOf, definitionOf, groupRunBy, groupsWithin } from './groups';
import { InnerFlow } from './inner-flow';
import { isSameKey } from './jobs';
import { valueOn, type NodeWork, type ReadResult } from './node-result';

const NO_SLIDER = 'slider: wire in the Number node whose range the point is to be followed over.';

/** Follows a Trace node's point over its slider's range, by running the nodes before it at each value. */
export class SliderSweep {
  #last?: { readonly settings: readonly unknown[]; readonly path: Curve; readonly cost: Cost };

  constructor(
    private readonly graph: Graph,
    private readonly node: GraphNode,
    private readonly meter: Meter,
    private readonly runFor: (node: GraphNode) => NodeWork,
  ) {}

  /** All that the path depends on, which the slider's value is not. */
  settings(read: ReadResult): unknown[] {
    const { graph } = this;
    const { earlier, slider, groups } = this.#parts();
    return [
      ...earlier.flatMap((other): unknown[] => [
        other.type,
        other.bypassed,
        other === slider
          ? JSON.stringify({ ...other.inputs, value: 0 })
          : controlOf(graph, other)?.kind === 'group-input'
            ? read(other.id)
            : other.inputs,
      ]),
      ...groups.map((group) => graph.members(group)),
    ];
  }

  /** It is found again only when its settings have changed. */
  *path(read: ReadResult): Task<Curve> {
    const { graph, meter } = this;
    const settings = this.settings(read);
    if (this.#last && isSameKey(settings, this.#last.settings)) {
      meter.count(this.#last.cost.items);
      meter.pay(this.#last.cost.work);
      return this.#last.path;
    }

    const { items, work } = meter;
    const { earlier, slider, groups } = this.#parts();
    const flow = new InnerFlow(meter);
    for (const group of groups) flow.set(cellOfGroup(group), groupCheck(graph, group));
    for (const other of earlier) {
      payForMember(meter, linksOf(other).length);
      flow.set(
        other.id,
        controlOf(graph, other)?.kind === 'group-input'
          ? { dependencies: [], compute: () => read(other.id)! }
          : this.runFor(other),
      );
    }
    const path = yield* this.#swept(flow, slider);
    this.#last = { settings, path, cost: { items: meter.items - items, work: meter.work - work } };
    return path;
  }

  #parts(): { earlier: GraphNode[]; slider: GraphNode; groups: string[] } {
    const { graph, node } = this;
    const inputs = readInputs(definitionOf(graph, node)!, node.inputs);
    const earlier = this.#earlierNodes();
    const slider = earlier.find(({ id }) => inputs.some(({ input, wire }) => input === 'slider' && wire?.from === id));
    if (!slider || definitionOf(graph, slider)?.inputs.value?.widget !== 'slider') throw new CyclideError(NO_SLIDER);
    return { earlier, slider, groups: [...groupsWithin(graph, earlier.map(groupRunBy))] };
  }

  #earlierNodes(): GraphNode[] {
    const { graph, node } = this;
    const found = new Set([node]);
    for (const later of found) {
      for (const { wire } of linksOf(later)) {
        const source = graph.node(wire.from);
        if (!source || source.group !== node.group) continue;
        if (controlOf(graph, source)?.kind === 'sweep')
          throw new CyclideError(
            'point: depends on a Trace, and one cannot be run inside another. Use Range and Polyline for the first.',
          );
        found.add(source);
      }
    }
    return [...found].slice(1);
  }

  *#swept(flow: InnerFlow, slider: GraphNode): Task<Curve> {
    const { graph, node, meter } = this;
    const follow = (wire: Wire): Value => {
      const result = flow.get(wire.from);
      if (result && !result.outputs) throw new CyclideError(`"${result.origin}": ${flow.get(result.origin)?.error}`);
      return valueOn(wire, result);
    };
    function* valueIn({ type, inputs }: GraphNode, name: string): Task<Value> {
      const held = readInputs(definitionOf(graph, { type })!, inputs).find(({ input }) => input === name)!;
      if (held.wire) yield* flow.settle(held.wire.from);
      return followWires([held], follow)[0].value;
    }
    function* numberIn(holder: GraphNode, name: string): Task<number> {
      const value = yield* during(0, 0, valueIn(holder, name));
      if (typeof value !== 'number') throw new CyclideError(`${name}: takes one number.`);
      return about(
        name,
        () => definitionOf(graph, holder)!.inputs[name].read(value as never, fileModelOf(graph)) as number,
      );
    }
    const [min, max] = [yield* numberIn(slider, 'min'), yield* numberIn(slider, 'max')];
    const count = yield* numberIn(node, 'count');
    const stations: (Vector[] | CyclideError)[] = [];
    for (let i = 0; i < count; i++) {
      const [outputs, share] = [{ out: min + ((max - min) * i) / (count - 1) }, i / count];
      flow.set(slider.id, { dependencies: [], compute: () => ({ outputs }) });
      payForMember(meter, 0);
      yield share;
      try {
        stations.push(yield* during(share, share, placesIn(valueIn(node, 'point'), meter)));
      } catch (error) {
        if (!(error instanceof CyclideError) || error instanceof OverBudget) throw error;
        stations.push(error);
      }
    }
    if (stations.every((station) => station instanceof CyclideError)) throw stations[0];
    const path = new Curve(pathsThrough(stations.map((station) => (station instanceof CyclideError ? [] : station))));
    meter.pay(priceOfMaking(path));
    return path;
  }
}

function* placesIn(value: Task<Value>, meter: Meter): Task<Vector[]> {
  const places: Vector[] = [];
  for (const leaf of leavesOf(yield* value)) {
    if (Array.isArray(leaf)) places.push(leaf);
    else if (leaf instanceof Entity) places.push(...(yield* placesOf(leaf, meter)));
    else throw new CyclideError(`point: takes a point or a vector, and was given ${NOUNS[typeOf(leaf)]}.`);
  }
  return places;
}

function* placesOf(entity: Entity, meter: Meter): Task<Vector[]> {
  meter.pay(priceOfNaming(entity));
  yield* solutionOf(entity.locus);
  const shape = shapeOf(entity.locus);
  if (!hasOnlyRounds(shape) || shape.rounds.some(dimensionOf))
    throw new CyclideError(`point: is ${shapePhrase(entity)}. Trace its Centre, or a Nearest point on it.`);
  return shape.rounds.flatMap(pointsOf).map((point) => resized(point, entity.model.dimension));
}
