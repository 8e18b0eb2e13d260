import { describe, expect, it } from 'vitest';
import {
  ContentBuilder,
  MAX_SURFACES,
  type SceneContent,
} from '../../../../../app/features/viewport/shared/scene-content';
import type { SceneItem } from '../../../../../app/state/scene-item';
import { Graph } from '../../../../../engine/document/graph';
import { emptyDocument, type GraphNode } from '../../../../../engine/document/types';
import { automaticOpacityOf } from '../../../../../engine/geometry/draw/opacity';
import type { Ball } from '../../../../../engine/geometry/figures/figure';
import { distance, type Vector } from '../../../../../engine/numeric/vector';
import { lociOf } from '../../../../../nodes/define/loci';
import { Evaluation } from '../../../../../nodes/runtime/evaluation';

function item(type: string, inputs: GraphNode['inputs']): SceneItem {
  const { outputs, error } = new Evaluation(
    new Graph({ ...emptyDocument(), nodes: [{ id: 'a', type, inputs }] }),
  ).result('a');
  if (!outputs) throw new Error(error);
  return { id: type, name: type, color: '#336699', loci: lociOf(outputs.out) };
}

const sphere = (center: Vector, radius: number): SceneItem => item('standard.sphere', { center, radius });
const plane = (normal: Vector, distance: number): SceneItem => item('standard.plane', { normal, distance });
const build = (...items: SceneItem[]): SceneContent => new ContentBuilder().build(items, true);
const clipOf = ({ surfaces }: SceneContent): Ball => surfaces.find(({ figure }) => figure.clipped)!.figure.ball;

describe('the clip ball', () => {
  it.each([0.001, 1, 1000])('lets a plane stand out a little beyond a sphere of radius %d', (radius) => {
    const ratio = clipOf(build(sphere([0, 0, 0], radius), plane([0, 0, 1], radius / 2))).radius / radius;
    expect(ratio).toBeGreaterThan(1.05);
    expect(ratio).toBeLessThan(1.6);
  });

  it('stays with a distant sphere when a plane and a line pass through both it and the origin', () => {
    const line = item('standard.line', { point: [0, 0, 0], direction: [1, 0, 0] });
    const { whole } = build(sphere([400, 0, 0], 2), plane([0, 0, 1], 0), line);
    expect(distance(whole!.center, [400, 0, 0])).toBeLessThan(0.01);
    expect(whole!.radius).toBeLessThan(4);
  });

  it.each([0, 0.002, 700])('shows a lone plane at a distance of %d, and the origin with it', (height) => {
    const { center, radius } = build(plane([0, 0, 1], height)).whole!;
    expect(distance(center, [0, 0, height])).toBeLessThan(radius / 2);
    expect(distance(center, [0, 0, 0])).toBeLessThan(radius / 2);
    expect(radius).toBeLessThan(height > 0 ? 5 * height : 10);
  });

  it('holds still while a slider moves a plane through a sphere, then grows without a jump to follow it', () => {
    const builder = new ContentBuilder();
    const contents = Array.from({ length: 81 }, (_, i) =>
      builder.build([sphere([0, 0, 0], 2), plane([0, 0, 1], i / 10)], i === 0),
    );
    const clips = contents.map(clipOf);
    expect(clips[20]).toEqual(clips[0]);
    expect(distance(clips[80].center, [0, 0, 8])).toBeLessThan(clips[80].radius);
    expect(Math.max(...clips.slice(1).map(({ radius }, i) => Math.abs(radius - clips[i].radius)))).toBeLessThan(0.1);
  });

  it('is centred on a cone, and does not chase a curve that an edit has made enormous', () => {
    const builder = new ContentBuilder();
    const cone = item('quadric.cone', { center: [1, 2, 3], radii: [1, 1, 1] });
    const circle = (radius: number): SceneItem =>
      item('standard.circle', { center: [1, 2, 3 + radius], normal: [0, 0, 1], radius });
    const first = clipOf(builder.build([cone, circle(2)], true));
    expect(distance(first.center, [1, 2, 3])).toBeLessThan(1e-9);
    expect(clipOf(builder.build([cone, circle(900)], false))).toEqual(first);
  });

  it('follows a point that is dragged along an unbounded surface', () => {
    const builder = new ContentBuilder();
    const cylinder = item('quadric.cylinder', { radii: [1, 1, 1] });
    const point = (z: number): SceneItem => item('point.embed', { position: [1, 0, z] });
    const far = 2 * clipOf(builder.build([cylinder, point(0)], true)).radius;
    const { center, radius } = clipOf(builder.build([cylinder, point(far)], false));
    expect(distance(center, [1, 0, far])).toBeLessThan(radius);
  });
});

describe('scene content', () => {
  it('has nothing to frame when nothing has real points, and passes on why', () => {
    const content = build({ id: 'cut', name: 'Section', color: '#000000', loci: [], remark: 'has no real points' });
    expect(content.whole).toBeUndefined();
    expect(content.notices).toEqual(['Section has no real points']);
  });

  it('makes planes clearer than other surfaces, unless told otherwise', () => {
    const { surfaces } = build(sphere([0, 0, 0], 1), plane([0, 0, 1], 0), { ...plane([1, 0, 0], 0), opacity: 1 });
    expect(surfaces[1].opacity).toBeLessThan(surfaces[0].opacity / 2);
    expect(surfaces[0].opacity).toBeLessThan(0.8);
    expect(surfaces[2].opacity).toBe(1);
  });

  it('has the opacity that the Opacity slider shows', () => {
    const nested = { ...sphere([0, 0, 0], 1), loci: [1, 2, 3].flatMap((radius) => sphere([0, 0, 0], radius).loci) };
    for (const one of [sphere([0, 0, 0], 1), plane([0, 0, 1], 3), item('quadric.cone', {}), nested])
      expect(automaticOpacityOf(one.loci)).toBe(build(one).surfaces[0].opacity);
    expect(automaticOpacityOf(item('standard.circle', {}).loci)).toBe(1);
  });

  it('cuts a long list short, says so, and still draws the other items', () => {
    const loci = Array.from({ length: 100 }, (_, i) => sphere([i, 0, 0], 1).loci).flat();
    const { surfaces, notices } = build({ id: 'list', name: 'Beads', color: '#ff0000', loci }, plane([0, 0, 1], 0));
    expect(surfaces).toHaveLength(MAX_SURFACES);
    expect(surfaces.filter(({ figure }) => figure.degree === 1)).toHaveLength(1);
    expect(notices).toEqual(['Beads is too much to draw: showing 63 of 100']);
  });
});

describe('a distant cylinder', () => {
  it.each(['quadric.cylinder', 'quadric.parabolic-cylinder'])(
    '%s is shown where it passes the other figures',
    (type) => {
      for (const center of [
        [400, 0, 0],
        [0, 400, 0],
        [0, 0, 400],
      ]) {
        const { whole } = build(item(type, { center }), sphere(center, 2));
        expect(distance(whole!.center, center)).toBeLessThan(0.01);
        expect(whole!.radius).toBeLessThan(4);
      }
    },
  );
});
