import { Dataflow, type Formula } from '../../engine/dataflow/dataflow';
import { Graph } from '../../engine/document/graph';
import type { GraphNode, Wire } from '../../engine/document/types';
import { linksOf } from '../../engine/document/wires';
import { about, CyclideError } from '../../engine/error';
import { shapeOf } from '../../engine/geometry/classify/shape';
import { hasOnlyRounds } from '../../engine/geometry/classify/shape-parts';
import { pathsThrough } from '../../engine/geometry/figures/paths';
import { dimensionOf, pointsOf } from '../../engine/geometry/figures/round';
import { Entity } from '../../engine/models/shared/entity';
import { shapePhrase } from '../../engine/models/shared/points';
import { resized, type Vector } from '../../engine/numeric/vector';
import { orRefusal } from '../define/sockets';
import { Curve, leavesOf, List, NOUNS, typeOf, type Value } from '../define/values';
import { fileModelOf } from '../registry';
import { followWires, readInputs } from './arguments';
import { Meter, type Cost } from './budget/meter';
import { payForMember } from './budget/payments';
import { priceOfMaking, priceOfNaming } from '../define/prices';
import { cellOfGroup, groupFormula } from './group-limits';
import { controlOf, definitionOf, groupRunBy, groupsWithin } from './groups';
import { RULES, valueOn, type NodeResult, type ReadResult } from './node-result';

const NO_SLIDER = 'slider: wire in the Number node whose range the point is to be followed over.';

/** Follows a Trace node's point over its slider's range, by running the nodes before it at each value. */
export class SliderSweep {
  #last?: { readonly settings: readonly unknown[]; readonly path: Curve; readonly cost: Cost };

  constructor(
    private readonly graph: Graph,
    private readonly node: GraphNode,
    private readonly meter: Meter,
    private readonly formulaFor: (node: GraphNode) => Formula<NodeResult>,
  ) {}

  /** It is found again only when something other than the slider's value has changed. */
  path(read: ReadResult): Curve {
    const { graph, node, meter } = this;
    const inputs = readInputs(definitionOf(graph, node)!, node.inputs);
    const earlier = this.#earlierNodes();
    const slider = earlier.find(({ id }) => inputs.some(({ input, wire }) => input === 'slider' && wire?.from === id));
    if (!slider || definitionOf(graph, slider)?.inputs.value?.widget !== 'slider') throw new CyclideError(NO_SLIDER);
    const groups = [...groupsWithin(graph, earlier.map(groupRunBy))];
    const settings = [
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
    if (
      settings.length === this.#last?.settings.length &&
      settings.every((setting, i) => setting === this.#last!.settings[i])
    ) {
      meter.count(this.#last.cost.items);
      meter.pay(this.#last.cost.work);
      return this.#last.path;
    }

    const { items, work } = meter;
    const flow = new Dataflow(RULES);
    for (const group of groups) flow.set(cellOfGroup(group), groupFormula(graph, group));
    for (const other of earlier) {
      payForMember(meter, linksOf(other).length);
      flow.set(
        other.id,
        controlOf(graph, other)?.kind === 'group-input'
          ? { dependencies: [], compute: () => read(other.id)! }
          : this.formulaFor(other),
      );
    }
    const path = this.#swept(flow, slider);
    this.#last = { settings, path, cost: { items: meter.items - items, work: meter.work - work } };
    return path;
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

  #swept(flow: Dataflow<NodeResult>, slider: GraphNode): Curve {
    const { graph, node, meter } = this;
    const follow = (wire: Wire): Value => {
      const result = flow.get(wire.from);
      if (result && !result.outputs) throw new CyclideError(`"${result.origin}": ${flow.get(result.origin)?.error}`);
      return valueOn(wire, result);
    };
    const valueIn = ({ type, inputs }: GraphNode, name: string): Value =>
      followWires(
        readInputs(definitionOf(graph, { type })!, inputs).filter(({ input }) => input === name),
        follow,
      )[0].value;
    const numberIn = (holder: GraphNode, name: string): number => {
      const value = valueIn(holder, name);
      if (typeof value !== 'number') throw new CyclideError(`${name}: takes one number.`);
      return about(
        name,
        () => definitionOf(graph, holder)!.inputs[name].read(value as never, fileModelOf(graph)) as number,
      );
    };
    const [min, max, count] = [numberIn(slider, 'min'), numberIn(slider, 'max'), numberIn(node, 'count')];
    const stations = Array.from({ length: count }, (_, i) => {
      const outputs = { out: min + ((max - min) * i) / (count - 1) };
      flow.set(slider.id, { dependencies: [], compute: () => ({ outputs }) });
      payForMember(meter, 0);
      return orRefusal(() => leavesOf(valueIn(node, 'point')).flatMap((leaf) => placesOf(leaf, meter)));
    });
    if (stations.every((station) => station instanceof CyclideError)) throw stations[0];
    const path = new Curve(pathsThrough(stations.map((station) => (station instanceof CyclideError ? [] : station))));
    meter.pay(priceOfMaking(path));
    return path;
  }
}

function placesOf(leaf: Exclude<Value, List>, meter: Meter): Vector[] {
  if (Array.isArray(leaf)) return [leaf];
  if (!(leaf instanceof Entity))
    throw new CyclideError(`point: takes a point or a vector, and was given ${NOUNS[typeOf(leaf)]}.`);
  meter.pay(priceOfNaming(leaf));
  const shape = shapeOf(leaf.locus);
  if (!hasOnlyRounds(shape) || shape.rounds.some(dimensionOf))
    throw new CyclideError(`point: is ${shapePhrase(leaf)}. Trace its Centre, or a Nearest point on it.`);
  return shape.rounds.flatMap(pointsOf).map((point) => resized(point, leaf.model.dimension));
}
