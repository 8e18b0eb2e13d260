import { Algebra } from '../../algebra/algebra';
import { reversionSign, type Blade } from '../../algebra/blades';
import { Multivector } from '../../algebra/multivector';
import { geometric, wedge } from '../../algebra/products';
import { zeros } from '../../polynomial/coefficient-list';
import { bladeKey, termsIn, type Basis, type NamedBlade } from '../shared/named-blades';
import { copyBasis } from './cga';
import { CompactEntity } from './compact-entity';
import { CompactModel } from './compact-model';
import { lettersOf } from './compact-surface';
import { SymmetricTensor } from './symmetric-tensor';

/** A longer list helps nobody, and takes longer than a frame to make. */
export const MOST_LISTED_BLADES = 4096;

export const vectorNamesOf = (model: CompactModel, copy: number, basis: Basis): string[] =>
  basis === 'null'
    ? new Algebra(copyBasis(model.dimension, copy)).names
    : model.algebra.names.map((_, i, { length }) => `e${copy * length + i + 1}`);

/**
 * The blades of a compact entity, or undefined if there are too many. Each copy in turn takes one letter of the tensor,
 * wedged with B.
 */
export function compactBlades({ model, parts, form, cuts }: CompactEntity, basis: Basis): NamedBlade[] | undefined {
  const { cga, copyCount, dimension } = model;
  const { surface, blade = Multivector.scalar(cga.algebra, 1), weight } = parts;
  const elements = surface ? lettersOf(cga).map((letter) => wedge(letter, blade)) : [blade];
  const covectors = new Map<Blade, number[]>();
  elements.forEach((element, letter) => {
    const shown = form === 'ipns' ? element : geometric(element, cga.pseudoscalar).scaled(-1);
    for (const [part, value] of termsIn(model, shown, basis)) {
      if (!covectors.has(part)) covectors.set(part, zeros(elements.length));
      covectors.get(part)![letter] = value;
    }
  });
  const width = dimension + 2;
  const dualSign = form === 'ipns' ? 1 : model.regroupingSign(width, width - cuts - Number(Boolean(surface)));
  const sign = dualSign * (surface ? reversionSign(copyCount) * model.regroupingSign(1, cuts) : 1);
  const choices = [...covectors].sort(([a], [b]) => a - b);
  const names = Array.from({ length: copyCount }, (_, copy) => vectorNamesOf(model, copy, basis));

  const blades: NamedBlade[] = [];
  // The last copy goes first, so that the blades come in the kernel's order.
  const list = (tensor: SymmetricTensor, keys: readonly string[], factor: number): void => {
    if (tensor.isZero || blades.length > MOST_LISTED_BLADES) return;
    if (!tensor.length) return void blades.push([keys.join('^') || '1', factor * tensor.values[0]]);
    for (const [part, values] of choices) {
      const key = part ? [bladeKey(part, names[tensor.length - 1])] : [];
      list(tensor.contracted({ values, drifts: zeros(values.length) }), [...key, ...keys], factor / tensor.length);
    }
  };
  list(surface?.tensor() ?? SymmetricTensor.of(1, copyCount, [[[copyCount], 1]]), [], sign * weight);
  return blades.length > MOST_LISTED_BLADES ? undefined : blades;
}
