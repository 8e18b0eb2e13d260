import { vectorsOf } from '../algebra/blades';
import { diagonalTerms } from '../algebra/diagonal';
import type { Locus } from '../geometry/locus';
import type { Polynomial } from '../geometry/polynomial';
import { equationsOf, moved } from '../geometry/round';
import { hasPoints, shapeOf } from '../geometry/shape';
import { norm, resized } from '../geometry/vector';
import type { Measure } from '../geometry/zero-set';
import { formatNumber, formatVector } from '../text/number';
import { Versor, type Entity } from './entity';
import { versorName } from './powers';
import type { Coefficient, Report } from './report-types';
import { bladeTex, equationTex } from './tex';

/** Shown as 0: a coordinate this small beside the figure's other measures. */
const UNSEEN = 1e-11;

/** What is to be said of an entity that cannot be drawn: the end of a sentence about it. */
export function remarkOnEntity({ locus }: Entity): string | undefined {
  const shape = shapeOf(locus);
  if (locus.kind === 'unknown')
    return locus.name === 'zero' ? 'is zero, which every point satisfies' : 'has no known geometry';
  if (shape.name === 'point at infinity') return 'is the point at infinity';
  if (shape.name === 'all of space') return 'holds every point';
  return hasPoints(shape) ? undefined : 'has no real points';
}

export function reportOn(value: Entity | Versor): Report {
  const entity = value instanceof Versor ? value.expanded() : value;
  const common = {
    model: entity.model.title,
    grades: entity.multivector.grades(),
    blades: (basis: 'null' | 'diagonal') => bladesOf(entity, basis),
  };
  if (value instanceof Versor) return { ...common, shape: versorName(value), equations: [], measures: [] };

  const { dimension } = entity.model;
  const shape = shapeOf(entity.locus);
  const surface = entity.model.surfaceTerms(entity);
  const remark = remarkOnEntity(entity);
  const ownEquation = surface && entity.locus.kind !== 'round' ? [equationTex(surface.terms, dimension)] : [];
  const lengths = shape.measures.filter(({ kind }) => kind !== 'direction').map(({ value }) => norm(value));
  return {
    ...common,
    shape: shape.name,
    form: entity.form,
    note: remark && `It ${remark}.`,
    equations: [
      ...ownEquation,
      ...carrierEquations(entity.locus, dimension).map((polynomial) => polynomialTex(polynomial, dimension)),
    ],
    terms: surface?.table,
    measures: shape.measures.map((measure) => ({
      name: measure.name,
      text: measureText(measure, dimension, Math.max(...lengths)),
    })),
  };
}

function carrierEquations(locus: Locus, dimension: number): Polynomial[] {
  if (locus.kind === 'zeros') return equationsOf(moved(locus.carrier, locus.origin), dimension);
  return locus.kind === 'round' ? equationsOf(locus.round, dimension) : [];
}

function polynomialTex(polynomial: Polynomial, dimension: number): string {
  const terms = polynomial.monomials().map((monomial) => ({ ...monomial, radial: 0 }));
  const lead = terms.find(({ powers, coefficient }) => coefficient && powers.includes(polynomial.degree));
  const sign = Math.sign(lead?.coefficient ?? 1);
  return equationTex(
    terms.map((term) => ({ ...term, coefficient: sign * term.coefficient })),
    dimension,
  );
}

function measureText({ kind, value }: Measure, dimension: number, size: number): string {
  if (kind === 'numbers') return value.map((number) => formatNumber(number)).join(', ');
  const floor = UNSEEN * (kind === 'direction' ? 1 : size);
  return formatVector(
    resized(value, dimension).map((coordinate) => (Math.abs(coordinate) > floor ? coordinate : 0)),
    5,
  );
}

function bladesOf({ model, multivector }: Entity, basis: 'null' | 'diagonal'): Coefficient[] {
  const names = basis === 'null' ? model.algebra.names : model.diagonalNames;
  return (basis === 'null' ? multivector.terms() : diagonalTerms(multivector)).map(([blade, value]) => {
    const key =
      vectorsOf(blade)
        .map((i) => names[i])
        .join('^') || '1';
    return { key, tex: bladeTex(key), value };
  });
}
