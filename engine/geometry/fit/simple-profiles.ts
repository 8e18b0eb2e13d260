import { FITTED_ZERO } from '../../numeric/tolerances';
import type { Vector } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { wholeSpace, type Round } from '../figures/round';
import type { Profile } from './trial';

// The figures whose distances have a closed form. Those with an axis turn about z.

const [X, Y, Z] = [0, 1, 2].map((axis) => Polynomial.variable(axis));
const AROUND_AXIS = X.times(X).plus(Y.times(Y));

/** A line along x, or a plane across z. */
export class FlatProfile implements Profile {
  readonly parameters = [];

  constructor(private readonly dimension: number) {}

  distance(_: number, y: number, z: number, slopes: Float64Array): number {
    slopes[this.dimension - 1] = 1;
    return this.dimension === 2 ? y : z;
  }

  with(): Profile {
    return this;
  }

  figure(): Round {
    return wholeSpace(this.dimension - 1);
  }
}

/** A circle or a sphere, by its radius. */
export class RoundProfile implements Profile {
  constructor(
    readonly parameters: Vector,
    private readonly dimension: number,
  ) {}

  distance(x: number, y: number, z: number, slopes: Float64Array): number {
    const length = Math.sqrt(x * x + y * y + z * z);
    slopes[0] = length ? x / length : 1;
    slopes[1] = length && y / length;
    slopes[2] = length && z / length;
    slopes[3] = -1;
    return length - this.parameters[0];
  }

  with(parameters: Vector): Profile | undefined {
    return parameters[0] > 0 ? new RoundProfile(parameters, this.dimension) : undefined;
  }

  figure(): Round {
    return { ...wholeSpace(this.dimension), radius: this.parameters[0] };
  }
}

/** Writes a normal that has these parts away from the axis and along it. */
function turnedNormal(
  slopes: Float64Array,
  x: number,
  y: number,
  radius: number,
  outward: number,
  upward: number,
): void {
  slopes[0] = outward * (radius ? x / radius : 1);
  slopes[1] = outward * (radius && y / radius);
  slopes[2] = upward;
}

/**
 * The line ρ cos φ − z sin φ = s, turned about z. With s alone it is a cylinder. An apex would run off to infinity as a cone
 * nears one, and s and φ do not. Unless `isDouble`, distances are to the half that does not cross the axis.
 */
export class ConeProfile implements Profile {
  readonly #cosine: number;
  readonly #sine: number;

  constructor(
    readonly parameters: Vector,
    private readonly isDouble = false,
  ) {
    [this.#cosine, this.#sine] = [Math.cos(parameters[1] ?? 0), Math.sin(parameters[1] ?? 0)];
  }

  get proved(): Profile {
    return new ConeProfile(this.parameters, true);
  }

  distance(x: number, y: number, z: number, slopes: Float64Array): number {
    const radius = Math.sqrt(x * x + y * y);
    const reach = z * this.#sine + this.parameters[0];
    const side = this.isDouble && reach * this.#cosine < 0 ? -1 : 1;
    turnedNormal(slopes, x, y, radius, side * this.#cosine, -this.#sine);
    slopes[3] = -1;
    if (slopes.length > 4) slopes[4] = -side * radius * this.#sine - z * this.#cosine;
    return side * radius * this.#cosine - reach;
  }

  with(parameters: Vector): Profile {
    return new ConeProfile(parameters, this.isDouble);
  }

  figure(): Polynomial {
    const sine = Math.abs(this.#sine) > FITTED_ZERO ? this.#sine : 0;
    return AROUND_AXIS.scaled(this.#cosine ** 2).minus(Polynomial.constant(this.parameters[0]).plus(Z, sine).power(2));
  }
}

/** By its major and minor radii. Where the tube passes the axis, the nearer of its two circles counts. */
export class TorusProfile implements Profile {
  constructor(readonly parameters: Vector) {}

  distance(x: number, y: number, z: number, slopes: Float64Array): number {
    const major = this.parameters[0];
    const minor = this.parameters[1];
    const radius = Math.sqrt(x * x + y * y);
    const near = Math.sqrt((radius - major) ** 2 + z * z);
    const far = minor > major ? Math.sqrt((radius + major) ** 2 + z * z) : Infinity;
    const side = Math.abs(far - minor) < Math.abs(near - minor) ? -1 : 1;
    const length = side > 0 ? near : far;
    const outward = length ? (radius - side * major) / length : 1;
    turnedNormal(slopes, x, y, radius, outward, length && z / length);
    slopes[3] = -side * outward;
    slopes[4] = -1;
    return length - minor;
  }

  with([major, minor]: Vector): Profile | undefined {
    return minor > 0 ? new TorusProfile([Math.abs(major), minor]) : undefined;
  }

  figure(): Polynomial {
    const [major, minor] = this.parameters;
    return Polynomial.radiusSquared(3)
      .plus(Polynomial.constant((major - minor) * (major + minor)))
      .power(2)
      .plus(AROUND_AXIS, -4 * major ** 2);
  }
}
