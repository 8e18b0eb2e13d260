import { CyclideError } from '../../engine/error';
import { parkin as parkinModel } from '../../engine/models/parkin/parkin-model';
import type { Entity } from '../../engine/models/shared/entity';
import type { Vector } from '../../engine/numeric/vector';
import { parkinPaper } from '../define/citations';
import { defineNode, type InputSpec, type NodeDefinition, type NodeFamily } from '../define/definition';
import { placeHandle, planeHandles, type Handle } from '../define/handles';
import { direction, entity, model, number, out, vector } from '../define/sockets';

const host = model({ help: "The result is in Parkin's model of this one's dimension." });
const corner = (initial: Vector): InputSpec<Vector> => vector(initial, 'An affine point.');
const fourPoints = { a: corner([1, 0, 0]), b: corner([0, 1, 0]), c: corner([0, 0, 1]), d: corner([-1, -1, 0.5]) };

const cornerHandles = (corners: Record<string, Vector>): Handle[] =>
  Object.entries(corners).map(([input, at]) => placeHandle(input, at));

/** It works in Parkin's model, whatever the file's. */
function inParkinModel(definition: NodeDefinition, ifZero?: string): NodeDefinition {
  const evaluate: NodeDefinition['evaluate'] = (inputs, { dimension }, tariff) => {
    const results = definition.evaluate(inputs, parkinModel(dimension), tariff);
    if (ifZero && !(results.out as Entity).grades().length) throw new CyclideError(ifZero);
    return results;
  };
  return { ...definition, evaluate };
}

const DEPENDENT = 'The wedge is zero, because one pair of points depends on the others. Move a point.';

const affine = defineNode({
  id: 'parkin.vector',
  title: 'Affine vector',
  summary:
    "A vector of Parkin's homogeneous space: a point, or with weight 0 a direction. Wedges of these are quadrics.",
  statement: 'weight e0 + position',
  source: parkinPaper('(1.1)'),
  keywords: ['homogeneous', 'point'],
  traits: ['tied-to-model'],
  inputs: {
    position: vector([1, 0, 0], 'The Euclidean part x.'),
    weight: number(1, 'The coefficient of e0.'),
    model: host,
  },
  outputs: out('entity', 'The vector.'),
  handles: ({ position }) => [placeHandle('position', position)],
});

const overbar = defineNode({
  id: 'parkin.overbar',
  title: 'Over-bar',
  summary: 'Turns an element of one copy of homogeneous space into its twin in the other.',
  statement: 'bar(entity)',
  tex: String.raw`\overline E = S E \tilde S`,
  source: parkinPaper('(1.2) and (1.3)'),
  keywords: ['bar', 'conjugate'],
  traits: ['tied-to-model'],
  supersedes: 'entity',
  inputs: { entity: entity("Any multivector of Parkin's model.") },
  outputs: out('entity', 'Its twin.'),
});

const planes = defineNode({
  id: 'parkin.plane-pair',
  title: 'Plane pair',
  summary: 'Any two planes, as one 2-blade.',
  statement: '(normalA - distanceA e0) ^ bar(normalB - distanceB e0)',
  source: parkinPaper('table 2.11 and (5.4)'),
  traits: ['tied-to-model'],
  inputs: {
    normalA: direction([1, 0, 0], "The first plane's normal."),
    distanceA: number(0, 'Its distance from the origin.'),
    normalB: direction([0, 1, 0], "The second plane's normal."),
    distanceB: number(0, 'Its distance from the origin.'),
    model: host,
  },
  outputs: out('entity', 'The pair of planes.'),
  handles: ({ normalA, distanceA, normalB, distanceB }) => [
    ...planeHandles('normalA', normalA, 'distanceA', distanceA),
    ...planeHandles('normalB', normalB, 'distanceB', distanceB),
  ],
});

const twoBlade = defineNode({
  id: 'parkin.two-blade',
  title: '2-blade quadric',
  summary: 'The ruled quadric that four affine points make. It does not pass through them.',
  statement: '(e0 + a + bar(e0 + b)) ^ (e0 + c + bar(e0 + d))',
  source: parkinPaper('(5.1) and (5.5)'),
  keywords: ['ruled', 'four points'],
  traits: ['tied-to-model'],
  inputs: { ...fourPoints, model: host },
  outputs: out('entity', 'The quadric.'),
  handles: ({ a, b, c, d }) => cornerHandles({ a, b, c, d }),
});

const threeBlade = defineNode({
  id: 'parkin.three-blade',
  title: '3-blade intersection',
  summary: 'Where the three 2-blade quadrics of three pairs of points meet: in space, a twisted cubic.',
  statement: '(e0 + a + bar(e0 + b)) ^ (e0 + c + bar(e0 + d)) ^ (e0 + e + bar(e0 + f))',
  source: parkinPaper('(4.3)'),
  keywords: ['trivector', 'twisted cubic'],
  traits: ['tied-to-model'],
  inputs: { ...fourPoints, e: corner([-1, 0.5, 0]), f: corner([0.5, 0, -1]), model: host },
  outputs: out('entity', 'The intersection.'),
  handles: ({ a, b, c, d, e, f }) => cornerHandles({ a, b, c, d, e, f }),
});

export const parkinNodes: NodeFamily = {
  title: "Parkin's model",
  nodes: [
    inParkinModel(affine),
    overbar,
    inParkinModel(planes),
    inParkinModel(twoBlade, DEPENDENT),
    inParkinModel(threeBlade, DEPENDENT),
  ],
};
