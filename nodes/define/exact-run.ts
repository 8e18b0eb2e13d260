import { unlessRefused } from '../../engine/error';
import type { ExactOperand } from '../../engine/exact/models/exact-arithmetic';
import { ExactEntity } from '../../engine/exact/models/exact-entity';
import { exactSphereOf } from '../../engine/exact/models/exact-equations';
import { exactEquation, exactExpression } from '../../engine/exact/models/exact-expression';
import type { ExactFigures } from '../../engine/exact/models/exact-figures';
import { ExactVersor } from '../../engine/exact/models/exact-versor';
import type { Exact } from '../../engine/exact/numbers/exact';
import { exactUnit } from '../../engine/exact/numbers/exact-roots';
import { cachedEquation, cachedExpression } from '../../engine/language/equations/parse-cache';
import type { Model } from '../../engine/models/shared/model';
import type { Vector } from '../../engine/numeric/vector';
import type { InputSpec } from './definition';
import type { ExactValues, Leaf } from './exact-values';
import { leavesOf, type Value } from './values';

/** One of the graph's values, with the way to its exact form. It travels a wire in that value's place. */
export class Paired {
  #exact?: ExactOperand;

  constructor(
    readonly value: Leaf,
    private readonly find: () => ExactOperand,
  ) {}

  get exact(): ExactOperand {
    return (this.#exact ??= this.find());
  }
}

/** A value that no node made was typed. */
export const exactOf = (leaf: Leaf | Paired, values: ExactValues): ExactOperand =>
  leaf instanceof Paired ? leaf.exact : values.literal(leaf);

/** One run of a node. */
export interface NumericRun {
  readonly name: string;
  readonly model: Model;
  readonly given: readonly {
    readonly input: string;
    readonly key?: string;
    readonly spec: InputSpec;
    readonly value: Value;
  }[];
  /** What its `evaluate` received. */
  readonly numeric: Readonly<Record<string, unknown>>;
}

/** What a node has, to find one exact output. Each input is read as its socket reads it, and only when it is asked for. */
export class ExactRun {
  readonly numeric: NumericRun['numeric'];

  constructor(
    readonly values: ExactValues,
    private readonly run: NumericRun,
    readonly output: string,
    /** The graph's own value of that output, and its place if the output is a list. */
    readonly value: Leaf,
    readonly index: number,
  ) {
    this.numeric = run.numeric;
  }

  get model(): ExactFigures {
    return this.values.in(this.run.model);
  }

  has(name: string): boolean {
    return this.#arguments(name).length > 0;
  }

  text(name: string): string {
    return this.numeric[name] as string;
  }

  one<T extends ExactOperand = ExactOperand>(name: string): T {
    const [{ spec, value }] = this.#arguments(name);
    return this.#read(spec, value as Leaf, this.numeric[name], name) as T;
  }

  /** The items of an input marked `[]`. */
  items<T extends ExactOperand = ExactOperand>(name: string): (() => T)[] {
    const own = this.#arguments(name);
    return own
      .flatMap(({ value }) => leavesOf(value))
      .map((leaf, i) => () => this.#read(own[0].spec, leaf, (this.numeric[name] as unknown[])[i], name) as T);
  }

  all<T extends ExactOperand>(name: string): T[] {
    return this.items<T>(name).map((item) => item());
  }

  /** The entries of an input marked `{}`. */
  entries<T extends ExactOperand = Exact>(name: string): Map<string, T> {
    const received = this.numeric[name] as ReadonlyMap<string, unknown>;
    return new Map(
      this.#arguments(name).map(({ key, spec, value }) => [
        key!,
        this.#read(spec, value as Leaf, received.get(key!), key!) as T,
      ]),
    );
  }

  expression(source: string, parameters: ReadonlyMap<string, Exact>): Exact {
    return exactExpression(this.values, cachedExpression(source, [...parameters.keys()]), parameters);
  }

  equation(source: string, parameters: ReadonlyMap<string, Exact>): ExactEntity {
    const { dimension } = this.run.model;
    const equation = cachedEquation(source, [...parameters.keys()], dimension);
    return this.model.fromPolynomial(exactEquation(this.values, equation, parameters, dimension));
  }

  #arguments(name: string): NumericRun['given'] {
    return this.run.given.filter(({ input }) => input === name);
  }

  #read(spec: InputSpec, leaf: Leaf, received: unknown, name: string): ExactOperand {
    const [{ values }, { model }] = [this, this.run];
    // A choice, such as an axis by its name, is a number by the time that the node has it.
    if (spec.type === 'text' || (spec.spaceOnly && spec.isDirection && model.dimension === 2))
      return values.literal(received as Leaf);
    const exact = exactOf(leaf, values);
    if (spec.unit === '°') {
      const radians = values.functions.call('°', exact as Exact);
      // The whole angle is made known before a versor asks for its half.
      values.functions.angles.turnOf(radians);
      return radians;
    }
    if (spec.type === 'entity')
      return Array.isArray(exact)
        ? values.in(model).domain.call('point', [exact.slice(0, model.dimension)])
        : exact instanceof ExactVersor
          ? values.in(model).entityOf(exact)
          : exact;
    if (spec.type !== 'vector') return exact;

    const { length } = received as Vector;
    const shaped = (parts: readonly Exact[]): Exact[] => {
      const sized = Array.from({ length }, (_, axis) => parts[axis] ?? values.symbols.zero);
      return spec.isDirection ? exactUnit(sized) : sized;
    };
    if (!(exact instanceof ExactEntity)) return shaped(exact as Exact[]);
    const place = unlessRefused(
      () => values.agreeing(shaped(exactSphereOf(values.in(exact.model), exact).center), received as Vector, false),
      undefined,
    );
    return place ?? values.asConstants(received as Vector, `${this.run.name} ${name}`);
  }
}
