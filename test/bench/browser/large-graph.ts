import type { GraphNode } from '../../../engine/document/types';
import { seeded } from '../measure';

export const fileOf = (nodes: readonly GraphNode[]): string =>
  JSON.stringify({ format: 'cyclide-graph', version: 1, model: 'dcga-3d', nodes });

/**
 * Copies of a torus that a slider tilts and a plane cuts, five nodes and four wires to each, on a grid. The `seed` varies
 * the numbers, the places and which plane cuts which torus. Only the last section is shown in the picture.
 */
export function sections(count: number, seed: number): GraphNode[] {
  const next = seeded(seed + 1);
  const random = (below: number): number => next() % below;
  const copies = count / 5;
  const columns = Math.ceil(Math.sqrt(copies));
  return Array.from({ length: copies }, (_, copy): GraphNode[] => {
    const [left, top] = [700 * (copy % columns), 620 * Math.floor(copy / columns)];
    const node = (name: string, type: string, x: number, y: number, inputs: GraphNode['inputs']): GraphNode => ({
      id: `${name}-${copy}`,
      type,
      position: [left + x + random(20), top + y + random(20)],
      inputs,
      view: { visible: name === 'section' && copy === copies - 1 },
    });
    const from = (name: string, other = copy): { from: string } => ({ from: `${name}-${other}` });
    return [
      node('ring', 'cyclide.torus', 0, 0, { major: 3 + random(3), minor: 1 }),
      node('tilt', 'input.number', 0, 250, { value: random(90), min: -90, max: 90, step: 1 }),
      node('tilted', 'transform.rotate', 230, 0, { entity: from('ring'), axis: [0, 1, 0], angle: from('tilt') }),
      node('cut', 'standard.plane', 230, 320, { normal: [0, 0, 1], distance: random(10) / 20 }),
      node('section', 'meet.intersect', 460, 150, {
        entities: [from('tilted'), from('cut', copy - random(Math.min(copy + 1, 3)))],
      }),
    ];
  }).flat();
}
