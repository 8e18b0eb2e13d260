import Algebra from 'ganja.js';
import { vectorsOf } from '../../engine/algebra/blades';
import { diagonalTerms } from '../../engine/algebra/diagonal';

/** A model's algebra in ganja.js, whose basis is diagonal and has its positive vectors first. */
export class Ganja {
  #places = new Map();

  constructor(model) {
    const { names, origins } = model.algebra;
    const negatives = vectorsOf(origins << 1);
    const positives = [...names.keys()].filter((bit) => !negatives.includes(bit));
    this.Element = Algebra({ p: positives.length, q: negatives.length, baseType: Float64Array });
    this.order = [...positives, ...negatives];
    this.originScale = model.diagonal.originScale;
  }

  /** The same multivector, in arrays with no holes, which ganja.js reads fastest. */
  from(multivector) {
    const element = new this.Element();
    for (const [blade, value] of diagonalTerms(multivector, this.originScale)) {
      const { grade, index, sign } = this.#placeOf(blade);
      const part = (element[grade] ??= []);
      while (part.length <= index) part.push(0);
      part[index] = sign * value;
    }
    return element;
  }

  /** The largest difference between two coefficients, as a share of the largest coefficient. */
  difference(multivector, element) {
    const largest = (x) => Math.max(...[...x].flatMap((part) => (part ? [...part] : [])).map((v) => Math.abs(v ?? 0)));
    const ours = this.from(multivector);
    return largest(ours.Sub(element)) / largest(ours);
  }

  #placeOf(blade) {
    if (!this.#places.has(blade)) {
      const unit = (bit) => this.Element.Vector(...this.order.map((other) => Number(other === bit)));
      const product = vectorsOf(blade).reduce((sofar, bit) => sofar.Mul(unit(bit)), this.Element.Scalar(1));
      const grade = vectorsOf(blade).length;
      const index = product[grade].findIndex(Boolean);
      this.#places.set(blade, { grade, index, sign: product[grade][index] });
    }
    return this.#places.get(blade);
  }
}
