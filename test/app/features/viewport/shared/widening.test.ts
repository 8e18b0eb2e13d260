import { describe, expect, it } from 'vitest';
import { HOME, project, viewOf } from '../../../../../app/features/viewport/shared/camera';
import { coarsened, magnificationOf } from '../../../../../app/features/viewport/shared/magnification';
import { widenedFor } from '../../../../../app/features/viewport/shared/widening';
import { addScaled, distance, type Vector } from '../../../../../engine/numeric/vector';
import { lociOf } from '../../../../../nodes/define/loci';

const view = viewOf(HOME, 800, 600);

describe('widening a view', () => {
  it('leaves it alone for a point that is in view', () => {
    expect(widenedFor(view, lociOf([1, 2, 3]))).toBeUndefined();
  });

  it.each<[string, Vector]>([
    ['beside the picture', [0, 40, 0]],
    ['behind the eye', addScaled(view.eye, view.forward, -5)],
  ])('takes in a point %s, and keeps what was seen', (_, point) => {
    const { center, radius } = widenedFor(view, lociOf(point))!;
    const { x, y, depth } = project(viewOf({ ...HOME, target: center, reach: radius }, 800, 600), point);
    expect(Math.min(x, y, 800 - x, 600 - y, depth)).toBeGreaterThan(0);
    expect(distance(center, HOME.target) + HOME.reach).toBeLessThanOrEqual(radius);
  });
});

describe('magnifying for an audience', () => {
  it('is greater on a projector than on a phone, and none in the editor', () => {
    expect(magnificationOf({ width: 1920, height: 1080 }, false)).toBe(1);
    expect(magnificationOf({ width: 360, height: 500 }, true)).toBe(1.25);
    expect(magnificationOf({ width: 1920, height: 1080 }, true)).toBe(2.25);
  });

  it('moves nothing in the picture', () => {
    const [fine, coarse] = [view, coarsened(view, 2)].map((seen) => project(seen, [1, 2, 3]));
    expect([2 * coarse.x, 2 * coarse.y]).toEqual([fine.x, fine.y]);
  });
});
