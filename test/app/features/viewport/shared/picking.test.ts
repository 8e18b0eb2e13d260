import { describe, expect, it } from 'vitest';
import { AXIS_VIEWS, axisViewOf, opposite } from '../../../../../app/features/viewport/shared/axis-views';
import { HOME, project, rayThrough, viewOf } from '../../../../../app/features/viewport/shared/camera';
import { nameTags } from '../../../../../app/features/viewport/shared/name-tags';
import { idsAt } from '../../../../../app/features/viewport/shared/picking';
import { cameraToSave, restoredCamera } from '../../../../../app/features/viewport/shared/saved-camera';
import { ContentBuilder } from '../../../../../app/features/viewport/shared/scene-content';
import { withProfiles } from '../../../../../app/features/viewport/space/profiles';
import { cross, norm, subtract } from '../../../../../engine/numeric/vector';
import { lociOf } from '../../../../../nodes/define/loci';
import { circle, equation, line, plane, point, sphere, torus, valueOf } from '../../../../support/build';

const TOP = { ...HOME, ...AXIS_VIEWS.top, orthographic: true };

function sightOf(calls: Record<string, unknown>, camera = TOP, opacity?: number) {
  const items = Object.entries(calls).map(([id, call]) => ({
    id,
    name: id,
    color: '#336699',
    opacity,
    loci: lociOf(valueOf(call)),
  }));
  const content = new ContentBuilder().build(items, true);
  const view = viewOf(camera, 800, 600, content.whole);
  return { view, content: withProfiles(content, view) };
}

function idsOn(drawnView, at): string[] {
  const { x, y } = project(drawnView.view, at);
  return idsAt(drawnView, x, y);
}

describe('a click', () => {
  const scene = {
    floor: plane([0, 0, 1], -2),
    ring: torus(4, 1),
    hoop: circle([0, 0, -1.5], [0, 0, 1], 4),
    dot: point([4, 0, -1.5]),
  };

  it('finds points, then curves, then surfaces from the front', () => {
    const drawnView = sightOf(scene);
    expect(idsOn(drawnView, [4, 0, 0])).toEqual(['dot', 'hoop', 'ring', 'floor']);
    expect(idsOn(drawnView, [0, 4.9, 0])).toEqual(['ring', 'floor']);
    expect(idsOn(drawnView, [0, 2.9, 0])).toEqual(['floor']);
    expect(idsOn(drawnView, [7.9, 0, 0])).toEqual([]);
  });

  it('finds nothing behind a solid surface', () => expect(idsOn(sightOf(scene, TOP, 1), [4, 0, 0])).toEqual(['ring']));

  it('finds a doubled surface, where the sign never changes', () =>
    expect(idsOn(sightOf({ twice: equation('(x^2 + y^2 + z^2 - 4)^2 = 0') }, HOME), [0.3, 0.2, 0])).toEqual(['twice']));

  it('finds a line that runs on behind the eye', () =>
    expect(idsOn(sightOf({ rail: line([0, 0, 0], [1, 0, 0]) }, { ...HOME, reach: 0.1 }), [0.05, 0, 0])).toEqual([
      'rail',
    ]));

  it('finds a cylinder and a plane that are seen edge on', () => {
    const drawnView = sightOf({ tube: equation('x^2 + y^2 = 4'), wall: plane([1, 0, 0], 1) });
    expect(
      [
        [0, 2, 0],
        [1, 0, 0],
        [0, 0, 0],
      ].map((at) => idsOn(drawnView, at)),
    ).toEqual([['tube'], ['wall'], []]);
  });
});

it('each entity in view gets a name on it, clear of the others', () => {
  const drawnView = sightOf(
    {
      a: sphere([0, 0, 0], 2),
      b: sphere([0, 0, 0], 2.1),
      c: circle([0, 0, 0], [0, 0, 1], 3),
      d: point([1, 1, 1]),
      away: point([0, 90, 0]),
    },
    HOME,
  );
  const tags = nameTags(drawnView);
  expect(tags.map(({ item }) => item.id).sort()).toEqual(['a', 'b', 'c', 'd']);
  for (const { item, x, y } of tags) {
    expect(idsAt(drawnView, x, y)).toContain(item.id);
    expect(tags.filter((other) => Math.abs(other.x - x) < 30 && Math.abs(other.y - y) < 20)).toHaveLength(1);
  }
});

describe('cameras', () => {
  it.each([false, true])('send the ray of a point’s pixel through it (orthographic: %s)', (orthographic) => {
    const view = viewOf({ ...HOME, orthographic }, 800, 600, { center: [0, 0, 0], radius: 50 });
    const { x, y } = project(view, [1, -2, 3]);
    const { origin, direction } = rayThrough(view, x, y);
    expect(norm(cross(subtract([1, -2, 3], origin), direction))).toBeLessThan(1e-9);
  });

  it('keep the whole scene in front of an orthographic eye, at the same scale', () => {
    const [plain, standing] = [undefined, { center: [0, 0, 0], radius: 4 }].map((scene) =>
      viewOf({ ...TOP, reach: 0.2 }, 800, 600, scene),
    );
    expect(project(standing, [0.1, 0, 4]).depth).toBeGreaterThan(0.1);
    expect(project(standing, [0.1, 0, 4]).x).toBeCloseTo(project(plain, [0.1, 0, 0]).x);
  });

  it('know each axis view and its opposite after a save', () => {
    const saved = (bearing) => axisViewOf(restoredCamera(cameraToSave({ ...HOME, ...bearing })));
    expect(Object.values(AXIS_VIEWS).map(saved)).toEqual(Object.keys(AXIS_VIEWS));
    expect(Object.values(AXIS_VIEWS).map(opposite).map(saved)).toEqual([
      'left',
      'front',
      'bottom',
      'right',
      'back',
      'top',
    ]);
  });
});
