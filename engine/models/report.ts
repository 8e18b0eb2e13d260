import { ascending } from '../algebra/blade-set';
import { vectorsOf } from '../algebra/blades';
import { diagonalTerms } from '../algebra/diagonal';
import type { Multivector } from '../algebra/multivector';
import { unlessRefused } from '../error';
import { OUT_OF_RANGE } from '../geometry/locus';
import { hasPoints, shapeOf } from '../geometry/shape';
import { norm, resized } from '../geometry/vector';
import { numbers, type Measure } from '../geometry/zero-set';
import { formatNumber, formatVector } from '../text/number';
import { Versor, type Entity } from './entity';
import { implicitEquations } from './equations';
import type { Model } from './model';
import { versorName } from './powers';
import type { Coefficient, Report } from './report-types';
import { bladeTex, equationTex, matrixTex } from './tex';

/** Shown as 0: a coordinate this small beside the figure's other measures. */
const UNSEEN = 1e-11;

/** What is to be said of an entity that cannot be drawn: the end of a sentence about it. */
export function remarkOnEntity({ locus }: Entity): string | undefined {
  const shape = shapeOf(locus);
  if (shape.name === OUT_OF_RANGE.name) return 'has coefficients too extreme to draw';
  if (locus.kind === 'unknown')
    return locus.name === 'zero' ? 'is zero, which every point satisfies' : 'has no known geometry';
  if (shape.name === 'point at infinity') return 'is the point at infinity';
  if (shape.name === 'all of space') return 'holds every point';
  return hasPoints(shape) ? undefined : 'has no real points';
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
    shape: shape.name,
    form: entity.form,
    note: remark && `It ${remark}.`,
    equations: implicitEquations(entity).map((terms) => equationTex(terms, dimension)),
    terms: surface?.table,
    matrix: surface?.matrix && matrixTex(surface.matrix),
    // In the plane, every circle's normal is z.
    measures: [...scalarValue(entity.multivector), ...shape.measures]
      .filter(({ name }) => dimension === 3 || !name.startsWith('normal'))
      .map((measure) => ({
        name: measure.name,
        text: measureText(measure, dimension, Math.max(...lengths)),
      })),
  };
}

function scalarValue(multivector: Multivector): Measure[] {
  return String(multivector.grades()) === '0' ? [numbers('value', multivector.terms()[0][1])] : [];
}

function measureText({ kind, value }: Measure, dimension: number, size: number): string {
  if (kind === 'numbers') return value.map((number) => formatNumber(number)).join(', ');
  const floor = UNSEEN * (kind === 'direction' ? 1 : size);
  return formatVector(
    resized(value, dimension).map((coordinate) => (Math.abs(coordinate) > floor ? coordinate : 0)),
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
