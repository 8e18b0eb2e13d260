import { shapeOf } from '../../../engine/geometry/classify/shape';
import { soFar } from '../../../engine/geometry/draw/preview';
import type { Locus } from '../../../engine/geometry/figures/locus';
import { isNumbered, measuresIn, type Measure } from '../../../engine/geometry/figures/measure';
import { measureName, shapeName } from '../../../engine/geometry/figures/shape-words';
import { norm } from '../../../engine/numeric/vector';
import { formatNumber } from '../../../engine/text/number';
import type { SceneItem } from '../../state/scene-item';
import { colorName } from './color-names';

/** More would be tiring to listen to. The inspector has the rest. */
const MOST_ITEMS = 12;
const MOST_MEASURES = 4;
const DIGITS = 3;
/** Naming every item of a longer list would slow a slider down. */
const MOST_NAMED = 50;
/** Beside a figure's largest measure, a coordinate this small is rounding error. */
const NEGLIGIBLE = 1e-9;

function measureText(measure: Measure, size: number): string {
  const { kind, quantity, value } = measure;
  const name = quantity === 'point' && !isNumbered(measure) ? 'at' : measureName(measure);
  const floor = { numbers: 0, direction: NEGLIGIBLE, position: NEGLIGIBLE * size }[kind];
  const numbers = value.map((number) => formatNumber(Math.abs(number) > floor ? number : 0, DIGITS)).join(', ');
  return kind === 'numbers' ? `${name} ${numbers}` : `${name} (${numbers})`;
}

function shapeText(locus: Locus, dimension: number): string {
  const { kind, measures } = shapeOf(soFar(locus));
  const size = Math.max(...measures.map(({ kind, value }) => (kind === 'direction' ? 0 : norm(value))));
  const main = measuresIn(dimension, measures).slice(0, MOST_MEASURES);
  return [shapeName(kind), ...main.map((measure) => measureText(measure, size))].join('; ');
}

function listText(loci: readonly Locus[]): string {
  const names = loci.length > MOST_NAMED ? [] : loci.map((locus) => shapeName(shapeOf(soFar(locus)).kind));
  const counts = [...new Set(names)].map((name) => `${names.filter((other) => other === name).length} × ${name}`);
  return counts.join(', ') || `a list of ${loci.length}`;
}

function itemText({ name, color, loci, remark, isShade, texts, dotScale }: SceneItem, dimension: number): string {
  if (remark) return `${name}: nothing to see, since it ${remark}.`;
  if (texts)
    return `${name}: ${texts
      .slice(0, MOST_ITEMS)
      .map(({ text }) => text)
      .join(', ')}.`;
  const figures = dotScale ? shapeName('cloud') : loci.length === 1 ? shapeText(loci[0], dimension) : listText(loci);
  return `${name}, in ${isShade ? 'several colours' : colorName(color)}: ${figures}.`;
}

export const describedLoci = (items: readonly SceneItem[]): Locus[] =>
  items.slice(0, MOST_ITEMS).flatMap(({ loci }) => (loci.length > MOST_NAMED ? [] : loci));

/** A picture in words, for those who cannot see it: a sentence for each item. */
export function descriptionOf(items: readonly SceneItem[], dimension: 2 | 3): string {
  const sentences = items.slice(0, MOST_ITEMS).map((item) => itemText(item, dimension));
  if (items.length > MOST_ITEMS) sentences.push(`And ${items.length - MOST_ITEMS} more.`);
  return sentences.join(' ') || 'The picture is empty.';
}
