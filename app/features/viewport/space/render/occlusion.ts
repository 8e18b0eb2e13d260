import { SAMPLE_OFFSETS } from './frame-pacing';

// Hollows are darkened by the later samples alone, so that a moving picture does not pay for it.

export const TAPS_PER_SAMPLE = 10;
const SHADED_SAMPLES = SAMPLE_OFFSETS.length - 1;
const TAPS = TAPS_PER_SAMPLE * SHADED_SAMPLES;
/** How far the taps reach, in the surface's unit ball. */
const [NEAREST, FARTHEST] = [0.05, 0.6];
/** A hit with a third of its taps blocked is in full shade. */
const STRENGTH = 3;

/** The uniforms for one sample. The taps of all the samples make one spiral over the sphere, each at its own distance. */
export function occlusionUniforms(sample: number): { occlusion: number; occlusionTaps: number[] } {
  const occlusionTaps = Array.from({ length: TAPS_PER_SAMPLE }, (_, tap) => {
    const place = tap * SHADED_SAMPLES + Math.max(0, sample - 1);
    const [height, angle] = [1 - (2 * place + 1) / TAPS, place * Math.PI * (3 - Math.sqrt(5))];
    // Short of the unit sphere, so that no tap cancels the normal or runs along the surface.
    const direction = [Math.cos(angle), Math.sin(angle), 0]
      .map((part) => part * Math.sqrt(1 - height ** 2))
      .with(2, height);
    return [...direction.map((part) => 0.9 * part), NEAREST + (FARTHEST - NEAREST) * ((place * Math.SQRT2) % 1)];
  }).flat();
  return { occlusion: sample ? STRENGTH / TAPS_PER_SAMPLE : 0, occlusionTaps };
}
