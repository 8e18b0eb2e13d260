import { CyclideError } from '../../error';
import { meetOfLoci } from '../../geometry/classify/meet-of-loci';
import type { Locus } from '../../geometry/figures/locus';
import { meetOrientation } from '../../geometry/figures/orientation';
import { asStandard } from './conversion';
import { asHeld, EntityBase, type Entity, type HeldEntity } from './entity';
import type { Complexity } from './model';
import { NoBlade, zeroWedge } from './no-blade';

/** The common points of entities whose wedge is not their intersection. It keeps them, and has no blade. */
export class Meet extends EntityBase {
  readonly kind = 'meet';

  constructor(
    readonly operands: readonly HeldEntity[],
    private readonly reason: string,
  ) {
    super(operands[0].model);
  }

  /** What the inspector says in place of its blades. */
  get explanation(): string {
    return `${this.model.name} has no blade for this intersection. ${this.reason} It keeps its ${this.operands.length} entities, and is their common points.`;
  }

  override get cutFrom(): readonly HeldEntity[] {
    return this.operands;
  }

  get size(): number {
    return this.operands.reduce((sum, { size }) => sum + size, 0);
  }

  /** By Bézout's theorem. */
  override get complexity(): Complexity {
    const degree = this.operands.reduce((product, { complexity }) => product * Math.max(1, complexity.degree), 1);
    return { dimension: Math.max(0, this.model.dimension - this.operands.length), degree };
  }

  grades(): number[] {
    return [];
  }

  blades(): undefined {
    return undefined;
  }

  isHeldAs(other: Entity): boolean {
    return (
      other instanceof Meet &&
      other.operands.length === this.operands.length &&
      this.operands.every((operand, i) => operand.isHeldAs(other.operands[i]))
    );
  }

  protected override movedParts(move: (part: HeldEntity) => Entity): Entity {
    return new Meet(this.operands.map(move).flatMap(operandsOf), this.reason);
  }

  protected override readLocus(): Locus {
    return meetOfLoci(
      this.operands.map(({ locus }) => locus),
      this.model.dimension,
    );
  }

  protected copy(): Entity {
    return new Meet(this.operands, this.reason);
  }
}

const operandsOf = (entity: Entity): readonly HeldEntity[] => (entity instanceof Meet ? entity.operands : [entity]);

/** The wedge, wherever that is the intersection, and otherwise a `Meet`. The entities are of one model. */
export function intersection(entities: readonly Entity[]): Entity {
  const orientations = entities.map(({ orientation }) => orientation);
  return wedgeOrMeet(entities).oriented(meetOrientation(orientations, entities[0].model.dimension));
}

function wedgeOrMeet(given: readonly Entity[]): Entity {
  const entities = given.every((entity) => entity.kind !== 'meet') ? given : given.flatMap(operandsOf);
  const plain = wedgeOrReason(entities);
  if (typeof plain !== 'string' && !mayHideCommonPoints(plain, entities.length)) return plain;

  const unknown = entities.findIndex(({ locus }) => locus.kind === 'unknown');
  if (unknown >= 0) {
    if (typeof plain !== 'string') return plain;
    throw new CyclideError(
      `Entity ${unknown + 1} has no known geometry to intersect. The Wedge node multiplies anything.`,
    );
  }
  const distinct = entities.filter((entity, i) => !entities.slice(0, i).some((other) => other.isHeldAs(entity)));
  const wedge = typeof plain !== 'string' ? plain : wedgeOfCutters(distinct, entities, plain);
  if (typeof wedge === 'string') return new Meet(distinct, wedge);
  if (wedge !== plain && !mayHideCommonPoints(wedge, distinct.length)) return wedge;
  const meet = new Meet(distinct, zeroWedge().message);
  return meet.locus.kind === 'empty' && (wedge.locus.kind === 'empty' || !wedge.grades().length) ? wedge : meet;
}

/** Tries again with each figure that is a plane, sphere, line or circle by its points taken as one. */
function wedgeOfCutters(
  distinct: readonly HeldEntity[],
  given: readonly HeldEntity[],
  reason: string,
): HeldEntity | string {
  const cutters = distinct.map((entity) => asHeld((entity.model.cgaCopies && asStandard(entity)) || entity));
  const isSame = cutters.length === given.length && cutters.every((cutter, i) => cutter === given[i]);
  return isSame ? reason : wedgeOrReason(cutters);
}

function wedgeOrReason(entities: readonly HeldEntity[]): HeldEntity | string {
  try {
    const { model } = entities[0];
    return model.intersect?.(entities) ?? `${model.name} has no product that intersects.`;
  } catch (error) {
    if (error instanceof NoBlade) return error.message;
    throw error;
  }
}

/** Figures that should miss each other, such as two lines, may cross to within rounding and still leave a wedge. */
function mayHideCommonPoints(wedge: Entity, count: number): boolean {
  const { model } = wedge;
  const excess = wedge.grades()[0] - model.dimension * model.surfaceGrade;
  if (count < 2 || excess < 0) return false;
  return wedge.locus.kind === 'unknown' || (excess !== 0 && wedge.locus.kind === 'empty');
}
