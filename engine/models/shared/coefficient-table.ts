export interface Coefficient {
  /** As files and the command line write it: `x*y`, `e1^einf2`. */
  readonly key: string;
  readonly tex: string;
  readonly value: number;
}

/** The α_s of a surface, as its model's papers write them. */
export interface CoefficientTable {
  readonly title: string;
  readonly coefficients: readonly Coefficient[];
}
