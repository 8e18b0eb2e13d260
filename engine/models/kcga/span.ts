import { reversionSign } from '../../algebra/blades';
import { inner, wedge } from '../../algebra/products';
import { sandwich } from '../../algebra/sandwich';
import { CyclideError } from '../../error';
import { spanOrientation } from '../../geometry/figures/orientation';
import { resized } from '../../numeric/vector';
import { asHeld, type Entity, type HeldEntity } from '../shared/entity';
import { shapePhrase, singlePoint } from '../shared/points';
import { ConformalModel } from './conformal-model';

/** Easter and Hitzer 2017, (35) to (38). */
export function kcgaSpan(model: ConformalModel, points: readonly Entity[], flat: boolean): HeldEntity {
  const most = model.dimension + (flat ? 0 : 1);
  if (points.length > most) {
    throw new CyclideError(
      `points: ${model.name} spans at most ${most} points${flat ? ' with infinity' : ''}, and there are ${points.length}.${model.dimension === 3 && !flat ? ' In qcga-3d, nine give a quadric.' : ''}`,
    );
  }
  const { cga, copyCount: count } = model;
  const infinity = cga.vector([], 0, 1);
  const parts = points.map((point, i) => {
    if (point.locus.kind === 'empty' && point.locus.isInfinity)
      return { position: undefined, weight: model.weightOf(asHeld(point), cga.infinity) || 1 };
    const position = singlePoint(point);
    if (!position) throw new CyclideError(`points: item ${i + 1} is ${shapePhrase(point)}, not a point.`);
    // A flat point or a point of tangency stands for the plain point at its place.
    return {
      position,
      weight:
        (point.locus.kind === 'round' &&
          point.form === 'ipns' &&
          point.kind !== 'meet' &&
          model.weightOf(point, cga.origin)) ||
        1,
    };
  });

  // The wedge is the same in every copy. It is taken beside the first point and moved back, so that nothing cancels.
  const anchor = parts.find(({ position }) => position)?.position ?? resized([], model.dimension);
  const vectors = parts.map(({ position }) =>
    position ? cga.vector(position).plus(cga.vector(anchor), -1) : undefined,
  );
  const embedded = vectors.map((offset) =>
    offset ? offset.plus(cga.vector([], 1)).plus(wedge(inner(offset, offset), infinity), 0.5) : infinity,
  );
  const local = (flat ? [...embedded, infinity] : embedded).reduce(wedge);
  const sign = reversionSign(count) ** Number(reversionSign(points.length + Number(flat)) < 0);
  const blade = local.isZero ? local : sandwich(cga.translator(anchor), local);
  if (blade.isZero) {
    throw new CyclideError(
      'points: their wedge is zero, because two points coincide or one is on the line or circle through the others.',
    );
  }
  const weight = parts.reduce((sofar, part) => sofar * part.weight, sign);
  const places = parts.map(({ position }) => position);
  return model
    .standard(blade, weight, 'opns')
    .oriented(spanOrientation(flat ? [...places, undefined] : places, model.dimension));
}
