// Our side of each row is `build`, as a script calls it. No input is used twice, so nothing read from one is ever cached.
import { Multivector } from '../../engine/algebra/multivector';
import { ORIGIN_BLADE, PSEUDOSCALAR } from '../../engine/models/qcga/basis';
import { findModel } from '../../engine/models/registry';
import { unit } from '../../engine/numeric/vector';
import { findDefinition } from '../../nodes/families/catalogue';
import { build } from '../../nodes/library';
import { originalOf } from '../../nodes/library/public-values';
import { Ganja } from './ganja';
import { median, RANDOM_RANGE, seeded, sized } from './measure';

const ROUNDS = sized(31, 1);
const WARM_UP_MS = sized(400, 0);
/** The diagonal basis costs the peer a few digits. */
export const AGREEMENT = 1e-9;

const next = seeded(1);
const between = (low, high) => low + ((high - low) * next()) / RANDOM_RANGE;
const vector = (low, high, length = 3) => Array.from({ length }, () => between(low, high));

/** The same inputs as a node's `evaluate` receives them. */
const inner = (given) =>
  Array.isArray(given) ? given.map(inner) : (typeof given === 'object' && originalOf(given)) || given;
const received = (inputs) => Object.fromEntries(Object.entries(inputs).map(([name, given]) => [name, inner(given)]));

/** The two ways to run a node. */
function running(type, model) {
  const { evaluate } = findDefinition(type);
  return { ours: (inputs) => build(type, inputs), kernel: (inputs) => evaluate(inputs, model).out };
}

const randomCut = () => [
  build('quadric.ellipsoid', { center: vector(-2, 2), radii: vector(1, 4) }),
  build('standard.plane', { normal: unit(vector(-1, 1)), distance: between(-1, 1) }),
];

/** V X V⁻¹ one copy at a time, dropping the grades that only rounding reaches. The inverses are given. */
const sandwich = ({ x, factors, inverses }, grade) =>
  factors.reduce((sofar, factor, copy) => factor.Mul(sofar).Mul(inverses[copy]).Grade(grade), x);

export const ROWS = {
  'dcga-sandwich': (model = findModel('dcga-3d'), ganja = new Ganja(model)) => ({
    ...running('versor.apply', model),
    ganja,
    batch: 200,
    input: () => ({
      versor: build('versor.motor', {
        axis: vector(-1, 1),
        angle: between(6, 170),
        distance: between(-2, 2),
        center: vector(-2, 2),
      }),
      entity: build('cyclide.torus', { major: between(3, 5), minor: between(0.5, 2) }),
    }),
    translate({ versor, entity }) {
      const factors = versor.factors.map((factor) => ganja.from(factor));
      return { x: ganja.from(entity.multivector), factors, inverses: factors.map(({ Reverse }) => Reverse) };
    },
    peer: (input) => sandwich(input, 2),
  }),

  'tcga-inversion'(model = findModel('tcga-2d'), ganja = new Ganja(model)) {
    const keys = ['x^3', 'x^2*y', 'x*y^2', 'y^3', 'x^2', 'x*y', 'y^2', 'x', 'y', '1'];
    const circles = new WeakMap();
    return {
      ...running('transform.reflect', model),
      ganja,
      batch: 200,
      input() {
        const circle = { center: vector(-2, 2, 2), radius: between(1, 3) };
        const mirror = build('standard.sphere', { ...circle, model: model.id });
        circles.set(originalOf(mirror), circle);
        const terms = Object.fromEntries(keys.map((key) => [key, between(-2, 2)]));
        return { entity: build('extract.combination', { terms, model: model.id }), mirror };
      },
      translate({ entity, mirror }) {
        const [{ copies }, { center, radius }] = [model, circles.get(mirror)];
        const factors = copies.indices.map((copy) => ganja.from(copies.place(copies.cga.sphere(center, radius), copy)));
        // The sign makes the sandwich of an odd grade a reflection.
        const inverses = factors.map((factor) => ganja.Element.Scalar(-1 / radius ** 2).Mul(factor));
        return { x: ganja.from(entity.multivector), factors, inverses };
      },
      peer: (input) => sandwich(input, 3),
    };
  },

  'qcga-nine-points'(model = findModel('qcga-3d'), ganja = new Ganja(model)) {
    const [span, undual] = ['span.points', 'algebra.undual'].map((type) => running(type, model));
    const [fiveBlade, pseudoscalar] = [ganja.from(ORIGIN_BLADE), ganja.from(PSEUDOSCALAR)];
    return {
      ours: (inputs) => undual.ours({ entity: span.ours(inputs) }),
      kernel: (inputs) => undual.kernel({ entity: span.kernel(inputs) }),
      ganja,
      batch: 16,
      input: () => ({
        points: Array.from({ length: 9 }, () => build('point.embed', { position: vector(-3, 3), model: model.id })),
      }),
      translate: ({ points }) => points.map(({ multivector }) => ganja.from(multivector)),
      // I⁻¹ is −I, and moving the 5-blade past nine points takes that sign away.
      peer: (points) => points.reduce((product, point) => product.Wedge(point), fiveBlade).Mul(pseudoscalar),
    };
  },

  'dcga-point': (model = findModel('dcga-3d'), ganja = new Ganja(model), { Element } = ganja) => ({
    ganja,
    batch: 2000,
    input: () => ({ position: vector(-3, 3) }),
    ...running('point.embed', model),
    translate: ({ position }) => position,
    peer([x, y, z]) {
      const half = (x * x + y * y + z * z) / 2;
      const [plus, minus] = [half - 0.5, half + 0.5];
      return Element.Vector(x, y, z, plus, 0, 0, 0, 0, minus, 0).Wedge(
        Element.Vector(0, 0, 0, 0, x, y, z, plus, 0, minus),
      );
    },
  }),

  'dcga-wedge': (model = findModel('dcga-3d'), ganja = new Ganja(model)) => ({
    ganja,
    batch: 300,
    input: () => ({ entities: randomCut() }),
    ...running('meet.intersect', model),
    translate: ({ entities }) => entities.map(({ multivector }) => ganja.from(multivector)),
    peer: ([ellipsoid, plane]) => ellipsoid.Wedge(plane),
  }),

  'dcga-dual'(model = findModel('dcga-3d'), ganja = new Ganja(model)) {
    const inversePseudoscalar = ganja.from(model.dual(Multivector.scalar(model.algebra, 1)));
    return {
      ganja,
      batch: 300,
      input: () => ({ entity: build('meet.intersect', { entities: randomCut() }) }),
      ...running('algebra.dual', model),
      translate: ({ entity }) => ganja.from(entity.multivector),
      peer: (ellipse) => ellipse.Mul(inversePseudoscalar),
    };
  },
};

/** Microseconds for each input. The last answer is returned too, so that no call can be optimised away. */
function timed(work, inputs) {
  let answer;
  const start = performance.now();
  for (const input of inputs) answer = work(input);
  return { time: ((performance.now() - start) * 1000) / inputs.length, answer };
}

/** How far the two sides' answers are apart, at most, over some fresh inputs. */
export function disagreement({ ganja, input, translate, ours, peer }, samples = 10) {
  const differenceFor = (inputs) =>
    ganja.difference(originalOf(ours(inputs)).multivector, peer(translate(received(inputs))));
  return Math.max(...Array.from({ length: samples }, input).map(differenceFor));
}

export function kernelRow(name) {
  const row = ROWS[name]();
  const { ganja, batch, input, translate, ours, kernel, peer } = row;
  const check = (difference) => {
    if (!(difference < AGREEMENT)) throw new Error(`${name}: the answers differ by ${difference} of their size.`);
  };
  check(disagreement(row));

  const fresh = () => Array.from({ length: sized(batch, 2) }, input);
  const warmUp = (work, inputs) => {
    for (let spent = 0; spent < WARM_UP_MS;) spent += (timed(work, inputs()).time * batch) / 1000 + 2;
  };
  warmUp(ours, fresh);
  warmUp(kernel, () => fresh().map(received));
  const reused = fresh().map(received).map(translate);
  warmUp(peer, () => reused);

  const rounds = Array.from({ length: ROUNDS }, () => {
    const inputs = fresh();
    const [mine, theirs] = [timed(ours, inputs), timed(peer, inputs.map(received).map(translate))];
    check(ganja.difference(originalOf(mine.answer).multivector, theirs.answer));
    return { ours: mine.time, kernel: timed(kernel, fresh().map(received)).time, peer: theirs.time };
  });
  const medianOf = (side) => median(rounds.map((round) => round[side]));
  return { name, ours: medianOf('ours'), kernel: medianOf('kernel'), peer: medianOf('peer'), unit: 'µs' };
}
