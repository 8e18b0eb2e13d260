export interface Coefficient {
  /** As files and the command line write it: `x*y`, `e1^einf2`. */
  readonly key: string;
  readonly tex: string;
  readonly value: number;
}

/** What the inspector shows of an entity or a versor. */
export interface Report {
  /** The model's title, such as "DCGA, G(8,2)". */
  readonly model: string;
  readonly shape: string;
  readonly grades: readonly number[];
  /** Absent for a versor. */
  readonly form?: 'ipns' | 'opns';
  /** Says that there are no real points, or no known geometry. */
  readonly note?: string;
  /** TeX, each with its `= 0`. A section has its carrier's too. KaTeX may break them after + and − in inline mode. */
  readonly equations: readonly string[];
  /** The non-zero α_s: of the entity, or for a section, of the surface that cuts it from its carrier. */
  readonly terms?: { readonly title: string; readonly coefficients: readonly Coefficient[] };
  /** TeX: in Parkin's model, the matrix of the coefficients of e_i ∧ ē_j. */
  readonly matrix?: string;
  /** Centre, radius and the like, already written out. */
  readonly measures: readonly { readonly name: string; readonly text: string }[];
  /** For a versor that is too large to multiply out, those of its factors, numbered from the left. */
  blades(basis: 'null' | 'diagonal'): readonly Coefficient[];
}
