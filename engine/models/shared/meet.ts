import { CyclideError } from '../../error';
import { meetOfLoci } from '../../geometry/classify/meet-of-loci';
import type { Locus } from '../../geometry/figures/locus';
import { meetOrientation } from '../../geometry/figures/orientation';
import { asStandard } from './conversion';
import { Entity } from './entity';
import type { Complexity } from './model';
import { NoBlade, zeroWedge } from './no-blade';

/** The common points of entities whose wedge is not their intersection. It keeps them, and has no blade. */
export class Meet extends Entity {
  constructor(
    readonly operands: readonly Entity[],
    private readonly reason: string,
  ) {
    super(operands[0].model, undefined);
  }

  /** What the inspector says in place of its blades. */
  get explanation(): string {
    return `${this.model.name} has no blade for this intersection. ${this.reason} It keeps its ${this.operands.length} entities, and is their common points.`;
  }

  override get cutFrom(): readonly Entity[] {
    return this.operands;
  }

  override get size(): number {
    return this.operands.reduce((sum, { size }) => sum + size, 0);
  }

  /** By Bézout's theorem. */
  override get complexity(): Complexity {
    const degree = this.operands.reduce((product, { complexity }) => product * Math.max(1, complexity.degree), 1);
    return { dimension: Math.max(0, this.model.dimension - this.operands.length), degree };
  }

  override grades(): number[] {
    return [];
  }

  override blades(): undefined {
    return undefined;
  }

  override isHeldAs(other: Entity): boolean {
    return (
      other instanceof Meet &&
      other.operands.length === this.operands.length &&
      this.operands.every((operand, i) => operand.isHeldAs(other.operands[i]))
    );
  }

  protected override movedParts(move: (entity: Entity) => Entity): Entity {
    return new Meet(this.operands.map(move).flatMap(operandsOf), this.reason);
  }

  protected override readLocus(): Locus {
    return meetOfLoci(
      this.operands.map(({ locus }) => locus),
      this.model.dimension,
    );
  }

  protected override copy(): Entity {
    return new Meet(this.operands, this.reason);
  }

  protected override whyNoBlades(): string {
    return `This needs a multivector, and ${this.model.name} has none for that intersection. Use it on the entities before they are intersected.`;
  }
}

const operandsOf = (entity: Entity): readonly Entity[] => (entity instanceof Meet ? entity.operands : [entity]);

/** The wedge, wherever that is the intersection, and otherwise a `Meet`. The entities are of one model. */
export function intersection(entities: readonly Entity[]): Entity {
  const orientations = entities.map(({ orientation }) => orientation);
  return wedgeOrMeet(entities).oriented(meetOrientation(orientations, entities[0].model.dimension));
}

function wedgeOrMeet(given: readonly Entity[]): Entity {
  const entities = given.some((entity) => entity instanceof Meet) ? given.flatMap(operandsOf) : given;
  const plain = wedgeOrReason(entities);
  if (plain instanceof Entity && !mayHideCommonPoints(plain, entities.length)) return plain;

  const unknown = entities.findIndex(({ locus }) => locus.kind === 'unknown');
  if (unknown >= 0) {
    if (plain instanceof Entity) return plain;
    throw new CyclideError(
      `Entity ${unknown + 1} has no known geometry to intersect. The Wedge node multiplies anything.`,
    );
  }
  const distinct = entities.filter((entity, i) => !entities.slice(0, i).some((other) => other.isHeldAs(entity)));
  const wedge = plain instanceof Entity ? plain : wedgeOfCutters(distinct, entities, plain);
  if (typeof wedge === 'string') return new Meet(distinct, wedge);
  if (!mayHideCommonPoints(wedge, distinct.length) && wedge !== plain) return wedge;
  const meet = new Meet(distinct, zeroWedge().message);
  return meet.locus.kind === 'empty' && (wedge.locus.kind === 'empty' || !wedge.grades().length) ? wedge : meet;
}

/** Tries again with each figure that is a plane, sphere, line or circle by its points taken as one. */
function wedgeOfCutters(distinct: readonly Entity[], given: readonly Entity[], reason: string): Entity | string {
  const cutters = distinct.map((entity) => (entity.model.cgaCopies && asStandard(entity)) || entity);
  const isSame = cutters.length === given.length && cutters.every((cutter, i) => cutter === given[i]);
  return isSame ? reason : wedgeOrReason(cutters);
}

function wedgeOrReason(entities: readonly Entity[]): Entity | string {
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
