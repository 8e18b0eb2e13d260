import { shapeOf } from '../engine/geometry/shape';
import { Entity } from '../engine/models/entity';
import { formatNumber, formatVector } from '../engine/text/number';
import { summaryOf } from './display';
import { List, type Value } from './values';

const LINES = 5;
const DIGITS = 4;

/** A value in a few short lines, of which the first sums it up. */
export function glanceAt(value: Value): string[] {
  if (value instanceof List) {
    const more = value.items.length > LINES ? ['…'] : [];
    return [summaryOf(value), ...value.items.slice(0, LINES).map((item, i) => `${i + 1}: ${summaryOf(item)}`), ...more];
  }
  if (!(value instanceof Entity)) return [summaryOf(value)];
  const { model, form, multivector, locus } = value;
  const measures = shapeOf(locus)
    .measures.slice(0, LINES)
    .map(
      ({ name, value: numbers }) =>
        `${name} ${numbers.length > 1 ? formatVector(numbers, DIGITS) : formatNumber(numbers[0], DIGITS)}`,
    );
  return [
    summaryOf(value),
    `${model.id}, ${form.toUpperCase()}, grade ${multivector.grades().join(' + ') || 'none'}`,
    ...measures,
  ];
}
