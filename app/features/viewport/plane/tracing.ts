import { planeFigureOf } from '../../../../engine/geometry/draw/figures-of-locus';
import { soFar } from '../../../../engine/geometry/draw/preview';
import { enlarged } from '../../../../engine/geometry/figures/balls';
import type { Ball, PlaneFigure } from '../../../../engine/geometry/figures/figure';
import type { Locus } from '../../../../engine/geometry/figures/locus';
import { distance } from '../../../../engine/numeric/vector';

/** A trace reaches this far beyond the view, so that most frames of a pan or a zoom can use it again. */
const OVERSCAN = 1.4;
/** A trace for a ball this many times the view's begins to show its chords. */
const COARSEST = 2.2;
/** In one frame, old traces are renewed for this long. The others are drawn as they are until a later frame. */
const RENEWAL_MS = 10;
/** A locus with no trace at all would flicker if it were put off, so it may hold up a frame for longer. */
const FIRST_TRACE_MS = 50;

export function servesView(traced: Ball, view: Ball): boolean {
  const holds = distance(traced.center, view.center) + view.radius <= traced.radius;
  return holds && traced.radius <= COARSEST * view.radius;
}

export interface Traces {
  readonly figures: ReadonlyMap<Locus, PlaneFigure>;
  /** False if time ran out, and some figures are missing or were made for another view. */
  readonly complete: boolean;
}

/** Keeps each locus's last trace for as long as it serves the view. */
export class Tracer {
  private readonly cache = new WeakMap<Locus, { ball: Ball; figure: PlaneFigure }>();

  constructor(private readonly now: () => number = () => performance.now()) {}

  trace(loci: readonly Locus[], view: Ball): Traces {
    const ball = enlarged(view, OVERSCAN);
    const figures = new Map<Locus, PlaneFigure>();
    let [spent, complete] = [0, true];
    for (const given of loci) {
      const locus = spent < FIRST_TRACE_MS ? soFar(given) : given;
      let known = this.cache.get(locus);
      if (!known || !servesView(known.ball, view)) {
        if (spent < (known ? RENEWAL_MS : FIRST_TRACE_MS)) {
          const start = this.now();
          this.cache.set(locus, (known = { ball, figure: planeFigureOf(locus, ball) }));
          spent += this.now() - start;
        } else complete = false;
      }
      if (known) figures.set(given, known.figure);
    }
    return { figures, complete };
  }
}
