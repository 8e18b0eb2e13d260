export interface Quality {
  /** Chords to a full turn of an ellipsoid, a torus or a disc. A torus's volume is short by 13 / chords². */
  readonly chords: number;
  /** How far, in radians, any other surface may turn across one cell. */
  readonly turn: number;
  /** The most cells that one surface may take. */
  readonly cells: number;
}

export const QUALITIES = {
  coarse: { chords: 32, turn: 0.4, cells: 60_000 },
  normal: { chords: 96, turn: 0.17, cells: 240_000 },
  fine: { chords: 240, turn: 0.08, cells: 800_000 },
} as const satisfies Record<string, Quality>;

export type QualityName = keyof typeof QUALITIES;
