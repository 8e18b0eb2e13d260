import { Algebra } from '../../algebra/algebra';
import { gradeOf, vectorsOf, type Blade } from '../../algebra/blades';
import { Multivector } from '../../algebra/multivector';
import { geometric, inner, wedge } from '../../algebra/products';
import { CyclideError } from '../../error';
import { lineOrientation, planeOrientation, sphereOrientation } from '../../geometry/figures/orientation';
import { addScaled, dot, norm, scale, subtract, type Vector } from '../../numeric/vector';
import { powersOf, type Powers } from '../../polynomial/monomials';
import { asBlades, BladeEntity, type HeldEntity, type Versor } from '../shared/entity';
import { FactoredVersor } from '../shared/factored-versor';
import { screwFlow } from '../shared/flow';
import type { Model } from '../shared/model';
import { NoBlade } from '../shared/no-blade';
import { lacking } from '../shared/operations';
import { QuadricModel, type Probe } from '../shared/quadric-model';
import { termDegree, type Term } from '../shared/terms';
import { threeBladeOf } from './blades';
import { PARKIN_HELP, parkinStatements } from './description';

const instances = new Map<number, ParkinModel>();

export function parkin(dimension: number): ParkinModel {
  if (!instances.has(dimension)) instances.set(dimension, new ParkinModel(dimension));
  return instances.get(dimension)!;
}

/** Parkin's model: quadrics as bivectors over two copies of homogeneous space. Numbers in brackets are his equations. */
export class ParkinModel extends QuadricModel implements Model {
  readonly id: string;
  readonly name = "Parkin's model";
  readonly title: string;
  readonly holds = `${this.dimension === 2 ? 'conics' : 'quadrics'}, as bivectors`;
  readonly statements = parkinStatements(this.dimension);
  readonly help = PARKIN_HELP;
  readonly algebra: Algebra;
  /** (1.4): the test point is p ∧ p̄. */
  protected readonly probes: readonly Probe[];
  /** The number of vectors in each copy. */
  readonly #width: number;

  constructor(dimension: number) {
    super(dimension);
    this.#width = dimension + 1;
    this.id = `parkin-${dimension}d`;
    this.title = `Parkin, G(${2 * this.#width},0)`;
    this.algebra = new Algebra(Array.from({ length: 2 * this.#width }, (_, i) => ({ name: `e${i}`, square: 1 })));
    const indices = vectorsOf((1 << this.#width) - 1);
    this.probes = indices.flatMap((i) =>
      indices.map((j) => ({ blade: this.#blade(i, j), factor: 1, powers: powersOf(i - 1, j - 1) })),
    );
  }

  /** weight e0 + x: an affine point, or with weight 0 a direction. */
  vector(euclidean: Vector, weight = 0): Multivector {
    return Multivector.of(
      this.algebra,
      [weight, ...euclidean].map((value, i) => [1 << i, value]),
    );
  }

  /** S X ~S, (1.2) and (1.3), one factor of S at a time. */
  overbar(x: Multivector): Multivector {
    return vectorsOf((1 << this.#width) - 1).reduce((image, i) => {
      const factor = Multivector.of(this.algebra, [
        [0, 1],
        [this.#blade(i, i), -1],
      ]);
      return geometric(geometric(factor, image), factor.reversed()).scaled(0.5).pruned();
    }, x);
  }

  /** u ∧ v̄, the pair of planes on which p·u or p·v is zero, (5.4). */
  pair(u: Multivector, v: Multivector): Multivector {
    return wedge(u, this.overbar(v));
  }

  override point(position: Vector): BladeEntity {
    return this.sphere(position, 0);
  }

  /** Table 2.11, as are the plane and the line. */
  sphere(center: Vector, radius: number): BladeEntity {
    const sphere = this.#canonical(this.#omega(), scale(center, -2), [dot(center, center), -radius * radius]);
    return sphere.oriented(sphereOrientation(center, radius));
  }

  plane(normal: Vector, distance: number): BladeEntity {
    return this.#canonical(Multivector.of(this.algebra, []), normal, [-distance]).oriented(planeOrientation(normal));
  }

  line(point: Vector, direction: Vector): BladeEntity {
    const foot = addScaled(point, direction, -dot(point, direction));
    const along = this.vector(direction);
    const line = this.#canonical(this.#omega().plus(this.pair(along, along), -1), scale(foot, -2), [dot(foot, foot)]);
    return line.oriented(lineOrientation(direction));
  }

  circle(center: Vector, _: Vector, radius: number): BladeEntity {
    if (this.dimension === 3) throw lacking(this, 'circle in space');
    return this.sphere(center, radius);
  }

  /** (1.7), with the sign that gives the coefficient of the usual equation. */
  reciprocal(term: Term): BladeEntity {
    if (term.radial || termDegree(term) > 2 || term.powers[2] > 2 * (this.dimension - 2)) throw this.missing(term);
    const blades = this.probes.filter(({ powers }) => powers.every((power, axis) => power === term.powers[axis]));
    return new BladeEntity(
      this,
      Multivector.of(
        this.algebra,
        blades.map(({ blade }) => [blade, -1]),
      ),
    );
  }

  distance(a: Vector, b: Vector): number {
    return Math.sqrt(
      Math.abs(inner(this.testPoint(subtract(b, a)), this.point(scale(a, 0)).multivector).coefficient(0)),
    );
  }

  intersect(entities: readonly BladeEntity[]): BladeEntity {
    const product = entities.length === 1 ? entities[0].ipns : threeBladeOf(entities.map(({ ipns }) => ipns));
    if (product) return new BladeEntity(this, product);
    throw new NoBlade('Its only intersection is the 3-blade a∧b∧c, of the three 2-blades a∧b, a∧c and b∧c.');
  }

  /** The part of the translation formula that is linear in the step. */
  derivative(entity: BladeEntity, direction: Vector): BladeEntity {
    const [first, second] = this.#shears(direction).map((shear) => shear(entity.ipns));
    return this.#inFormOf(entity, first.plus(second));
  }

  /** (6.15), factored into one shear for each copy, which serves every grade. */
  translate(entity: BladeEntity, offset: Vector): BladeEntity {
    return this.#inFormOf(
      entity,
      this.#shears(offset).reduce((x, shear) => x.plus(shear(x), -1), entity.ipns),
    );
  }

  /** (6.1) and (6.3). */
  motor(axis: Vector, angle: number, advance: number, center: Vector): Versor {
    if (advance || norm(addScaled(center, axis, -dot(center, axis))) > Number.EPSILON * 8 * norm(center)) {
      throw new CyclideError(
        `${this.name} has no translator, so its only versors turn about the origin. The Rotate and Translate nodes do more, and so does dcga-${this.dimension}d.`,
      );
    }
    const [x, y, z] = scale(axis, Math.sin(angle / 2));
    const rotor = Multivector.of(this.algebra, [
      [0, Math.cos(angle / 2)],
      [0b0110, -z],
      [0b1010, y],
      [0b1100, -x],
    ]);
    return new FactoredVersor(this, [rotor, this.overbar(rotor)], screwFlow(axis, angle, 0, scale(center, 0)));
  }

  rotate(entity: BladeEntity, axis: Vector, angle: number, center: Vector): HeldEntity {
    const rotor = this.motor(axis, angle, 0, scale(center, 0));
    return norm(center)
      ? this.translate(asBlades(rotor.applyTo(this.translate(entity, scale(center, -1)))), center)
      : rotor.applyTo(entity);
  }

  override surfaceTerms(entity: BladeEntity): ReturnType<Model['surfaceTerms']> {
    const reading = super.surfaceTerms(entity);
    if (!reading) return undefined;
    const indices = vectorsOf((1 << this.#width) - 1);
    const matrix = indices.map((i) => indices.map((j) => entity.ipns.coefficient(this.#blade(i, j))));
    return { ...reading, matrix };
  }

  /** As in (2.3): linear terms stand on e_i ē_0, and the others are symmetric. */
  protected operator(powers: Powers): Multivector {
    const [i = 0, j = 0] = powers.flatMap((power, axis) => new Array<number>(power).fill(axis + 1));
    return Multivector.of(
      this.algebra,
      j
        ? [
            [this.#blade(i, j), 0.5],
            [this.#blade(j, i), 0.5],
          ]
        : [[this.#blade(i, 0), 1]],
    );
  }

  /** Each term of a plane has e0 or ē0. A 3-blade is the curve that its 2-blades share. */
  protected curvedIn(blade: Blade): number {
    return gradeOf(blade) - 1 - this.weightOf(blade);
  }

  protected weightOf(blade: Blade): number {
    return gradeOf(blade & this.#blade(0, 0));
  }

  /** e_i ∧ ē_j. */
  #blade(i: number, j: number): Blade {
    return (1 << i) | (1 << (j + this.#width));
  }

  /** (2.4). */
  #omega(): Multivector {
    return Multivector.of(
      this.algebra,
      Array.from({ length: this.dimension }, (_, axis) => [this.#blade(axis + 1, axis + 1), 1]),
    );
  }

  /** quadratic + linear ∧ ē0 + (Σ constants) A. */
  #canonical(quadratic: Multivector, linear: Vector, constants: readonly number[]): BladeEntity {
    const rest = [
      ...linear.map((value, axis) => [this.#blade(axis + 1, 0), value] as const),
      ...constants.map((value) => [this.#blade(0, 0), value] as const),
    ];
    return new BladeEntity(this, quadratic.plus(Multivector.of(this.algebra, rest)));
  }

  /** X ↦ e0 ∧ (t·X), and the same with bars. */
  #shears(step: Vector): ((x: Multivector) => Multivector)[] {
    const [origin, along] = [this.vector([], 1), this.vector(step)];
    return [
      [origin, along],
      [this.overbar(origin), this.overbar(along)],
    ].map(
      ([base, t]) =>
        (x) =>
          wedge(
            base,
            inner(
              t,
              x.filtered((blade) => blade !== 0),
            ),
          ),
    );
  }

  #inFormOf(entity: BladeEntity, ipns: Multivector): BladeEntity {
    return entity.with(entity.form === 'ipns' ? ipns : this.dual(ipns));
  }
}
