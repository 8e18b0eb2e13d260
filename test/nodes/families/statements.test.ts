import { expect, it } from 'vitest';
import { CyclideError } from '../../../engine/error';
import { Floats } from '../../../engine/language/domains/floats';
import { MODELS } from '../../../engine/models/registry';
import { Versor } from '../../../engine/models/shared/entity';
import { hasTrait, statedResults, statementOf } from '../../../nodes/define/definition';
import { FAMILIES } from '../../../nodes/families/catalogue';
import { ellipsoid, node, sphere, valueOf } from '../../support/build';
import { formulasOf, shares } from '../exact/agreement';

const STATED = FAMILIES.flatMap(({ nodes }) => nodes).filter(({ statement }) => statement);

/** It runs the model's statements too, wherever the model has blades to run them on. */
class OnlyStatements extends Floats {
  hasFastPath = (name) => !!this.model.whyNoBlades && super.hasFastPath(name);
}

/** What a model is known to lack. Any other refusal fails. */
const LACKS =
  /has no|stretches|holds only|too many blades|models? of the plane|adds only|no inverse|too large to invert/;

/** Inputs as they are typed or wired. Directions and angles are those whose exact numbers are short. */
function inputsFor({ id, inputs }, model, next) {
  const pick = (items) => items[Math.floor(next() * items.length)];
  const number = () => 0.5 + Math.round(20 * next()) / 10;
  const vector = () => [number(), -number(), number()];
  const level = () => node('standard.plane', { normal: [0, 0.6, 0.8], distance: number() });
  // A product of two full entities of four copies is slow.
  const isRaw = id.startsWith('algebra.');
  const round = () => sphere(isRaw ? [number(), 0, 0] : vector(), number());
  const body = () => (model.cgaCopies === 1 || isRaw ? round() : ellipsoid([number(), 3, 4], [number(), 0, 1]));
  const one = (name, spec) => {
    if (spec.type === 'versor') return node('versor.rotor', { angle: pick([60, 120]), axis: [0, 0, 1] });
    if (name === 'conic') return node('conic.ellipse', { center: vector() });
    if (spec.type === 'entity') return name === 'plane' ? level() : name === 'mirror' ? round() : body();
    if (spec.isDirection) return pick([[3, 4, 0], [-4, 3, 0], ...(model.dimension === 3 ? [[2, -1, 2]] : [])]); // prettier-ignore
    if (spec.type === 'vector') return id.match(/rotor|motor/) && !model.translator ? [0, 0, 0] : vector();
    if (spec.choices) return pick(spec.choices);
    if (spec.unit) return pick([60, -90, 120]);
    return name === 'grade' ? model.surfaceGrade : name === 'distance' && !model.translator ? 0 : number();
  };
  return Object.fromEntries(
    Object.entries(inputs).flatMap(([name, spec]) => (name === 'model' ? [] : [[name, one(name, spec)]])),
  );
}

/** A versor is known by what it does, and an entity with no blades by its equations. */
function numbersOf(value, model): Record<string, number> {
  if (typeof value === 'number') return { 1: value };
  if (value instanceof Versor)
    return numbersOf(value.applyTo(model.sphere([1, 2, 3].slice(0, model.dimension), 2)), model);
  if (value.kind !== 'blades')
    return Object.fromEntries(
      (value.cutFrom ?? [value]).flatMap((part, i) =>
        (model.surfaceTerms(part)?.table.coefficients ?? []).map(({ key, value }) => [`${i} ${key}`, value]),
      ),
    );
  return Object.fromEntries(value.multivector.terms());
}

function gapBetween(a, b, sign): number {
  const keys = Object.keys({ ...a, ...b });
  const largest = (of) => keys.reduce((most, key) => Math.max(most, Math.abs(of(key))), 0);
  return largest((key) => (a[key] ?? 0) - sign * (b[key] ?? 0)) / (largest((key) => a[key] ?? 0) || 1);
}

it.each(MODELS.map((model) => [model.id, model]))(
  'in %s, fast paths and exact numbers give what is stated',
  (id, model) => {
    const next = shares(MODELS.indexOf(model));
    let checked = 0;
    for (const definition of STATED) {
      if (definition.id.startsWith('parkin.') && !model.overbar) continue;
      const given = inputsFor(definition, model, next);
      const [call, subject] = [node(definition.id, given), `${definition.id} of ${JSON.stringify(given)}`];
      let fast;
      try {
        fast = valueOf(call, id);
      } catch (error) {
        expect(error.message, subject).toMatch(LACKS);
        continue;
      }
      const received = Object.entries(given).map(([name, value]) => [
        name,
        definition.inputs[name].read(value.type ? valueOf(value, id) : value, model),
      ]);
      let stated;
      try {
        const inputs = Object.fromEntries(received);
        stated = statedResults(
          definition,
          statementOf(definition, inputs, model),
          inputs,
          new OnlyStatements(model),
        ).out;
      } catch (error) {
        // There, only the fast path can do without blades.
        if (error instanceof CyclideError && error.message === model.whyNoBlades) continue;
        throw error;
      }
      const plain = typeof fast === 'number' && typeof stated !== 'number' ? stated.multivector.asScalar() : stated;
      const [a, b] = [fast, plain].map((value) => numbersOf(value, model));
      const gaps = (hasTrait(definition, 'free-sign') ? [1, -1] : [1]).map((sign) => gapBetween(a, b, sign));
      expect(Math.min(...gaps), subject).toBeLessThan(1e-10);
      // Exact numbers are compared with the graph's, and a difference would leave constants.
      const isSolved = definition.id === 'algebra.inverse' && !!model.overbar;
      const isShort = model.algebra.names.length < (fast instanceof Versor ? 15 : 16) && !model.whyNoBlades;
      if (isShort && !isSolved) expect(formulasOf(call, id).constants, subject).toBeUndefined();
      checked++;
    }
    expect(checked).toBeGreaterThan(25);
  },
);
