import type { Locator } from '@playwright/test';
import type { Step } from './probe';

/** Drags a slider to and fro over its range, in one gesture. Each step waits for its picture. */
export function drag(slider: Locator, steps: number): Promise<Step[]> {
  return slider.evaluate(async (input: HTMLInputElement, count) => {
    const stops = (Number(input.max) - Number(input.min)) / Number(input.step);
    // A smaller move would leave a coarse slider where it was.
    const stride = Math.max(1 / 16, 1 / stops || 0);
    let [share, direction] = [(input.valueAsNumber - Number(input.min)) / (Number(input.max) - Number(input.min)), 1];
    const taken = [];
    await probe.painted();
    while (taken.length < count) {
      if (Math.abs(share + direction * stride - 0.5) > 0.501) direction = -direction;
      taken.push(await probe.step(input, (share += direction * stride)));
    }
    return taken;
  }, steps);
}
