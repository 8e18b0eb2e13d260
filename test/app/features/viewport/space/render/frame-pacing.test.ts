import { describe, expect, it } from 'vitest';
import {
  FramePacing,
  passAfter,
  previewPass,
  type Pass,
} from '../../../../../../app/features/viewport/space/render/frame-pacing';

const [WIDTH, HEIGHT, COST] = [1600, 1200, 4];

/** Drags for a while on a machine of this speed, whose frames end on a 60 Hz refresh. */
function lastDraft(workPerMillisecond: number): { scale: number; milliseconds: number } {
  const pacing = new FramePacing();
  const frames = Array.from({ length: 30 }, () => {
    const { scale } = previewPass(WIDTH, HEIGHT, pacing.pixelsPerFrame(COST));
    const work = COST * WIDTH * HEIGHT * scale ** 2;
    const milliseconds = Math.ceil(work / workPerMillisecond / 16.7) * 16.7;
    pacing.record(work, milliseconds);
    return { scale, milliseconds };
  });
  return frames[frames.length - 1];
}

describe('pacing', () => {
  it('reaches full resolution on a fast machine', () => {
    expect(lastDraft(1e7).scale).toBe(1);
  });

  it('gives up resolution for speed on a slow one', () => {
    const { scale, milliseconds } = lastDraft(4000);
    expect(scale).toBeLessThan(0.25);
    expect(milliseconds).toBeLessThan(70);
  });

  it('keeps a usable preview when it is the rest of the page that is slow', () => {
    const pacing = new FramePacing();
    for (let frame = 0; frame < 50; frame++) pacing.record(COST * pacing.pixelsPerFrame(COST), 90);
    expect(previewPass(600, 850, pacing.pixelsPerFrame(COST)).scale).toBeGreaterThan(1 / 3);
  });

  it('shrugs off one long stall', () => {
    const pacing = new FramePacing();
    const before = pacing.pixelsPerFrame(1);
    pacing.record(before, 3000);
    expect(pacing.pixelsPerFrame(1)).toBeGreaterThan(before / 2);
  });

  it.each([50_000, 700_001, 1e8])('refines every row once for each sample, at %d pixels a frame', (pixels) => {
    const visits = Array.from({ length: HEIGHT }, (): number[] => []);
    let pass: Pass | undefined = previewPass(WIDTH, HEIGHT, pixels);
    for (; pass; pass = passAfter(pass, WIDTH, HEIGHT, pixels, 3)) {
      if (pass.scale < 1) continue;
      for (let row = 0; row < pass.rows; row++) visits[pass.firstRow + row].push(pass.sample);
    }
    expect(new Set(visits.map(String))).toEqual(new Set(['0,1,2']));
  });
});
