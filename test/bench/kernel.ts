// Our side of each row is a node's own `evaluate`. No input is used twice, so nothing read from one is ever cached.
import { Multivector } from '../../engine/algebra/multivector';
import { ORIGIN_BLADE, PSEUDOSCALAR } from '../../engine/models/qcga/basis';
import { findModel } from '../../engine/models/registry';
import { unit } from '../../engine/numeric/vector';
import { termsFrom } from '../../engine/text/term';
import { findDefinition } from '../../nodes/families/catalogue';
import { Meter } from '../../nodes/runtime/budget/meter';
import { Ganja } from './ganja';
import { median, RANDOM_RANGE, seeded } from './measure';

const ROUNDS = 31;
const WARM_UP_MS = 400;
/** The diagonal basis costs the peer a few digits. */
export const AGREEMENT = 1e-9;

const next = seeded(1);
const between = (low, high) => low + ((high - low) * next()) / RANDOM_RANGE;
const vector = (low, high, length = 3) => Array.from({ length }, () => between(low, high));

function nodeOf(type, model) {
  const { evaluate } = findDefinition(type);
  const meter = new Meter({ items: Infinity, work: Infinity });
  return (inputs) => evaluate(inputs, model, meter).out;
}

const randomCut = (model) => [
  nodeOf('quadric.ellipsoid', model)({ center: vector(-2, 2), radii: vector(1, 4) }),
  model.plane(unit(vector(-1, 1)), between(-1, 1)),
];

/** V X V⁻¹ one copy at a time, dropping the grades that only rounding reaches. The inverses are given. */
const sandwich = ({ x, factors, inverses }, grade) =>
  factors.reduce((sofar, factor, copy) => factor.Mul(sofar).Mul(inverses[copy]).Grade(grade), x);

export const ROWS = {
  'dcga-sandwich': (model = findModel('dcga-3d'), ganja = new Ganja(model)) => ({
    ganja,
    batch: 200,
    input: () => ({
      versor: model.motor(unit(vector(-1, 1)), between(0.1, 3), between(-2, 2), vector(-2, 2)),
      entity: nodeOf('cyclide.torus', model)({ major: between(3, 5), minor: between(0.5, 2) }),
    }),
    ours: nodeOf('versor.apply', model),
    translate({ versor, entity }) {
      const factors = versor.factors.map((factor) => ganja.from(factor));
      return { x: ganja.from(entity.multivector), factors, inverses: factors.map(({ Reverse }) => Reverse) };
    },
    peer: (input) => sandwich(input, 2),
  }),

  'tcga-inversion': (model = findModel('tcga-2d'), ganja = new Ganja(model)) => ({
    ganja,
    batch: 200,
    input() {
      const [center, radius] = [vector(-2, 2, 2), between(1, 3)];
      const keys = ['x^3', 'x^2*y', 'x*y^2', 'y^3', 'x^2', 'x*y', 'y^2', 'x', 'y', '1'];
      const entity = model.fromTerms(termsFrom(Object.fromEntries(keys.map((key) => [key, between(-2, 2)]))));
      return { entity, mirror: model.sphere(center, radius), center, radius };
    },
    ours: nodeOf('transform.reflect', model),
    translate({ entity, center, radius }) {
      const { copies } = model;
      const factors = copies.indices.map((copy) => ganja.from(copies.place(copies.cga.sphere(center, radius), copy)));
      // The sign makes the sandwich of an odd grade a reflection.
      const inverses = factors.map((factor) => ganja.Element.Scalar(-1 / radius ** 2).Mul(factor));
      return { x: ganja.from(entity.multivector), factors, inverses };
    },
    peer: (input) => sandwich(input, 3),
  }),

  'qcga-nine-points'(model = findModel('qcga-3d'), ganja = new Ganja(model)) {
    const span = nodeOf('span.points', model);
    const [fiveBlade, pseudoscalar] = [ganja.from(ORIGIN_BLADE), ganja.from(PSEUDOSCALAR)];
    return {
      ganja,
      batch: 16,
      input: () => ({ points: Array.from({ length: 9 }, () => model.point(vector(-3, 3))), flat: false }),
      ours: span,
      answer: ({ ipns }) => ipns,
      translate: ({ points }) => points.map(({ multivector }) => ganja.from(multivector)),
      // I⁻¹ is −I, and moving the 5-blade past nine points takes that sign away.
      peer: (points) => points.reduce((product, point) => product.Wedge(point), fiveBlade).Mul(pseudoscalar),
    };
  },

  'dcga-point': (model = findModel('dcga-3d'), ganja = new Ganja(model), { Element } = ganja) => ({
    ganja,
    batch: 2000,
    input: () => ({ position: vector(-3, 3) }),
    ours: nodeOf('point.embed', model),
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
    input: () => ({ entities: randomCut(model) }),
    ours: nodeOf('meet.intersect', model),
    translate: ({ entities }) => entities.map(({ multivector }) => ganja.from(multivector)),
    peer: ([ellipsoid, plane]) => ellipsoid.Wedge(plane),
  }),

  'dcga-dual'(model = findModel('dcga-3d'), ganja = new Ganja(model)) {
    const inversePseudoscalar = ganja.from(model.dual(Multivector.scalar(model.algebra, 1)));
    return {
      ganja,
      batch: 300,
      input: () => ({ entity: model.intersect(randomCut(model)) }),
      ours: nodeOf('algebra.dual', model),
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

const workOf =
  ({ ours, answer = ({ multivector }) => multivector }) =>
  (inputs) =>
    answer(ours(inputs));

/** How far the two sides' answers are apart, at most, over some fresh inputs. */
export function disagreement(row, samples = 10) {
  const { ganja, input, translate, peer } = row;
  const inputs = Array.from({ length: samples }, input);
  return Math.max(...inputs.map((sample) => ganja.difference(workOf(row)(sample), peer(translate(sample)))));
}

function compare(name, row) {
  const { ganja, batch, input, translate, peer } = row;
  const work = workOf(row);
  const check = (difference) => {
    if (!(difference < AGREEMENT)) throw new Error(`${name}: the answers differ by ${difference} of their size.`);
  };
  check(disagreement(row));

  const fresh = () => Array.from({ length: batch }, input);
  for (let spent = 0; spent < WARM_UP_MS;) spent += (timed(work, fresh()).time * batch) / 1000 + 2;
  const reused = fresh().map(translate);
  for (let spent = 0; spent < WARM_UP_MS;) spent += (timed(peer, reused).time * batch) / 1000 + 2;

  const rounds = Array.from({ length: ROUNDS }, () => {
    const inputs = fresh();
    const [mine, theirs] = [timed(work, inputs), timed(peer, inputs.map(translate))];
    check(ganja.difference(mine.answer, theirs.answer));
    return { ours: mine.time, peer: theirs.time };
  });
  return {
    name,
    ours: median(rounds.map(({ ours }) => ours)),
    peer: median(rounds.map(({ peer }) => peer)),
    unit: 'µs',
  };
}

export const kernelRow = (name) => compare(name, ROWS[name]());
