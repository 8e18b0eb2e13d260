import { symmetricEigen } from '../../numeric/eigen';
import { FINE_BOX, PLAIN_ANGLE, RESIDUAL_MARGIN, SMALLEST_BOX, SURE_CROSSING } from '../../numeric/tolerances';
import { addScaled, axisVector, cross, dot, norm, ORIGIN, scale, subtract, type Vector } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { PolynomialBatch } from '../../polynomial/polynomial-batch';
import { combine } from '../figures/round';
import { middleOfContact } from './contact-point';
import { gradientOf } from './deflation';
import { singularZeroNear } from './multiple-point';
import type { MultipleRoots } from './singular-set';

const MAX_STEPS = 150;
/** Steps that end this often at no crossing are lost in the rounding about a contact. */
const MOST_CHECKS = 3;
/** The second derivatives xx, xy, xz, yy, yz and zz, as the rows of a matrix. */
const HESSIAN_ROWS = [
  [0, 1, 2],
  [1, 3, 4],
  [2, 4, 5],
];

/** A point at which the surfaces cross. Where two do, `tangent` is the unit vector along ∇f × ∇g. */
export interface Transversal {
  readonly point: Vector;
  readonly tangent: Vector;
}

/** What one equation does near a point, divided by the most that its slope is within a short way. */
interface Jet {
  readonly value: number;
  readonly gradient: Vector;
  readonly hessian: readonly Vector[];
  /** How far the value may be off. */
  readonly noise: number;
}

/** One equation that must hold at a contact, with its slope. */
type Condition = Pick<Jet, 'value' | 'gradient' | 'noise'>;

/**
 * Two or more surfaces in space. As `MultipleRoots` it is where they meet without crossing: the first three, or the
 * only two, have dependent normals there. That is where they touch, or share more than they should.
 */
export class SurfaceSystem implements MultipleRoots {
  /** For each equation, its value and its three slopes. */
  readonly #first: PolynomialBatch;
  #second?: PolynomialBatch;

  constructor(
    readonly equations: readonly Polynomial[],
    readonly size: number,
  ) {
    this.#first = new PolynomialBatch(equations.flatMap((equation) => [equation, ...gradientOf(equation)]));
  }

  /** Newton's shortest steps, onto the curve of two surfaces or a point of three. Undefined unless they end where the surfaces cross. */
  crossingNear(start: Vector, steps: number): Transversal | undefined {
    let point = start;
    for (let step = 0, before = Infinity, checks = 0; step < steps && checks < MOST_CHECKS; step++) {
      const all = this.#first.at(point);
      const a = [all[1], all[2], all[3]];
      const b = [all[5], all[6], all[7]];
      const along = cross(a, b);
      const c = all.length > 8 ? [all[9], all[10], all[11]] : along;
      const volume = dot(along, c);
      const change = scale(
        addScaled(addScaled(scale(cross(b, c), all[0]), cross(c, a), all[4]), along, all[8] ?? 0),
        1 / volume,
      );
      const moved = norm(change);
      const reach = this.size + norm(point);
      if (!(moved < reach)) return undefined;
      point = subtract(point, change);
      const sine = Math.abs(volume) / (norm(a) * norm(b) * norm(c));
      const tangent = scale(along, 1 / norm(along));
      // Toward a contact the steps only halve, so a few never get this short.
      if (moved < SURE_CROSSING * sine * sine * reach && sine > PLAIN_ANGLE && all.length <= 12 && step < 4)
        return { point, tangent };
      const hasSettled = moved < SMALLEST_BOX * reach && (moved < before / 8 || moved >= before);
      if (hasSettled && ++checks && this.#crossesAt(point)) return { point, tangent };
      before = moved;
    }
    return undefined;
  }

  /** On all the surfaces, and farther from any contact than rounding could put it (Kantorovich's condition). */
  #crossesAt(point: Vector): boolean {
    const jets = this.#jetsAt(point);
    const noise = jets.slice(0, 3).reduce((sum, jet) => sum + jet.noise, 0);
    const minor = norm(this.#minorsOf(jets).map(({ value }) => value)) / this.size;
    const slack = (i: number): number => (i < 3 ? jets[i].noise : RESIDUAL_MARGIN * (jets[i].noise + noise / minor));
    return (
      jets.every(({ value }, i) => Math.abs(value) <= slack(i)) && minor ** 2 * this.size > 2 * RESIDUAL_MARGIN * noise
    );
  }

  misfit(point: Vector): number {
    return norm(this.#conditionsAt(point).map(({ value }) => value));
  }

  holds(point: Vector): boolean {
    const conditions = this.#conditionsAt(point);
    const noise = conditions.slice(0, this.equations.length).reduce((sum, condition) => sum + condition.noise, 0);
    return conditions.every((condition) => Math.abs(condition.value) <= RESIDUAL_MARGIN * (noise + condition.noise));
  }

  /**
   * By Levenberg and Marquardt's steps. No step goes much farther than the steepest direction asks for, unless that has
   * stopped helping, so they do not slide along a curve of contact.
   */
  nearest(start: Vector): Vector {
    let point = start;
    for (let step = 0, trust = 16, before = Infinity; step < MAX_STEPS; step++) {
      const conditions = this.#conditionsAt(point);
      const residual = conditions.map(({ value }) => value);
      const [misfit, noise] = [residual, conditions.map((condition) => condition.noise)].map(norm);
      const columns = [0, 1, 2].map((axis) => conditions.map(({ gradient }) => gradient[axis]));
      const isStuck = misfit > 0.8 * before;
      if (!(misfit > 0 && misfit < Infinity) || (isStuck && (misfit < noise / 1024 || trust > 1 / SMALLEST_BOX))) break;
      [trust, before] = [isStuck ? 4 * trust : trust, misfit];
      const damping = Math.max(Math.max(...columns.map(norm)) / trust, misfit / (this.size + norm(point)));
      point = symmetricEigen(columns.map((a) => columns.map((b) => dot(a, b)))).vectors.reduce((sum, axis) => {
        const image = conditions.map(({ gradient }) => dot(gradient, axis));
        return addScaled(sum, axis, -dot(image, residual) / (dot(image, image) + damping ** 2));
      }, point);
    }
    return point;
  }

  centred(start: Vector, blur: number): Vector {
    const { equations, size } = this;
    const middle = singularZeroNear(equations, start, blur, size) ?? middleOfContact(equations, start, blur, size);
    return this.holds(middle) ? middle : start;
  }

  #conditionsAt(point: Vector): Condition[] {
    const jets = this.#jetsAt(point);
    return [...jets, ...this.#minorsOf(jets)];
  }

  #jetsAt(point: Vector): Jet[] {
    this.#second ??= new PolynomialBatch(
      this.equations.flatMap((equation) =>
        gradientOf(equation).flatMap((slope, axis) => gradientOf(slope).slice(axis)),
      ),
    );
    const [first, second] = [this.#first.at(point), this.#second.at(point)];
    const around = point.map((value) => Math.abs(value) + this.size / 64);
    return this.equations.map((equation, i) => {
      const gradient = first.slice(4 * i + 1, 4 * i + 4);
      const bends = second.slice(6 * i, 6 * i + 6);
      const noise = equation.errorAt(around) + Number.EPSILON * equation.sizeAt(around);
      const weight =
        1 / (norm(gradient) + (norm(bends) * this.size) / 8 + (noise / (FINE_BOX * this.size) ** 2) * this.size);
      return {
        value: weight * first[4 * i],
        gradient: scale(gradient, weight),
        hessian: HESSIAN_ROWS.map((row) => row.map((entry) => weight * bends[entry])),
        noise: weight * noise,
      };
    });
  }

  /** The determinant of three normals. For two surfaces, each axis in turn is the third. */
  #minorsOf(jets: readonly Jet[]): Condition[] {
    const level = (axis: number): Jet => ({
      value: 0,
      gradient: axisVector(axis),
      hessian: [ORIGIN, ORIGIN, ORIGIN],
      noise: 0,
    });
    return (jets.length > 2 ? [jets[2]] : [0, 1, 2].map(level)).map((third) => {
      const three = [jets[0], jets[1], third];
      const cofactors = three.map((_, i) =>
        scale(cross(three[(i + 1) % 3].gradient, three[(i + 2) % 3].gradient), this.size),
      );
      return {
        value: dot(three[0].gradient, cofactors[0]),
        gradient: three.reduce((sum, { hessian }, i) => combine(hessian, cofactors[i], sum), ORIGIN),
        noise: 8 * (jets[0].noise + jets[1].noise + third.noise),
      };
    });
  }
}
