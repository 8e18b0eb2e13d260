import { DEFAULT_OUTPUT } from '../../../engine/document/types';
import type { Locus } from '../../../engine/geometry/figures/locus';
import { componentsOf, hasComponents } from '../../../engine/models/components';
import { Entity } from '../../../engine/models/shared/entity';
import { distance } from '../../../engine/numeric/vector';
import type { ReactiveGraph } from '../../state/graph/reactive-graph';
import type { SceneItem } from '../../state/scene-item';
import { channelsOf } from './shared/palette';

/** Of one surface. Many together are each clearer, so that the curve that they share still shows. */
const OPACITY = 0.4;

const COMPONENT_COLORS = ['#e6b422', '#009e73', '#9a7fe0'];

const known = new WeakMap<Entity, readonly Locus[]>();

/** The node's entity, if that is one intersection. */
export function intersectionAt(open: ReactiveGraph, id: string): Entity | undefined {
  const value = open.node(id) && open.result(id).outputs?.[DEFAULT_OUTPUT];
  return value instanceof Entity && hasComponents(value) ? value : undefined;
}

export function componentLoci(intersection: Entity): readonly Locus[] {
  if (!known.has(intersection)) known.set(intersection, componentsOf(intersection));
  return known.get(intersection)!;
}

/** The colour that is least like any in the scene, so that the intersection stands out on its components. */
function freeColor(scene: readonly SceneItem[]): string {
  const used = [...new Set(scene.map(({ color }) => color))].map(channelsOf);
  const clearance = (hex: string): number => Math.min(...used.map((color) => distance(color, channelsOf(hex))));
  return COMPONENT_COLORS.reduce((best, hex) => (clearance(hex) > clearance(best) ? hex : best));
}

/** Components as an item that stands for their intersection's node. */
export function componentItem(
  id: string,
  name: string,
  loci: readonly Locus[],
  scene: readonly SceneItem[],
): SceneItem {
  const color = freeColor(scene);
  const title = `${loci.length > 1 ? 'components' : 'a component'} of ${name}`;
  return { id, name: title, color, opacity: OPACITY / loci.length ** 0.7, loci, incidental: true };
}
