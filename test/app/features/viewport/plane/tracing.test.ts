import { expect, it } from 'vitest';
import { frameOf } from '../../../../../app/features/viewport/plane/plane-framing';
import { MAX_LOCI, planeSceneOf } from '../../../../../app/features/viewport/plane/plane-scene';
import { Tracer } from '../../../../../app/features/viewport/plane/tracing';
import type { Ball } from '../../../../../engine/geometry/figures/figure';
import type { Locus } from '../../../../../engine/geometry/figures/locus';
import { expandEquation } from '../../../../../engine/language/domains/equation-values';
import { findModel } from '../../../../../engine/models/registry';

const curve = (equation: string): Locus =>
  findModel('tcga-2d')!.fromPolynomial(expandEquation(equation, new Map(), 2)).locus;
const ball = (x: number, radius: number): Ball => ({ center: [x, 0, 0], radius });

it('uses a trace again for a small move, and not for a large one', () => {
  const locus = curve('y = x^3');
  const isKept = (next: Ball): boolean => {
    const tracer = new Tracer();
    return tracer.trace([locus], ball(0, 4)).figures.get(locus) === tracer.trace([locus], next).figures.get(locus);
  };
  expect([ball(1, 4), ball(0, 3), ball(3, 4), ball(0, 1), ball(0, 8)].map(isKept)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

it('spreads slow traces over frames, and shows the old ones meanwhile', () => {
  let clock = 0;
  const tracer = new Tracer(() => (clock += 20));
  const loci = ['y = x^2', 'y = x^3', 'x y = 1'].map(curve);
  expect(tracer.trace(loci, ball(0, 4)).complete).toBe(true);
  const frames = loci.map(() => tracer.trace(loci, ball(0, 40)));
  expect(frames.map(({ complete, figures }) => [complete, figures.size])).toEqual([
    [false, 3],
    [false, 3],
    [true, 3],
  ]);
});

it('frames an ellipse by its box, and the folium close around its loop', () => {
  const box = frameOf([curve('(x - 50)^2 / 16 + y^2 = 1')])!;
  [...box.low, ...box.high].forEach((value, i) => expect(value).toBeCloseTo([46, -1, 54, 1][i], 1));
  const { low, high } = frameOf([curve('x^3 + y^3 = 3 x y')])!;
  expect(Math.max(...low)).toBeLessThan(0);
  expect(Math.min(...high)).toBeGreaterThan(Math.cbrt(4));
  expect(high[0] - low[0]).toBeLessThan(12);
});

it('cuts only the long list, and says so', () => {
  const locus = curve('y = x');
  const item = (name: string, count: number): Parameters<typeof planeSceneOf>[0][0] => ({
    id: name,
    name,
    color: '#000000',
    loci: Array(count).fill(locus),
  });
  const { items, notices } = planeSceneOf([item('Long', 9000), item('Short', 10)]);
  expect(items.map(({ loci }) => loci.length)).toEqual([MAX_LOCI - 10, 10]);
  expect(notices).toEqual([`Long is too much to draw: showing ${MAX_LOCI - 10} of 9000`]);
});
