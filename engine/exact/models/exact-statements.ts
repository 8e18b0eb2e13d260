import { statedOperationsOf } from '../../models/shared/statements';
import { AXES } from '../../numeric/vector';
import { isGivenName } from '../../text/language/formula-names';
import type { FormulaTree } from '../../text/language/formula-syntax';
import { parsedStatement } from '../../text/language/statement';
import { DEFAULT_PARAMETER } from '../../text/multiplying-out';
import { FUNCTIONS } from '../../text/vocabulary';
import { Exact, NoFormula } from '../numbers/exact';
import { exactDot, exactRoot } from '../numbers/exact-roots';
import { ExactArithmetic, type ExactOperand } from './exact-arithmetic';
import type { ExactEntity } from './exact-entity';
import { exactEquations, roundEquation } from './exact-equations';
import { ExactVersor, type ExactStep } from './exact-versor';

/** The value of a name, or nothing if it is not one of those given. */
export type NamedOperands = (name: string) => ExactOperand | undefined;

/** Runs the formula language exactly: a Formula node's text, and the statements of the nodes and of the model. */
export class ExactStatements extends ExactArithmetic {
  /** `typed` works out the parts that have numbers alone. */
  formula(tree: FormulaTree, named: NamedOperands, typed = this.functions): ExactOperand {
    const valueOf = (part: FormulaTree): ExactOperand => this.formula(part, named, typed);
    const areKept = (operands: readonly ExactOperand[]): operands is Exact[] =>
      typed !== this.functions && operands.every((operand) => operand instanceof Exact);
    const { text } = tree.token;
    if (tree.kind === 'call') {
      const [{ name }, operands] = [tree, tree.operands.map(valueOf)];
      if (areKept(operands)) {
        if (name === 'pow' || name === 'root') return typed[name === 'pow' ? 'power' : name](operands[0], operands[1]);
        if (name === '°' || Object.hasOwn(FUNCTIONS, name)) return typed.call(name, operands[0]);
      }
      return this.plain(this.call(name, operands));
    }
    if (!('links' in tree)) {
      if (tree.kind === 'number') return this.symbols.number(Number(text));
      return this.plain(named(text) ?? (isGivenName(text) ? this.given(text) : this.symbols.number(DEFAULT_PARAMETER)));
    }
    const { kind, links } = tree;
    const operands = links.map(({ operand }) => valueOf(operand));
    if ((kind === 'sum' || kind === 'product') && areKept(operands))
      return typed[kind](operands.map((operand, i) => [operand, Boolean(links[i].inverted)]));
    const inverseOf = (x: ExactOperand): ExactOperand =>
      x instanceof Exact ? typed.product([[x, true]]) : this.inverse(x);
    if (kind === 'sum')
      return this.plain(
        operands.reduce((sum, next, i) => this.sum(sum, next, links[i].inverted ? -1 : 1), this.symbols.zero),
      );
    if (kind === 'product')
      return this.plain(this.product(operands.map((factor, i) => (links[i].inverted ? inverseOf(factor) : factor))));
    return operands.reduce((a, b) => this.plain(this.multiplied(kind, a, b)));
  }

  /** Its first line, or else the definition of this name. A definition is worked out when it is first needed. */
  statement(source: string, given: NamedOperands, wanted?: string): ExactOperand {
    const { result, definitions } = parsedStatement(source);
    const known = new Map<string, ExactOperand | undefined>();
    const find = (name: string): ExactOperand | undefined => {
      if (definitions.has(name)) return this.formula(definitions.get(name)!, named);
      const axis = AXES.findIndex((letter) => letter === name.slice(-1));
      const own = given(name);
      if (own || axis < 0 || isGivenName(name)) return own;
      if (name.length === 1) return this.place[axis] ?? this.symbols.zero;
      const vector = name.at(-2) === '_' ? named(name.slice(0, -2)) : undefined;
      return vector && ((Array.isArray(vector) ? vector : this.vectorOf(vector))[axis] ?? this.symbols.zero);
    };
    const named: NamedOperands = (name) => (known.has(name) ? known.get(name) : known.set(name, find(name)).get(name));
    return (wanted && definitions.has(wanted) && named(wanted)) || this.formula(result, named);
  }

  override call(name: string, operands: readonly ExactOperand[]): ExactOperand {
    const operation = statedOperationsOf(this.model).get(name);
    if (operation)
      return this.statement(operation.statement, (parameter) => operands[operation.parameters.indexOf(parameter)]);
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
      case 'reflector': {
        const mirror = this.entityOf(x);
        const element = this.elementOf(mirror) ?? this.elementOf(this.asStandard(mirror));
        if (!element) throw new NoFormula('The mirror is found numerically.');
        return this.#inEachCopy(new ExactVersor(this.model, this.exact, [{ element, isMirror: true }]));
      }
      case 'stretched':
        return this.#stretched(this.entityOf(x), this.vectorOf(y), operands[2] as Exact);
      default:
        return super.call(name, operands);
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
    if (square.isZero) return this.entityOf(this.call('plane', [vector, constant.negated().over(length)]));
    return this.entityOf(
      this.call('sphere', [vector, exactRoot(exactDot(vector, vector).minus(constant.over(square)))]),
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
        if (hasSquare(plain)) throw new NoFormula('It is rewritten numerically before it is stretched.');
      }
      return this.inFormOf(entity, plain.with(this.scaledAlong(plain.blades, direction, factor.inverse())));
    });
  }
}
