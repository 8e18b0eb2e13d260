import { intersection, Meet } from '../../models/shared/meet';
import { Exact, NotExact } from '../numbers/exact';
import { exactDot, exactRoot } from '../numbers/exact-roots';
import { ExactArithmetic, type ExactOperand } from './exact-arithmetic';
import { ExactEntity } from './exact-entity';
import { exactEquations, roundEquation } from './exact-equations';
import { ExactVersor, type ExactStep } from './exact-versor';

/** The primitives that only statements have. */
export class ExactStatements extends ExactArithmetic {
  override primitive(name: string, operands: readonly ExactOperand[]): ExactOperand {
    const [x, y] = operands;
    switch (name) {
      case 'each':
        return this.#inEachCopy(x);
      case 'entity':
        return this.fromPolynomial(x as Exact);
      case 'ipns':
        return this.ipns(this.entityOf(x));
      case 'like':
        return this.inFormOf(this.entityOf(x), this.entityOf(y));
      case 'versor': {
        const { blades } = this.entityOf(x);
        return new ExactVersor(
          this.model,
          this.exact,
          this.exact.scalarOf(blades)?.whole === 1 ? [] : [{ element: blades }],
          true,
        );
      }
      case 'dilation':
        return new ExactVersor(this.model, this.exact, [{ dilation: x as Exact }], true);
      case 'meet': {
        const parts = operands.map((part) => this.entityOf(part));
        const hasNoBlade =
          !this.model.cgaCopies && intersection(parts.map((part) => this.present(part))) instanceof Meet;
        return hasNoBlade
          ? new ExactEntity(this.model, undefined, 'ipns', () => parts)
          : this.multiplied('wedge', x, y);
      }
      case 'reflect': {
        const mirror = this.entityOf(y);
        const element = this.elementOf(mirror) ?? this.elementOf(this.asStandard(mirror));
        if (!element) throw new NotExact('The mirror is found numerically.');
        const versor = this.#inEachCopy(
          new ExactVersor(this.model, this.exact, [{ element, isMirror: true }]),
        ) as ExactVersor;
        return this.moved(this.entityOf(x), (part) => part.with(versor.applyTo(part.blades)));
      }
      case 'stretch':
        return this.#stretched(this.entityOf(x), this.vectorOf(y), operands[2] as Exact);
      default:
        return super.primitive(name, operands);
    }
  }

  inFormOf({ form }: ExactEntity, entity: ExactEntity): ExactEntity {
    return form === entity.form ? entity : this.inOtherForm(entity, 'dual');
  }

  /** The standard plane or sphere that has a surface's points. */
  asStandard(entity: ExactEntity, of: ExactArithmetic = this): ExactEntity {
    const { square, linear, constant } = roundEquation(of, entity);
    const length = square.isZero ? exactRoot(exactDot(linear, linear)) : square.times(this.symbols.number(-2));
    const vector = linear.map((part) => part.over(length));
    if (square.isZero) return this.entityOf(this.domain.call('plane', [vector, constant.negated().over(length)]));
    return this.entityOf(
      this.domain.call('sphere', [vector, exactRoot(exactDot(vector, vector).minus(constant.over(square)))]),
    );
  }

  #inEachCopy(x: ExactOperand): ExactOperand {
    const copies = Array.from({ length: this.model.cgaCopies ?? 1 }, (_, copy) => copy);
    if (x instanceof ExactVersor) {
      const steps = x.steps.flatMap((step): ExactStep | ExactStep[] =>
        'element' in step ? copies.map((copy) => ({ ...step, element: this.placed(step.element, copy) })) : step,
      );
      return new ExactVersor(this.model, this.exact, steps, x.isMotion);
    }
    const { blades } = this.entityOf(x);
    return this.entity(
      copies.map((copy) => this.placed(blades, copy)).reduce((a, b) => this.exact.product('wedge', a, b)),
    );
  }

  /** The stretch leaves t² alone, so a surface is first written without it. */
  #stretched(whole: ExactEntity, direction: Exact[], factor: Exact): ExactEntity {
    const hasSquare = ({ blades }: ExactEntity): boolean =>
      [...blades.keys()].some((blade) => blade & this.exact.algebra.origins);
    return this.moved(whole, (entity) => {
      let plain = this.ipns(entity);
      if (hasSquare(plain)) {
        const [terms, other] = exactEquations(this, plain);
        if (terms && !other) plain = this.fromPolynomial(this.sumOfTerms(terms).over(terms[0].coefficient));
        if (hasSquare(plain)) throw new NotExact('It is rewritten numerically before it is stretched.');
      }
      return this.inFormOf(entity, plain.with(this.scaledAlong(plain.blades, direction, factor.inverse())));
    });
  }
}
