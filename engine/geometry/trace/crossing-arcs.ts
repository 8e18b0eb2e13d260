import type { Task } from '../../numeric/task';
import { HORIZON, SMALLEST_BOX } from '../../numeric/tolerances';
import { addScaled, distance, dot, norm, subtract, type Vector } from '../../numeric/vector';
import type { Ball, Polyline } from '../figures/figure';
import { ballAround, distanceToPolyline, isClosed } from '../figures/polyline';
import { SurfaceSystem, type Transversal } from '../solve/surface-system';
import { PREVIEW_COARSENESS } from './traced-curve';

/** The most that the tangent may turn along a chord, in radians. The length is then right to about 0.01%. */
const MAX_TURN = 0.05;
/** Of a vertex's distance from the origin, and the figure's size. */
const LONGEST_STEP = 0.04;
/** From the end of a short tangent, Newton's method needs three. */
const CORRECTIONS = 6;
/** From a box that the solver left open, it may first have to halve its way in. */
const FIRST_CORRECTIONS = 30;
/** Chords are searched in runs of this many, each in its own ball. */
const RUN = 16;
/** No curve of two octics needs so many steps. */
const MOST_STEPS = 200_000;
const PREVIEW_STEPS = 1500;

/**
 * Follows the curve in which two surfaces cross. Every arc runs along ∇f × ∇g, which points opposite ways on
 * neighbouring branches. So no step can jump to the next branch, and none passes a node.
 */
export class CrossingArcs {
  readonly lines: Vector[][] = [];
  readonly #runs: (Ball & { readonly vertices: Polyline })[] = [];
  readonly #maxTurn: number;
  readonly #longest: number;
  #stepsLeft: number;

  constructor(
    private readonly system: SurfaceSystem,
    isPreview = false,
  ) {
    [this.#maxTurn, this.#longest] = [MAX_TURN, LONGEST_STEP].map((limit) =>
      isPreview ? PREVIEW_COARSENESS * limit : limit,
    );
    this.#stepsLeft = isPreview ? PREVIEW_STEPS : MOST_STEPS;
  }

  get isExhausted(): boolean {
    return this.#stepsLeft <= 0;
  }

  /** Adds the whole arc that passes near `start`, if there is one and it is new. */
  *addFrom(start: Vector, patience = FIRST_CORRECTIONS): Task<void> {
    const seed = this.isExhausted ? undefined : this.system.crossingNear(start, patience);
    if (!seed || norm(seed.point) > HORIZON * this.system.size || this.#covers(seed)) return;
    const ahead = yield* this.#walk(seed, 1);
    const line = isClosed(ahead) ? ahead : [...(yield* this.#walk(seed, -1)).reverse(), ...ahead.slice(1)];
    if (line.length < 2) return;
    this.lines.push(line);
    for (let i = 0; i < line.length - 1; i += RUN) {
      const vertices = line.slice(i, i + RUN + 1);
      this.#runs.push({ ...ballAround(vertices), vertices });
    }
  }

  *#walk(seed: Transversal, sense: number): Task<Vector[]> {
    const { system } = this;
    const line = [seed.point];
    for (let last = seed, step = Infinity; --this.#stepsLeft > 0;) {
      if (this.#stepsLeft % 64 === 0) yield 1;
      const reach = system.size + norm(last.point);
      step = Math.min(step, this.#longest * reach);
      if (step < (SMALLEST_BOX / 16) * reach || reach > HORIZON * system.size) break;
      const aim = addScaled(last.point, last.tangent, sense * step);
      const next = system.crossingNear(aim, CORRECTIONS);
      const turn = next
        ? Math.max(distance(next.tangent, last.tangent), (2 * distance(next.point, aim)) / step)
        : Infinity;
      step *= Math.max(0.4, Math.min(2, (0.85 * this.#maxTurn) / turn));
      if (!next || turn > this.#maxTurn) continue;
      if (sense > 0 && line.length > 2 && this.#passes(last.point, next.point, seed)) return [...line, seed.point];
      line.push(next.point);
      if (this.#covers(next)) break;
      last = next;
    }
    return line;
  }

  #covers(place: Transversal): boolean {
    for (const { center, radius, vertices } of this.#runs) {
      if (distance(center, place.point) > 1.1 * radius) continue;
      for (let i = 1; i < vertices.length; i++) if (this.#passes(vertices[i - 1], vertices[i], place)) return true;
    }
    return false;
  }

  /** Whether the arc over a chord goes through a place, and the same way. */
  #passes(start: Vector, end: Vector, { point, tangent }: Transversal): boolean {
    const length = distance(start, end);
    if (distance(start, point) > 1.1 * length) return false;
    const isAlike = dot(subtract(end, start), tangent) > (1 - this.#maxTurn ** 2) * length;
    return isAlike && distanceToPolyline([start, end], point) < (this.#maxTurn * length) / 4;
  }
}
