import { ascending } from '../../engine/algebra/blade-set';
import { vectorsOf } from '../../engine/algebra/blades';
import { diagonalTerms } from '../../engine/algebra/diagonal';
import type { Multivector } from '../../engine/algebra/multivector';
import { unlessRefused } from '../../engine/error';
import { shapeOf } from '../../engine/geometry/classify/shape';
import { hasPoints } from '../../engine/geometry/classify/shape-parts';
import { doubtsOf } from '../../engine/geometry/draw/preview';
import { measuresIn, numbersMeasure, type Measure } from '../../engine/geometry/figures/measure';
import { measureName, shapeName } from '../../engine/geometry/figures/shape-words';
import { implicitEquations } from '../../engine/models/equations';
import { versorName } from '../../engine/models/powers';
import type { Coefficient, CoefficientTable } from '../../engine/models/shared/coefficient-table';
import { Versor, type Entity } from '../../engine/models/shared/entity';
import type { Model } from '../../engine/models/shared/model';
import { norm, resized } from '../../engine/numeric/vector';
import { formatNumber, formatVector } from '../../engine/text/number';
import { bladeTex, equationTex, matrixTex } from './tex';

/** What the inspector shows of an entity or a versor. */
export interface Report {
  /** The model's title, such as "DCGA, G(8,2)". */
  readonly model: string;
  readonly shape: string;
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
  readonly measures: readonly { readonly name: string; readonly text: string }[];
  /** For a versor that is too large to multiply out, those of its factors, numbered from the left. */
  blades(basis: 'null' | 'diagonal'): readonly Coefficient[];
}

/** Shown as 0: a coordinate this small beside the figure's other measures. */
const UNSEEN = 1e-11;

/** What is to be said of an entity that cannot be drawn: the end of a sentence about it. */
export function remarkOnEntity({ locus }: Entity): string | undefined {
  const shape = shapeOf(locus);
  if (shape.kind === 'out-of-range') return 'has coefficients too extreme to draw';
  if (locus.kind === 'unknown')
    return locus.reason === 'zero' ? 'is zero, which every point satisfies' : 'has no known geometry';
  if (shape.kind === 'infinity') return 'is the point at infinity';
  if (shape.kind === 'space') return 'holds every point';
  return hasPoints(shape) ? undefined : 'has no real points';
}

/** Where rounding leaves the figure open, if it does. */
export function doubtAbout({ locus, model }: Entity): string | undefined {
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
  const parts = versor.multipliesOut ? [versor.expanded().multivector] : versor.factors;
  const numbered = (coefficient: Coefficient, i: number): Coefficient =>
    parts.length > 1
      ? { ...coefficient, key: `V${i + 1} ${coefficient.key}`, tex: String.raw`V_{${i + 1}}{:}\ ${coefficient.tex}` }
      : coefficient;
  return {
    model: model.title,
    shape: versorName(versor),
    grades: ascending(new Set(parts.flatMap((part) => part.grades()))),
    equations: [],
    measures: parts.length > 1 ? [{ name: 'factors', text: String(parts.length) }] : [],
    blades: (basis) =>
      parts.flatMap((part, i) => bladesOf(model, part, basis).map((coefficient) => numbered(coefficient, i))),
  };
}

function entityReport(entity: Entity): Report {
  const { dimension } = entity.model;
  const shape = shapeOf(entity.locus);
  const surface = unlessRefused(() => entity.model.surfaceTerms(entity), undefined);
  const remark = remarkOnEntity(entity);
  const lengths = shape.measures.filter(({ kind }) => kind !== 'direction').map(({ value }) => norm(value));
  return {
    model: entity.model.title,
    grades: entity.multivector.grades(),
    blades: (basis) => bladesOf(entity.model, entity.multivector, basis),
    shape: shapeName(shape.kind),
    form: entity.form,
    note: doubtAbout(entity) ?? (remark && `It ${remark}.`),
    equations: implicitEquations(entity).map((terms) => equationTex(terms, dimension)),
    terms: surface?.table,
    matrix: surface?.matrix && matrixTex(surface.matrix),
    measures: measuresIn(dimension, [...scalarValue(entity.multivector), ...shape.measures]).map((measure) => ({
      name: measureName(measure),
      text: measureText(measure, Math.max(...lengths)),
    })),
  };
}

function scalarValue(multivector: Multivector): Measure[] {
  return String(multivector.grades()) === '0' ? [numbersMeasure('value', multivector.terms()[0][1])] : [];
}

function measureText({ kind, value }: Measure, size: number): string {
  if (kind === 'numbers') return value.map((number) => formatNumber(number)).join(', ');
  const floor = UNSEEN * (kind === 'direction' ? 1 : size);
  return formatVector(
    value.map((coordinate) => (Math.abs(coordinate) > floor ? coordinate : 0)),
    5,
  );
}

function bladesOf(model: Model, multivector: Multivector, basis: 'null' | 'diagonal'): Coefficient[] {
  const names = basis === 'null' ? model.algebra.names : model.diagonal.names;
  return (basis === 'null' ? multivector.terms() : diagonalTerms(multivector, model.diagonal.originScale)).map(
    ([blade, value]) => {
      const key =
        vectorsOf(blade)
          .map((i) => names[i])
          .join('^') || '1';
      return { key, tex: bladeTex(key), value };
    },
  );
}
