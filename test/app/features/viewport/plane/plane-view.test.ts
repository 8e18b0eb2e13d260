import { describe, expect, it } from 'vitest';
import { axesFor } from '../../../../../app/features/viewport/plane/axes';
import {
  fittedPlane,
  pannedPlane,
  pixelOf,
  pointAtPixel,
  zoomedPlane,
  type PlaneView,
} from '../../../../../app/features/viewport/plane/plane-view';
import { BLEED, screenRuns } from '../../../../../app/features/viewport/plane/screen-runs';

const view: PlaneView = { center: [0, 0], pixelSize: 0.01, width: 600, height: 400 };

describe('the camera', () => {
  it('has y upwards, and follows a drag', () => {
    expect(pixelOf(view, [1, 1])).toEqual([400, 100]);
    expect(pixelOf({ ...view, ...pannedPlane(view, 50, 25) }, [1, 1])).toEqual([450, 125]);
  });

  it('keeps the point under the pointer, even at the limit of its zoom', () => {
    const far = { ...view, center: [1000, 0] };
    for (const factor of [0.1, 7, 1e30]) {
      const [x, y] = pixelOf({ ...far, ...zoomedPlane(far, factor, [500, 50]) }, pointAtPixel(far, [500, 50]));
      expect(Math.hypot(x - 500, y - 50)).toBeLessThan(0.01);
    }
  });

  it('fits by the side that is tighter', () => {
    expect(fittedPlane({ low: [0, 0], high: [12, 1] }, 600, 400)).toEqual({ center: [6, 0.5], pixelSize: 0.025 });
  });
});

describe('the axes', () => {
  it('are numbered in round steps, at the right pixels', () => {
    const [x, y] = axesFor(view);
    expect([x.across, y.across]).toEqual([200, 300]);
    expect(x.ticks).toContainEqual({ at: 150, text: '−1.5' });
    expect(y.ticks).toContainEqual({ at: 100, text: '1' });
  });

  it.each([1e-7, 1e-3, 1, 1e4])('keep uncrowded numbers in view far from the origin, at %f to a pixel', (pixelSize) => {
    const far = { ...view, center: [1000, -5e6], pixelSize };
    axesFor(far).forEach(({ ticks }, axis) => {
      const numbered = ticks.filter(({ text }) => text);
      expect(numbered.length).toBeGreaterThan(1);
      for (const { at, text } of numbered) {
        const value = Number(text!.replaceAll('−', '-'));
        expect(pixelOf(far, [value, value])[axis]).toBeCloseTo(at, 1);
      }
      expect(Math.abs(numbered[1].at - numbered[0].at)).toBeGreaterThan(axis ? 20 : 6.5 * numbered[0].text!.length);
    });
  });
});

it('cuts a polyline that leaves the picture and comes back', () => {
  const runs = screenRuns(view, [
    [0, 0],
    [1e9, 0],
    [1e9, 1],
    [0, 1],
    [0, 1.5],
  ]);
  expect(runs.map((run) => run.map((pixel) => pixel.map(Math.round)))).toEqual([
    [
      [300, 200],
      [600 + BLEED, 200],
    ],
    [
      [600 + BLEED, 100],
      [300, 100],
      [300, 50],
    ],
  ]);
});
