import { asStandard } from '../../models/shared/conversion';
import { asBlades, type Entity } from '../../models/shared/entity';
import { Meet } from '../../models/shared/meet';
import type { Model } from '../../models/shared/model';
import { NotExact, type Exact } from '../numbers/exact';
import type { ExactFunctions } from '../numbers/exact-functions';
import { exactDot, exactRoot } from '../numbers/exact-roots';
import type { ExactOperand } from './exact-arithmetic';
import { ExactEntity } from './exact-entity';
import { exactSphereOf } from './exact-equations';
import { ExactStatements } from './exact-statements';
import { ExactVersor } from './exact-versor';

/** The operations on figures that no statement gives, since they choose between ways or cross between models. */
export class ExactFigures extends ExactStatements {
  constructor(
    model: Model,
    functions: ExactFunctions,
    private readonly inModel: (model: Model) => ExactFigures,
  ) {
    super(model, functions);
  }

  /** An entity that no slider changes. */
  fixed(entity: Entity): ExactEntity {
    return this.entity(this.exact.fixed(asBlades(entity).multivector));
  }

  versorOf(x: ExactOperand): ExactVersor {
    return x instanceof ExactVersor
      ? x
      : new ExactVersor(this.model, this.exact, [{ element: this.entityOf(x).blades }]);
  }

  sphereOf(entity: ExactEntity): { center: Exact[]; radiusSquared: Exact } {
    return exactSphereOf(this.inModel(entity.model), entity);
  }

  radiusOf(entity: ExactEntity): Exact {
    return exactRoot(this.sphereOf(entity).radiusSquared);
  }

  distance(first: ExactEntity, second: ExactEntity): Exact {
    const [a, b] = [this.sphereOf(first), this.sphereOf(second)];
    if (!a.radiusSquared.isZero || !b.radiusSquared.isZero)
      throw new NotExact('The nearest point is found numerically.');
    const offset = a.center.map((part, axis) => part.minus(b.center[axis]));
    return exactRoot(exactDot(offset, offset));
  }

  span(points: readonly ExactEntity[], isFlat: boolean): ExactEntity {
    const filler = this.model.fillerOfSpan?.(points.length);
    return this.#wedge([
      ...points,
      ...(isFlat ? [this.entityOf(this.given('einf'))] : []),
      ...(filler ? [this.entity(this.exact.fixed(filler))] : []),
    ]);
  }

  /** A wedge may have one general factor. Where there are more, those that are planes or spheres are made standard. */
  intersection(entities: readonly ExactEntity[], numeric?: Entity): ExactEntity {
    const { model } = this;
    const parts = entities.flatMap((entity) => (entity.hasBlades ? entity : entity.parts!()));
    if (numeric instanceof Meet) return new ExactEntity(model, undefined, 'ipns', () => parts);
    const isGeneral = parts.map((part) => model.elementOf && !model.elementOf(this.present(part)));
    const mustRewrite = isGeneral.filter(Boolean).length > 1;
    const factors = parts.map((part, i) =>
      mustRewrite && isGeneral[i] && asStandard(this.present(part)) ? this.asStandard(part) : this.ipns(part),
    );
    return new ExactEntity(model, this.#wedge(factors).blades, 'ipns', () =>
      parts.flatMap((part) => part.parts?.() ?? part),
    );
  }

  union(...entities: ExactEntity[]): ExactEntity {
    const elements = entities.map((entity, copy) => {
      const own = this.inModel(entity.model);
      const element = entity.model.cgaCopies === 1 ? own.ipns(entity).blades : own.elementOf(entity);
      if (!element) throw new NotExact('It is made standard numerically.');
      return this.entity(this.placed(element, copy));
    });
    return this.#wedge(elements);
  }

  /** `given` and `numeric` are the graph's own entity, before and after. */
  converted(entity: ExactEntity, given?: Entity, numeric?: Entity): ExactEntity {
    const from = this.inModel(entity.model);
    if (from === this) return entity;
    const terms = from.termsOf(entity);
    const { locus } = given ?? from.present(entity);
    const parts = entity.parts?.().map((part) => this.converted(part));
    const isPoint = locus.kind === 'round' && !locus.round.directions.length;
    if ((parts ? isPoint : !terms) || (locus.kind === 'empty' && locus.isInfinity))
      throw new NotExact('It is rebuilt from its points.');
    // A sphere whose radius is 0 only now is no point.
    if (isPoint && this.sphereOf(entity).radiusSquared.isZero)
      return this.entityOf(this.domain.call('point', [this.sphereOf(entity).center]));
    const result = parts
      ? this.intersection(parts, numeric)
      : locus.kind === 'round'
        ? this.asStandard(entity, from)
        : this.fromPolynomial(from.sumOfTerms(terms!));
    return result.hasBlades ? this.inFormOf(entity, result) : result;
  }

  #wedge(factors: readonly ExactEntity[]): ExactEntity {
    return this.entity(factors.map(({ blades }) => blades).reduce((a, b) => this.exact.product('wedge', a, b)));
  }
}
