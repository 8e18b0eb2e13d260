/** A small graph of the plane, which draws quickly, with room between its nodes. */
export const SMALL_GRAPH = [
  { id: 'size', type: 'input.number', position: [0, 0], inputs: { value: 2 } },
  { id: 'disc', type: 'standard.sphere', position: [260, 0], inputs: { radius: { from: 'size' } } },
  { id: 'edge', type: 'standard.plane', position: [260, 260], inputs: { normal: [0, 1], distance: 1 } },
  {
    id: 'meet',
    type: 'meet.intersect',
    position: [560, 120],
    inputs: { entities: [{ from: 'disc' }, { from: 'edge' }] },
  },
];

/** Starting in the plane spares a test the compiling of the 3D shaders. */
export const FLAT_START = { query: '?example=plane-1-circle-inversion' };
