import { shapeOf } from '../../engine/geometry/classify/shape';
import { measureName } from '../../engine/geometry/figures/shape-words';
import { Entity } from '../../engine/models/shared/entity';
import { Meet } from '../../engine/models/shared/meet';
import { sharedDigits } from '../../engine/models/shared/provenance';
import { formatNumber, formatVector } from '../../engine/text/number';
import { List, type Value } from '../define/values';
import { headlineOf } from './summary';

const LINES = 5;
const DIGITS = 4;

/** A value in a few short lines, of which the first sums it up. */
export function tooltipLines(value: Value): string[] {
  if (value instanceof List) {
    const more = value.items.length > LINES ? ['…'] : [];
    return [
      headlineOf(value),
      ...value.items.slice(0, LINES).map((item, i) => `${i + 1}: ${headlineOf(item)}`),
      ...more,
    ];
  }
  if (!(value instanceof Entity)) return [headlineOf(value)];
  const { model, form, locus } = value;
  const measures = shapeOf(locus)
    .measures.slice(0, LINES)
    .map(
      (measure) =>
        `${measureName(measure)} ${measure.value.length > 1 ? formatVector(measure.value, DIGITS + (measure.kind === 'position' ? sharedDigits(value) : 0)) : formatNumber(measure.value[0], DIGITS)}`,
    );
  return [
    headlineOf(value),
    value instanceof Meet
      ? `${model.id}, no blade`
      : `${model.id}, ${form.toUpperCase()}, grade ${value.grades().join(' + ') || 'none'}`,
    ...measures,
  ];
}
