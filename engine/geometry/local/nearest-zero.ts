import { rootBound, signChanges } from '../../numeric/roots';
import { spreadDirections } from '../../numeric/spread-directions';
import { finished } from '../../numeric/task';
import { FINE_BOX, NEARLY_SINGULAR, NO_NEARER, SMALLEST_BOX } from '../../numeric/tolerances';
import { addScaled, distance, dot, norm, ORIGIN, subtract, unit, type Vector } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { sphereEquation } from '../figures/round';
import { regionAbout } from '../solve/atlas';
import { Expansion, type SearchBox } from '../solve/expansion';
import { subdivide, type BoxFinding } from '../solve/subdivision';
import { settledFoot } from './jets';

/** One nearest point takes a few hundred boxes. A whole circle of them, as from a torus's axis, takes all. */
const BOXES = 6000;
const FIRST_RAYS = 12;

/** The search for the zero of a polynomial in space that is nearest to a point. */
export class NearestZero {
  /** The nearest that has been met. */
  best?: Vector;
  #gap = Infinity;
  readonly #seenFromTarget: Polynomial;

  /** It starts with a few rays, which is quick and mostly right. `size` is the length at which the polynomial has its character. */
  constructor(
    private readonly polynomial: Polynomial,
    private readonly target: Vector,
    private readonly size: number,
    /** Lone zeros that do not count. */
    private readonly ignored: readonly Vector[] = [],
  ) {
    this.#seenFromTarget = polynomial.around(target);
    if (!this.#seenFromTarget.constant && !this.#isIgnored(target))
      this.#offer(this.#settled(target, NEARLY_SINGULAR * size) ?? target);
    else
      for (const direction of [polynomial.gradientAt(target), ...spreadDirections(FIRST_RAYS, 3)])
        this.#cast(direction);
  }

  /**
   * Drops each box in which it is proved that no zero is nearer than the best, and casts a ray through the others.
   * Gives the nearest place that stays undecided: a singular point, or a part too thin for rays.
   */
  prove(reach: number): Vector | undefined {
    const { polynomial, target, size } = this;
    const expansion = new Expansion([polynomial, sphereEquation(target, 0)], 3);
    const excess = expansion.blankSeries();
    const examine = (box: SearchBox): BoxFinding => {
      const bound = Math.min(this.#gap, reach) ** 2 * (1 - NO_NEARER);
      if (squaredGap(box, target) >= bound || this.#isIgnored(box.center, norm(box.half))) return 'settled';
      expansion.moveTo(box);
      if (expansion.sign(0)) return 'settled';
      // On the surface, adding a multiple of f to the squared distance changes nothing. This one makes it level in the box.
      const [f, squared] = [expansion.series(0), expansion.series(1)];
      const [slope, rise] = [f, squared].map((series) => box.half.map((half, axis) => series[1 + axis] / half));
      const multiple = dot(slope, rise) / dot(slope, slope) || 0;
      for (let i = 0; i < excess.length; i++) excess[i] = squared[i] - multiple * f[i];
      excess[0] -= bound;
      if (expansion.signOf(excess, 0) > 0) return 'settled';
      if (excess[0] < 0 || !this.best) this.#cast(subtract(box.center, target));
      const widest = box.half.indexOf(Math.max(...box.half));
      return box.half[widest] < SMALLEST_BOX * size || expansion.isBlurred(0) ? 'open' : widest;
    };
    const { box } = regionAbout({ center: target, radius: Math.min(this.#gap, reach) });
    const [open] = this.#gap ? finished(subdivide([box], BOXES, examine)) : [[]];
    return open.reduce<SearchBox | undefined>(
      (nearest, next) => (nearest && squaredGap(nearest, target) <= squaredGap(next, target) ? nearest : next),
      undefined,
    )?.center;
  }

  #cast(toward: Vector): void {
    const direction = unit(toward);
    const along = this.#seenFromTarget.along(direction);
    while (along.length && !along.at(-1)) along.pop();
    if (!along.every(Number.isFinite)) return;
    const root = signChanges(along, rootBound(along))
      .filter((root) => !this.#isIgnored(addScaled(this.target, direction, root)))
      .reduce((least, next) => (Math.abs(next) < Math.abs(least) ? next : least), Infinity);
    if (!(Math.abs(root) < this.#gap * (1 - NO_NEARER))) return;
    const hit = addScaled(this.target, direction, root);
    const foot = this.#settled(hit, Math.abs(root) / 2);
    this.#offer(foot && distance(foot, this.target) <= Math.abs(root) * (1 + NO_NEARER) ? foot : hit);
  }

  #settled(start: Vector, reach: number): Vector | undefined {
    return settledFoot([{ origin: ORIGIN, polynomial: this.polynomial }], this.target, start, reach, this.size);
  }

  #isIgnored(point: Vector, radius = 0): boolean {
    return this.ignored.some((zero) => distance(zero, point) + radius < FINE_BOX * this.size);
  }

  #offer(point: Vector): void {
    [this.best, this.#gap] = [point, distance(point, this.target)];
  }
}

function squaredGap({ center, half }: SearchBox, point: Vector): number {
  let sum = 0;
  for (let axis = 0; axis < 3; axis++) sum += Math.max(0, Math.abs(point[axis] - center[axis]) - half[axis]) ** 2;
  return sum;
}
