import { unlessRefused } from '../../engine/error';
import type { ExactOperand } from '../../engine/exact/models/exact-arithmetic';
import { ExactEntity } from '../../engine/exact/models/exact-entity';
import { exactSphereOf } from '../../engine/exact/models/exact-equations';
import { ExactVersor } from '../../engine/exact/models/exact-versor';
import type { Exact } from '../../engine/exact/numbers/exact';
import { exactUnit } from '../../engine/exact/numbers/exact-roots';
import type { Model } from '../../engine/models/shared/model';
import type { Vector } from '../../engine/numeric/vector';
import type { InputSpec } from '../define/definition';
import type { ExactValues, Leaf } from './exact-values';

/** One of the graph's values, with the way to its formula. */
export interface Paired {
  readonly value: Leaf;
  exact(): ExactOperand;
}

export interface PairedArgument {
  readonly input: string;
  readonly key?: string;
  readonly spec: InputSpec;
  readonly isWired: boolean;
  /** Several, for an input marked `[]`. */
  readonly leaves: readonly Paired[];
}

/** The inputs of one run of a node, each read as its socket reads it, and only when it is asked for. */
export class ExactInputs {
  constructor(
    private readonly values: ExactValues,
    readonly model: Model,
    private readonly given: readonly PairedArgument[],
    /** What the node's `evaluate` received. */
    readonly numeric: Readonly<Record<string, unknown>>,
    private readonly nodeName: string,
  ) {}

  has(name: string): boolean {
    return this.given.some(({ input }) => input === name);
  }

  isWired(name: string): boolean {
    return this.given.some(({ input, isWired }) => input === name && isWired);
  }

  one<T extends ExactOperand = ExactOperand>(name: string): T {
    const { spec, leaves } = this.given.find(({ input }) => input === name)!;
    return this.#read(spec, leaves[0], this.numeric[name], name) as T;
  }

  /** The items of an input marked `[]`. */
  items<T extends ExactOperand = ExactOperand>(name: string): (() => T)[] {
    const own = this.given.filter(({ input }) => input === name);
    return own
      .flatMap(({ leaves }) => leaves)
      .map((leaf, i) => () => this.#read(own[0].spec, leaf, (this.numeric[name] as unknown[])[i], name) as T);
  }

  /** The entries of an input marked `{}`. */
  entries<T extends ExactOperand = ExactOperand>(name: string): Map<string, T> {
    const received = this.numeric[name] as ReadonlyMap<string, unknown>;
    const own = this.given.filter(({ input }) => input === name);
    return new Map(
      own.map(({ key, spec, leaves }) => [key!, this.#read(spec, leaves[0], received.get(key!), key!) as T]),
    );
  }

  #read(spec: InputSpec, leaf: Paired, received: unknown, name: string): ExactOperand {
    const { values, model } = this;
    // A choice, such as an axis by its name, is a number by the time that the node has it.
    if (spec.type === 'text' || (spec.spaceOnly && spec.isDirection && model.dimension === 2))
      return values.literal(received as Leaf);
    const exact = leaf.exact();
    if (spec.unit === '°') {
      const radians = values.functions.call('°', exact as Exact);
      // The whole angle is made known before a versor asks for its half.
      values.functions.angles.turnOf(radians);
      return radians;
    }
    if (spec.type === 'entity')
      return Array.isArray(exact)
        ? values.in(model).call('point', [exact.slice(0, model.dimension)])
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
    return place ?? values.asConstants(received as Vector, `${this.nodeName} ${name}`);
  }
}
