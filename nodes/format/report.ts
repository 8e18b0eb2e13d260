import { ascending } from '../../engine/algebra/blade-set';
import { unlessRefused } from '../../engine/error';
import { shapeOf } from '../../engine/geometry/classify/shape';
import { hasPoints } from '../../engine/geometry/classify/shape-parts';
import { doubtsOf } from '../../engine/geometry/draw/preview';
import { measuresIn, numbersMeasure, type Measure } from '../../engine/geometry/figures/measure';
import { measureName, shapeHeading, shapeName } from '../../engine/geometry/figures/shape-words';
import { implicitEquations } from '../../engine/models/equations';
import { MOST_LISTED_BLADES } from '../../engine/models/kcga/compact-blades';
import { orientedShapeOf } from '../../engine/models/oriented-shape';
import { versorName } from '../../engine/models/powers';
import type { Coefficient, CoefficientTable } from '../../engine/models/shared/coefficient-table';
import { asHeld, Versor, type Entity } from '../../engine/models/shared/entity';
import { Meet } from '../../engine/models/shared/meet';
import type { NamedBlade } from '../../engine/models/shared/named-blades';
import { BLURRED, hasLostDigits, isBlurred, provenanceOf, sharedDigits } from '../../engine/models/shared/provenance';
import { norm, resized } from '../../engine/numeric/vector';
import { formatNumber, formatVector } from '../../engine/text/number';
import type { Fact } from '../define/definition';
import { bladeTex, matrixTex } from './tex';
import { tidyEquationTex } from './tidy-equation';

export interface MeasureRow extends Fact {
  /** Present where a node can give it. */
  readonly measure?: Measure;
}

/** What the inspector shows of an entity or a versor. */
export interface Report {
  /** The model's title, such as "DCGA, G(8,2)". */
  readonly model: string;
  /** The name that scripts get. */
  readonly shape: string;
  /** The same for people, such as "circular cylinder". */
  readonly heading: string;
  readonly grades: readonly number[];
  /** Absent for a versor. */
  readonly form?: 'ipns' | 'opns';
  /** Says that there are no real points or no known geometry, or where rounding leaves it open. */
  readonly note?: string;
  /** TeX, each with its `= 0`. A section has its carrier's too. KaTeX may break them after + and − in inline mode. */
  readonly equations: readonly string[];
  /** The non-zero α_s: of the entity, or for a section, of the surface that cuts it from its carrier. */
  readonly terms?: CoefficientTable;
  /** TeX: in Parkin's model, the matrix of the coefficients of e_i ∧ ē_j. */
  readonly matrix?: string;
  /** Centre, radius and the like, already written out. */
  readonly measures: readonly MeasureRow[];
  /** What to say where `blades` gives none, though the entity is not zero. */
  readonly whyUnlisted?: string;
  /** For a versor that is too large to multiply out, those of its factors, numbered from the left. */
  blades(basis: 'null' | 'diagonal'): readonly Coefficient[];
}

/** Shown as 0: a coordinate this small beside the figure's other measures. */
const UNSEEN = 1e-11;

export const BEING_SOLVED = 'is being solved';

/** What is to be said of an entity that cannot be drawn: the end of a sentence about it. */
export function remarkOnEntity({ locus }: Entity): string | undefined {
  const shape = shapeOf(locus);
  if (shape.kind === 'out-of-range') return 'has coefficients too extreme to draw';
  if (shape.kind === 'unsolved') return BEING_SOLVED;
  if (locus.kind === 'unknown')
    return locus.reason === 'zero' ? 'is zero, which every point satisfies' : 'has no known geometry';
  if (shape.kind === 'infinity') return 'is the point at infinity';
  if (shape.kind === 'space') return 'holds every point';
  return hasPoints(shape) ? undefined : 'has no real points';
}

const ROUNDED_COEFFICIENTS =
  'So far from the origin, its equation and coefficients have too few digits to fix it. Its name, measures and picture are right.';

/** Why its name or its measures may be wrong, if they may. */
export function doubtAbout(entity: Entity): string | undefined {
  const doubts = [provenanceOf(entity).doubt, isBlurred(entity) ? BLURRED : doubtOfRounding(entity)];
  return doubts.filter(Boolean).join(' ') || undefined;
}

function doubtOfRounding({ locus, model }: Entity): string | undefined {
  const [place] = doubtsOf(locus);
  return (
    place &&
    `Rounding hides what it does near ${formatVector(resized(place, model.dimension), 3)}, so a part there may be missing or misnamed. A figure is sharpest near the origin.`
  );
}

export function reportOn(value: Entity | Versor): Report {
  return value instanceof Versor ? versorReport(value) : entityReport(value);
}

function versorReport(versor: Versor): Report {
  const { model } = versor;
  const product = versor.multipliesOut ? versor.expanded() : undefined;
  const count = product ? 1 : versor.factorBlades('null').length;
  const numbered = (coefficient: Coefficient, i: number): Coefficient =>
    count > 1
      ? { ...coefficient, key: `V${i + 1} ${coefficient.key}`, tex: String.raw`V_{${i + 1}}{:}\ ${coefficient.tex}` }
      : coefficient;
  return {
    model: model.title,
    shape: versorName(versor),
    heading: versorName(versor),
    grades: ascending(new Set((product ? [product] : versor.factors).flatMap((part) => part.grades()))),
    equations: [],
    measures: count > 1 ? [{ name: 'factors', text: String(count) }] : [],
    blades: (basis) =>
      (product ? [product.blades(basis)!] : versor.factorBlades(basis)).flatMap((part, i) =>
        part.map((blade) => numbered(asCoefficient(blade), i)),
      ),
  };
}

function entityReport(entity: Entity): Report {
  const { dimension } = entity.model;
  const shape = orientedShapeOf(entity);
  const surface = unlessRefused(() => entity.model.surfaceTerms(asHeld(entity)), undefined);
  const remark = remarkOnEntity(entity);
  const lengths = shape.measures
    .filter(({ kind, quantity }) => kind !== 'direction' && quantity !== 'half-angle')
    .map(({ value }) => norm(value));
  return {
    model: entity.model.title,
    grades: entity.grades(),
    blades: (basis) => entity.blades(basis)?.map(asCoefficient) ?? [],
    whyUnlisted:
      entity.kind === 'blades' || entity.grades().length + Number(entity instanceof Meet) === 0
        ? undefined
        : whyUnlisted(entity),
    shape: shapeName(shape.kind),
    heading: shapeHeading(shape),
    form: entity instanceof Meet ? undefined : entity.form,
    note:
      doubtAbout(entity) ??
      (remark && !scalarValue(entity).length ? `It ${remark}.` : undefined) ??
      (hasLostDigits(entity) ? ROUNDED_COEFFICIENTS : undefined),
    equations: implicitEquations(entity).map((terms) => tidyEquationTex(terms, dimension)),
    terms: surface?.table,
    matrix: surface?.matrix && matrixTex(surface.matrix),
    measures: measuresIn(dimension, [...scalarValue(entity), ...shape.measures]).map((measure) => ({
      name: measureName(measure),
      measure: measure.quantity === 'value' ? undefined : measure,
      text: measureText(measure, Math.max(...lengths), sharedDigits(entity)),
    })),
  };
}

function scalarValue(entity: Entity): Measure[] {
  return entity.kind === 'blades' && String(entity.grades()) === '0'
    ? [numbersMeasure('value', entity.multivector.coefficient(0))]
    : [];
}

/** What is said in place of the blades of an entity that lists none. */
export const whyUnlisted = (entity: Entity): string =>
  entity instanceof Meet
    ? entity.explanation
    : `It has more than ${MOST_LISTED_BLADES} blades, which are not listed. Its coefficients and equations fix them all.`;

function measureText({ kind, quantity, value }: Measure, size: number, extra: number): string {
  if (quantity === 'half-angle') return value.map((angle) => `${formatNumber(angle)}°`).join(', ');
  if (kind === 'numbers') return value.map((number) => formatNumber(number)).join(', ');
  const floor = UNSEEN * (kind === 'direction' ? 1 : size);
  return formatVector(
    value.map((coordinate) => (Math.abs(coordinate) > floor ? coordinate : 0)),
    kind === 'position' ? 5 + extra : 5,
  );
}

const asCoefficient = ([key, value]: NamedBlade): Coefficient => ({ key, tex: bladeTex(key), value });
