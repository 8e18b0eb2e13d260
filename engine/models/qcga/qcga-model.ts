import { gradeOf, type Blade } from '../../algebra/blades';
import { Multivector } from '../../algebra/multivector';
import { commutator, geometric, inner, wedge } from '../../algebra/products';
import {
  circleOrientation,
  lineOrientation,
  Orientation,
  planeOrientation,
  sphereOrientation,
} from '../../geometry/figures/orientation';
import { dot, ORIGIN as ZERO, perpendiculars, scale, subtract, type Vector } from '../../numeric/vector';
import { degreeOf, powersOf, type Powers } from '../../polynomial/monomials';
import { BladeEntity, type Entity, type HeldEntity, type Versor } from '../shared/entity';
import { FactoredVersor } from '../shared/factored-versor';
import { dilationFlow, screwFlow, translationFlow } from '../shared/flow';
import type { Model } from '../shared/model';
import { zeroWedge } from '../shared/no-blade';
import { QuadricModel, type Probe } from '../shared/quadric-model';
import { termDegree, termKey, termTex, type Term } from '../shared/terms';
import {
  algebra,
  DIAGONAL_NAMES,
  e,
  einf,
  eo,
  INFINITY_BLADE,
  INFINITY_VECTOR,
  ORIGIN_BLADE,
  ORIGIN_VECTOR,
  PSEUDOSCALAR,
  QUADRATIC_TERMS,
} from './basis';
import { QCGA_HELP, QCGA_STATEMENTS } from './description';
import { qcgaSpan } from './span';
import { rotor, TRANSLATION_GENERATORS, translator } from './versors';

const euclidean = (vector: Vector): Multivector =>
  Multivector.of(
    algebra,
    vector.map((value, axis) => [1 << axis, value]),
  );
const pairOf = (powers: Powers): number =>
  QUADRATIC_TERMS.findIndex((term) => term.powers.every((power, axis) => power === powers[axis]));

/** The terms of a to j, (65). */
const LETTERED = [...QUADRATIC_TERMS.map(({ powers }) => powers), powersOf(0), powersOf(1), powersOf(2), powersOf()];

/** Quadric conformal geometric algebra. Numbers in brackets are equations of Hitzer 2019. */
export class QcgaModel extends QuadricModel implements Model {
  readonly id = 'qcga-3d';
  readonly name = 'QCGA';
  readonly title = 'QCGA, Cl(9,6)';
  readonly holds = 'quadrics, and the one through nine points';
  readonly statements = QCGA_STATEMENTS;
  readonly help = QCGA_HELP;
  readonly algebra = algebra;

  /** (46). */
  protected readonly probes: readonly Probe[] = [
    ...[0, 1, 2].map((axis) => ({ blade: 1 << axis, factor: 1, powers: powersOf(axis) })),
    ...QUADRATIC_TERMS.map((term, i) => ({ ...term, blade: einf(i + 1).set.blades[0] })),
    ...ORIGIN_VECTOR.set.blades.map((blade) => ({ blade, factor: 1, powers: powersOf() })),
  ];

  constructor() {
    super(3);
  }

  override get diagonal(): Model['diagonal'] {
    return { names: DIAGONAL_NAMES, originScale: Math.SQRT1_2 };
  }

  override point(position: Vector): BladeEntity {
    return new BladeEntity(this, this.testPoint(position)).oriented(Orientation.NONE);
  }

  infinity(): BladeEntity {
    return new BladeEntity(this, INFINITY_VECTOR);
  }

  /** CGA's own sphere, on the embedded point (50). */
  sphere(center: Vector, radius: number): BladeEntity {
    const centre = euclidean(center)
      .plus(ORIGIN_VECTOR)
      .plus(INFINITY_VECTOR, dot(center, center) / 2);
    return new BladeEntity(this, centre.plus(INFINITY_VECTOR, (-radius * radius) / 2)).oriented(
      sphereOrientation(center, radius),
    );
  }

  plane(normal: Vector, distance: number): BladeEntity {
    return new BladeEntity(this, euclidean(normal).plus(INFINITY_VECTOR, distance)).oriented(planeOrientation(normal));
  }

  line(point: Vector, direction: Vector): BladeEntity {
    const planes = perpendiculars(direction).map((normal) => this.plane(normal, dot(normal, point)));
    return this.intersect(planes).oriented(lineOrientation(direction));
  }

  circle(center: Vector, normal: Vector, radius: number): BladeEntity {
    const surfaces = [this.sphere(center, radius), this.plane(normal, dot(normal, center))];
    return this.intersect(surfaces).oriented(circleOrientation(center, normal));
  }

  span(points: readonly Entity[], flat: boolean): HeldEntity {
    return qcgaSpan(this, points, flat);
  }

  fillerOfSpan(count: number): Multivector | undefined {
    return count <= 4 ? INFINITY_BLADE : undefined;
  }

  /** (70). */
  reciprocal(term: Term): BladeEntity {
    if (term.radial || termDegree(term) > 2) throw this.missing(term);
    const { powers } = term;
    const pair = pairOf(powers);
    return new BladeEntity(
      this,
      pair >= 0
        ? einf(pair + 1).scaled(QUADRATIC_TERMS[pair].factor)
        : degreeOf(powers)
          ? e(powers.indexOf(1) + 1)
          : ORIGIN_VECTOR,
    );
  }

  /** (48), with one point moved to the origin so that nothing cancels. */
  distance(a: Vector, b: Vector): number {
    return Math.sqrt(Math.abs(2 * inner(this.testPoint(ZERO), this.testPoint(subtract(b, a))).coefficient(0)));
  }

  readonly hasOneWayDuals = true;

  /** (72). */
  override dual(x: Multivector): Multivector {
    const complement = geometric(x, PSEUDOSCALAR).filtered((blade) => gradeOf(blade) >= 5);
    return inner(complement, INFINITY_BLADE).scaled(-1 / 3);
  }

  /** (68), where I⁻¹ = −I. */
  override undual(x: Multivector): Multivector {
    return geometric(wedge(x, ORIGIN_BLADE), PSEUDOSCALAR).scaled(-1);
  }

  /** (71). */
  intersect(entities: readonly BladeEntity[]): BladeEntity {
    const product = entities.map(({ ipns }) => ipns).reduce(wedge);
    if (product.isZero) throw zeroWedge();
    return new BladeEntity(this, product);
  }

  /** The commutator with the bivector that generates the translators. */
  derivative(entity: BladeEntity, direction: Vector): BladeEntity {
    const parts = direction.flatMap((share, axis) =>
      TRANSLATION_GENERATORS[axis].map((generator) => [share, generator] as const),
    );
    return entity.with(commutator(Multivector.sum(algebra, parts), entity.multivector));
  }

  translator(offset: Vector): Versor {
    return new FactoredVersor(this, translator(offset), translationFlow(offset));
  }

  translate(entity: BladeEntity, offset: Vector): HeldEntity {
    return this.translator(offset).applyTo(entity);
  }

  motor(axis: Vector, angle: number, advance: number, center: Vector): Versor {
    const back = center.map((value, i) => value + advance * axis[i]);
    const steps = [...translator(scale(center, -1)), ...rotor(axis, angle), ...translator(back)];
    return new FactoredVersor(this, steps, screwFlow(axis, angle, advance, center));
  }

  rotate(entity: BladeEntity, axis: Vector, angle: number, center: Vector): HeldEntity {
    return this.motor(axis, angle, 0, center).applyTo(entity);
  }

  dilator(factor: number, center: Vector): Versor {
    return new FactoredVersor(this, [factor, ...translator(scale(center, 1 - factor))], dilationFlow(factor, center));
  }

  override surfaceTerms(entity: BladeEntity): ReturnType<Model['surfaceTerms']> {
    if (!this.isSurface(entity.ipns)) return undefined;
    const terms = LETTERED.map((powers) => ({
      powers,
      radial: 0,
      coefficient: this.coefficient(entity, { powers, radial: 0 }),
    }));
    const coefficients = terms.map((term, i) => ({
      key: termKey(term),
      tex: String.raw`${'abcdefghij'[i]}\;\;{\scriptstyle(${termTex(term)})}`,
      value: term.coefficient,
    }));
    return { terms, table: { title: 'Coefficients', coefficients } };
  }

  /** (68). */
  protected operator(powers: Powers): Multivector {
    const pair = pairOf(powers);
    if (pair >= 0) return eo(pair + 1).scaled(-1 / QUADRATIC_TERMS[pair].factor);
    return degreeOf(powers) ? e(powers.indexOf(1) + 1) : INFINITY_VECTOR.scaled(-1);
  }

  /** A plane has no eo. The five of Io▷, which undoing a dual brings in, belong to no surface. */
  protected curvedIn(blade: Blade): number {
    return gradeOf(blade & algebra.origins) % 5;
  }

  protected weightOf(blade: Blade): number {
    return algebra.weightOf(blade);
  }
}
