import { shapeOf } from '../../engine/geometry/classify/shape';
import type { Shape } from '../../engine/geometry/classify/shape-parts';
import { soFar } from '../../engine/geometry/draw/preview';
import { lengthOf } from '../../engine/geometry/figures/polyline';
import { shapeHeading, shapeName } from '../../engine/geometry/figures/shape-words';
import { versorName } from '../../engine/models/powers';
import { Entity, Versor } from '../../engine/models/shared/entity';
import { formatNumber, formatPlace } from '../../engine/text/number';
import { Curve, isOperand, leavesOf, List, typeOf, type Value } from '../define/values';
import { doubtAbout, remarkOnEntity } from './report';

/** Naming every item of a longer list would cost more than computing it. */
export const NAMED_ITEMS = 50;

/** A few words for a value: its shape, or the value itself. Scripts and the command line get these. */
export const summaryOf = (value: Value): string => wordsFor(value, ({ kind }) => shapeName(kind));

/** The same as the editor shows them. */
export const headlineOf = (value: Value): string => wordsFor(value, shapeHeading);

function wordsFor(value: Value, nameOf: (shape: Shape) => string): string {
  if (typeof value !== 'object') return typeof value === 'number' ? formatNumber(value) : String(value);
  if (value instanceof Entity) return nameOf(shapeOf(value.locus));
  if (value instanceof Versor) return versorName(value);
  if (value instanceof Curve)
    return value.polylines.length ? `curve of length ${formatNumber(lengthOf(value.polylines), 4)}` : 'empty';
  if (!(value instanceof List)) return formatPlace(value);

  const leaves = leavesOf(value);
  if (!leaves.length) return 'empty list';
  const first = typeOf(leaves[0]);
  const type = typeOf(leaves.at(-1)!) === first ? first : 'value';
  const names = new Set(
    isOperand(leaves[0]) && leaves.length <= NAMED_ITEMS ? leaves.map((leaf) => wordsFor(leaf, nameOf)) : [type],
  );
  return `${leaves.length} × ${names.size === 1 ? [...names][0] : type}`;
}

/** The heading, marked if the shape is in doubt. */
export function guardedSummaryOf(value: Value): string {
  const leaves = leavesOf(value);
  const isOpen = leaves.length <= NAMED_ITEMS && leaves.some((leaf) => leaf instanceof Entity && doubtAbout(leaf));
  return headlineOf(value) + (isOpen ? ' (uncertain)' : '');
}

/** Why nothing of a value is to be seen, as the end of a sentence that starts with its node's name. */
export function remarkOn(value: Value): string | undefined {
  const leaves = leavesOf(value);
  if (!leaves.length) return 'has no real points';
  return leaves.every(remarkOnLeaf) ? remarkOnLeaf(leaves[0]) : undefined;
}

function remarkOnLeaf(leaf: Value): string | undefined {
  if (leaf instanceof Entity) return remarkOnEntity(leaf.readAs(soFar(leaf.locus)));
  return leaf instanceof Curve && !leaf.polylines.length ? 'has no curve inside its ball' : undefined;
}
