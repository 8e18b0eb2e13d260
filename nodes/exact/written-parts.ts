import { CyclideError, unlessRefused } from '../../engine/error';
import { isExactlyZero } from '../../engine/exact/models/exact-arithmetic';
import { ExactEntity } from '../../engine/exact/models/exact-entity';
import { exactEquations } from '../../engine/exact/models/exact-equations';
import { coordinateTerms, type ExactTerm } from '../../engine/exact/models/exact-model';
import { ExactVersor } from '../../engine/exact/models/exact-versor';
import { Exact, NotExact } from '../../engine/exact/numbers/exact';
import { sympyText } from '../../engine/exact/writing/sympy-text';
import { factorsInWritten, Writer, type Written, type WrittenFactor } from '../../engine/exact/writing/written';
import type { Model } from '../../engine/models/shared/model';
import type { Term } from '../../engine/models/shared/terms';
import { AXES } from '../../engine/numeric/vector';
import type { Derivation } from './derivation';
import type { NamedConstant } from '../define/exact-values';

export type WrittenTerm = Term & { readonly formula: Written };
export type WrittenRow = readonly [key: string, formula: Written];

/** In an algebra whose versors mix more than ten vectors, one of more steps has thousands of blades. */
const MOST_STEPS = 4;
const isWide = ({ algebra, surfaceGrade }: Model): boolean => algebra.names.length / surfaceGrade > 10;

/** Σ α_s s as one formula. Each letter is one object, so that the code takes it out of the terms that share it. */
export function sumOfWrittenTerms(terms: readonly WrittenTerm[], dimension: number): Written {
  const letters: WrittenFactor[] = AXES.map((name) => ({ name }));
  const radius = {
    sum: letters.slice(0, dimension).map((letter) => ({ top: 1n, bottom: 1n, factors: [[letter, 2] as const] })),
  };
  return terms.map(({ powers, radial, formula }) => {
    const own = [...letters.map((letter, axis) => [letter, powers[axis]] as const), [radius, radial] as const].filter(
      ([, power]) => power,
    );
    return formula.length === 1
      ? { ...formula[0], factors: [...formula[0].factors, ...own] }
      : { top: 1n, bottom: 1n, factors: [[{ sum: formula }, 1], ...own] };
  });
}

/** The parts of a derivation as formulas. Each is written when it is asked for, since factoring takes time. */
export class WrittenParts {
  readonly #writer: Writer;
  readonly #factors = new Set<WrittenFactor>();
  readonly #entity?: ExactEntity;

  constructor(
    readonly derivation: Derivation,
    writer = new Writer(derivation.values.symbols),
  ) {
    const { values, value } = derivation;
    this.#writer = writer;
    if (value instanceof ExactVersor && isWide(value.model) && value.steps.length > MOST_STEPS)
      throw new CyclideError(
        'This versor has too many blades to multiply out. Apply it to an entity, and ask for the formulas of that.',
      );
    if (value instanceof ExactEntity || value instanceof ExactVersor)
      this.#entity = values.in(value.model).entityOf(value);
  }

  get isZero(): boolean {
    return isExactlyZero(this.derivation.value);
  }

  get dimension(): number {
    return this.#entity?.model.dimension ?? 3;
  }

  /** Of a number or a vector. */
  numbers(): WrittenRow[] {
    const { value } = this.derivation;
    return value instanceof Exact
      ? [['value', this.#write(value)]]
      : Array.isArray(value)
        ? value.map((part, axis) => [AXES[axis], this.#write(part)])
        : [];
  }

  blades(): WrittenRow[] {
    const entity = this.#entity;
    return entity?.hasBlades
      ? [...entity.blades].map(([blade, value]) => [entity.model.algebra.keyOf(blade), this.#write(value)])
      : [];
  }

  /** The α_s of a surface. With `orCut`, a section gives those of the general surface that is cut. */
  terms(orCut = false): WrittenTerm[] | undefined {
    const model = this.#entity && this.derivation.values.in(this.#entity.model);
    const general = orCut && this.#entity?.hasBlades ? this.#parts().filter((part) => !model!.elementOf(part)) : [];
    const terms = this.#ownTerms() ?? (general.length === 1 ? model!.termsOf(general[0]) : undefined);
    return terms && this.#written(terms);
  }

  /** T·X, where that is a scalar: multiplied out, or in the model's own terms. */
  polynomial(isMultipliedOut: boolean): WrittenTerm[] | undefined {
    const terms = this.#ownTerms();
    if (!terms) return undefined;
    const model = this.derivation.values.in(this.#entity!.model);
    const signed =
      model.signOfValue > 0 ? terms : terms.map((term) => ({ ...term, coefficient: term.coefficient.negated() }));
    return this.#written(isMultipliedOut ? coordinateTerms(model.sumOfTerms(signed)) : signed);
  }

  equations(): WrittenTerm[][] {
    const { values, value } = this.derivation;
    if (!(value instanceof ExactEntity)) return [];
    try {
      return exactEquations(values.in(value.model), value).map((terms) => this.#written(terms));
    } catch (error) {
      if (error instanceof NotExact) return [];
      throw error;
    }
  }

  /** Each is not negative. Ask last, since writing the other parts may add some. */
  conditions(): Written[] {
    return [...this.derivation.values.symbols.conditions.values()].map((condition) => this.#write(condition));
  }

  /** Those in what has been written so far. */
  constants(): NamedConstant[] {
    const names = new Set(
      [...this.#factors].flatMap((factor) => ('name' in factor && !factor.operands ? factor.name : [])),
    );
    return this.derivation.values.constants.filter(({ name }) => names.has(name));
  }

  /** Where the formulas hold, in plain sentences. */
  remarks(): string[] {
    const { values, sliders, branches } = this.derivation;
    const sources = [...values.numericSources];
    const fixed = sliders.filter(({ isFixed }) => isFixed).map(({ name, value }) => `${name} = ${value}`);
    return [
      ...(fixed.length ? [`Fixed: ${fixed.join(', ')}.`] : []),
      ...(sources.length
        ? [
            `Found numerically, and entered as constants that hold for the sliders’ present values: ${sources.join(', ')}.`,
          ]
        : []),
      ...[...values.disagreements].map((name) => `The formula of ${name} does not give the graph’s numbers here.`),
      ...(branches.size
        ? [`The choice of ${[...branches].join(', ')} is the one for the sliders’ present values.`]
        : []),
      ...this.conditions().map(
        (condition) => `Holds where ${sympyText(condition)} >= 0, as it is for the sliders’ present values.`,
      ),
    ];
  }

  #parts(): readonly ExactEntity[] {
    return unlessRefused(() => this.#entity!.parts?.() ?? [], []);
  }

  #ownTerms(): readonly ExactTerm[] | undefined {
    const { values, value } = this.derivation;
    return value instanceof ExactEntity ? values.in(value.model).termsOf(value) : undefined;
  }

  #written(terms: readonly ExactTerm[]): WrittenTerm[] {
    return terms.map(({ powers, radial, coefficient }) => ({ powers, radial, formula: this.#write(coefficient) }));
  }

  #write(value: Exact): Written {
    const written = this.#writer.write(value);
    factorsInWritten(written, this.#factors);
    return written;
  }
}
