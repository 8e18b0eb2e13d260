import { describe, expect, it } from 'vitest';
import { HOME, project, viewOf } from '../../../../../app/features/viewport/shared/camera';
import { coarsened, magnificationOf } from '../../../../../app/features/viewport/shared/magnification';

const view = viewOf(HOME, 800, 600);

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
