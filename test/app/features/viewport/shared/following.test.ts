import { describe, expect, it } from 'vitest';
import { fitted, HOME, viewOf } from '../../../../../app/features/viewport/shared/camera';
import { ballBetween, misfitOf, shouldFollow } from '../../../../../app/features/viewport/shared/following';
import { isInView, namesOutOfView } from '../../../../../app/features/viewport/shared/out-of-view';
import { ContentBuilder } from '../../../../../app/features/viewport/shared/scene-content';
import { distance } from '../../../../../engine/numeric/vector';
import { lociOf } from '../../../../../nodes/define/loci';
import { circle, equation, line, plane, point, sphere, torus, valueOf } from '../../../../support/build';

const itemsOf = (calls) =>
  calls.map((call, i) => ({ id: `n${i}`, name: `n${i}`, color: '#336699', loci: lociOf(valueOf(call, '4cga-3d')) }));
const ballOf = ({ target, reach }) => ({ center: target, radius: reach });

/** A view that was fitted to the first figures, and what it makes of the second. */
function replacing(before, after, zoom = 1) {
  const builder = new ContentBuilder();
  const first = fitted(HOME, builder.build(itemsOf(before), true).whole);
  const camera = { ...first, reach: first.reach / zoom };
  const [view, items] = [viewOf(camera, 500, 700), itemsOf(after)];
  const content = builder.build(items, false);
  const { whole, sized, isClipped } = builder.survey(items);
  const frame = { ...ballOf(fitted(HOME, whole)), sized, isShown: !isClipped && isInView(view, whole) };
  const loci = items.flatMap((item) => item.loci);
  return {
    follows: (change) => shouldFollow(ballOf(camera), frame, change, loci),
    misfit: misfitOf(ballOf(camera), frame, ballOf(first)),
    unseen: namesOutOfView({ view, content }, items),
  };
}

const ROMAN = equation('x^2y^2 + y^2z^2 + z^2x^2 = xyz');
const CAYLEY = equation('x^2 + y^2 + z^2 + x^2z - y^2z = 1');
const cylinder = (a) => equation('x^2 + y^2 = a^2', { a });
const ball = (radius, x = 0) => sphere([x, 0, 0], radius);

describe('a view that nobody has placed', () => {
  it.each([
    ['a cubic in place of a small quartic', ROMAN, CAYLEY],
    ['a hyperboloid in its place', ROMAN, equation('x^2 + y^2 - z^2 = 9')],
    ['a wider cylinder', cylinder(1), cylinder(3)],
    ['a larger torus', torus(4, 1), torus(5, 3)],
    ['a figure that has become a speck', ball(100), ball(1)],
    ['a figure that has gone far away', ball(1), ball(1, 500)],
  ])('follows %s, which a placed view reports', (_, before, after) => {
    const { follows, misfit } = replacing([before], [after]);
    expect([follows('edited'), follows('slid')]).toEqual([true, true]);
    expect(misfit).toBeDefined();
  });

  it.each([ROMAN, CAYLEY, cylinder(0.01), torus(500, 3), plane([1, 2, 2], 7), point([1, 2, 3]), ball(1, 900)])(
    'rests once it has framed a figure (%#)',
    (figure) => {
      const { follows, misfit, unseen } = replacing([figure], [figure]);
      expect([follows('edited'), misfit, unseen]).toEqual([false, undefined, []]);
    },
  );

  it.each([1.2, 2.2])('lets a radius be seen to go from 2 to %d', (radius) =>
    expect(replacing([ball(2)], [ball(radius)]).follows('slid')).toBe(false),
  );

  it('goes after a moving figure only if no other is well seen', () => {
    expect(replacing([cylinder(1)], [cylinder(3)]).follows('still moving')).toBe(true);
    expect(replacing([ball(2), ball(1)], [ball(2), ball(9)]).follows('still moving')).toBe(false);
  });

  it('leaves a figure that is dragged toward infinity, but not one that is typed large', () => {
    const { follows, misfit } = replacing([ball(2), ball(1)], [ball(2), ball(900)]);
    expect([follows('slid'), follows('edited'), misfit]).toEqual([false, true, 'Part of the scene is cut off']);
  });

  it('does not close in under a handle', () =>
    expect(replacing([ball(2)], [ball(0.2)]).follows('moved by a handle')).toBe(false));

  it('keeps what it saw in sight while it widens', () => {
    const [from, to] = [ballOf({ target: [0, 0, 0], reach: 1 }), ballOf({ target: [400, 0, 0], reach: 500 })];
    for (const share of [0.1, 0.5, 0.9]) {
      const { center, radius } = ballBetween(from, to, share);
      expect(distance(center, from.center) + from.radius).toBeLessThan(radius);
    }
  });
});

describe('a placed view', () => {
  it('finds no fault with a close-up', () => {
    const { misfit, unseen } = replacing([torus(4, 1)], [torus(4, 1.1)], 2);
    expect([misfit, unseen]).toEqual([undefined, []]);
  });

  it('reports a surface that its clip ball cuts to pieces, though the view is wide enough', () =>
    expect(replacing([ROMAN], [CAYLEY], 0.1).misfit).toBe('Part of the scene is cut off'));

  it.each([
    ['a sphere', sphere([0, 90, 0], 1), false],
    ['a point', point([0, 0, 90]), false],
    ['a circle round the whole view', circle([0, 0, 0], [0.73, 0.46, 0.5], 90), false],
    ['a cylinder that is clipped away', cylinder(40), false],
    ['a thin cylinder', cylinder(0.001), true],
    ['a tiny sphere', ball(0.001), true],
    ['a line with both ends outside', line([0, 0, 0], [0, 1, 1]), true],
  ])('knows whether it shows %s', (_, figure, isSeen) =>
    expect(replacing([ball(2), ball(1)], [ball(2), figure], 1.5).unseen).toEqual(isSeen ? [] : ['n1']),
  );
});
