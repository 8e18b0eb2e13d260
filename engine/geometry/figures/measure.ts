import { resized, type Vector } from '../../numeric/vector';

type Position = 'point' | 'center' | 'foot' | 'vertex' | 'apex' | 'focus';
type Direction = 'direction' | 'normal' | 'axis';
type Numbers =
  | 'radius'
  | 'radii'
  | 'major-radius'
  | 'minor-radius'
  | 'focal-length'
  | 'eccentricity'
  | 'half-angle'
  | 'dupin-parameters'
  | 'value';

/** `foot` is the point of a line or plane that is nearest the origin. */
export type Quantity = Position | Direction | Numbers;

/** Positions and directions follow the figure into other coordinates. Numbers and lengths stay. */
export type Measure = (
  | { readonly kind: 'position'; readonly quantity: Position }
  | { readonly kind: 'direction'; readonly quantity: Direction }
  | { readonly kind: 'numbers'; readonly quantity: Numbers }
) & {
  readonly value: Vector;
  /** Where a figure has several: which one, and then of which of its rounds. All count from 1. */
  readonly ordinals?: readonly number[];
  /** Of which part of a union, from the innermost out. */
  readonly parts?: readonly number[];
};

export const positionMeasure = (quantity: Position, value: Vector): Measure => ({ kind: 'position', quantity, value });
export const directionMeasure = (quantity: Direction, value: Vector): Measure => ({
  kind: 'direction',
  quantity,
  value,
});
export const numbersMeasure = (quantity: Numbers, ...value: number[]): Measure => ({
  kind: 'numbers',
  quantity,
  value,
});

export const numbered = (measure: Measure, index: number): Measure => ({
  ...measure,
  ordinals: [...(measure.ordinals ?? []), index + 1],
});

export const isNumbered = ({ ordinals, parts }: Measure): boolean => Boolean(ordinals ?? parts);

/** In the plane, vectors lose their z, and a circle its normal, which is always z. */
export function measuresIn(dimension: number, measures: readonly Measure[]): Measure[] {
  return measures
    .filter(({ quantity }) => dimension === 3 || quantity !== 'normal')
    .map((measure) =>
      measure.kind === 'numbers' ? measure : { ...measure, value: resized(measure.value, dimension) },
    );
}
