export interface Choice {
  readonly value: string;
  readonly text: string;
  /** The heading that it stands under. */
  readonly group?: string;
}
