import { CyclideError } from '../../engine/error';
import { distance } from '../../engine/numeric/vector';
import { defineNode } from '../../nodes/define/definition';
import { placeHandle } from '../../nodes/define/handles';
import { model, out, vector } from '../../nodes/define/sockets';

export const bisector = defineNode({
  id: 'standard.bisector',
  title: 'Bisector',
  summary: 'The plane halfway between two positions.',
  statement: 'plane(n, n|(a + b)/2); n = (b - a) / sqrt((b - a)|(b - a))',
  inputs: { a: vector([0, 0, 0], 'One position.'), b: vector([2, 0, 0], 'The other.'), model: model() },
  outputs: out('entity', 'The plane.'),
  handles: ({ a, b }) => [placeHandle('a', a), placeHandle('b', b)],
  check: ({ a, b }) => {
    if (!distance(a, b)) throw new CyclideError('a and b coincide, so no one plane is between them. Move one.');
  },
});
