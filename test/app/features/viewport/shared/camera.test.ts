import { describe, expect, it } from 'vitest';
import {
  fitted,
  HOME,
  orbited,
  panned,
  project,
  viewOf,
  zoomed,
} from '../../../../../app/features/viewport/shared/camera';
import { addScaled, unit } from '../../../../../engine/numeric/vector';

const home = viewOf(HOME, 800, 600);

describe('the camera', () => {
  it('starts with z up, y to the right and x toward the lower left', () => {
    const [x, y, z] = [project(home, [1, 0, 0]), project(home, [0, 1, 0]), project(home, [0, 0, 1])];
    expect(z.x).toBeCloseTo(400);
    expect(z.y).toBeLessThan(300);
    expect(y.x).toBeGreaterThan(400);
    expect(x.x).toBeLessThan(400);
    expect(x.y).toBeGreaterThan(300);
  });

  it.each([0.001, 1, 1000])('fits a distant ball of radius %d into a tall or a wide picture', (radius) => {
    const center = [400, -30, 7];
    for (const [width, height] of [
      [300, 900],
      [900, 300],
    ]) {
      const view = viewOf(fitted(HOME, { center, radius }), width, height);
      const offsets = Array.from({ length: 2000 }, (_, i) => {
        const point = project(
          view,
          addScaled(center, unit([Math.cos(i), Math.sin(i), Math.sin(i * 0.37) * 2]), radius),
        );
        return Math.hypot(point.x - width / 2, point.y - height / 2);
      });
      expect(Math.max(...offsets)).toBeLessThan(150);
      expect(Math.max(...offsets)).toBeGreaterThan(110);
    }
  });

  it('pans the scene by exactly the drag', () => {
    const point = project(viewOf(panned(home, 30, -12), 800, 600), [0, 0, 0]);
    expect([point.x, point.y]).toEqual([expect.closeTo(430), expect.closeTo(288)]);
  });

  it('zooms about the pointer', () => {
    const point = addScaled(addScaled(HOME.target, home.right, 2), home.up, -1);
    const { x, y } = project(home, point);
    const after = viewOf(zoomed(home, 3, x, y), 800, 600);
    expect(after.distance).toBeCloseTo(home.distance / 3);
    expect(project(after, point)).toMatchObject({ x: expect.closeTo(x), y: expect.closeTo(y) });
  });

  it('stops at the pole instead of turning over', () => {
    expect(viewOf(orbited(home, 0, 5000), 800, 600).forward[2]).toBeCloseTo(-1);
  });

  it('stays finite however far it zooms', () => {
    for (const factor of [0, Infinity]) {
      expect(viewOf(zoomed(home, factor, 1, 1), 800, 600).eye.every(Number.isFinite)).toBe(true);
    }
  });
});
