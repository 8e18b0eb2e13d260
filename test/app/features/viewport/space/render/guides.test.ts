import { describe, expect, it } from 'vitest';
import { HOME, project, viewOf } from '../../../../../../app/features/viewport/shared/camera';
import { multiplesWithin, roundStep, tickText } from '../../../../../../app/features/viewport/shared/ticks';
import { guidesFor } from '../../../../../../app/features/viewport/space/render/guides';

describe('ticks', () => {
  it('step by 1, 2 or 5 times a power of ten', () => {
    expect([0.0007, 0.002, 0.21, 1, 1.01, 30, 600].map(roundStep)).toEqual([0.001, 0.002, 0.5, 1, 2, 50, 1000]);
    expect(multiplesWithin(2, -3, 4.5)).toEqual([-2, 0, 2, 4]);
  });

  it.each([
    [3 * 0.1, 0.1, '0.3'],
    [-2, 0.5, '−2'],
    [-0, 1, '0'],
    [400.002, 0.002, '400.002'],
    [3 * 2e-7, 2e-7, '6e−7'],
    [4e9, 2e9, '4e9'],
  ])('print %d at a step of %d as %s', (value, step, text) => {
    expect(tickText(value, step)).toBe(text);
  });
});

describe('the axes', () => {
  it.each([0.001, 0.3, 7, 1000])('are named and numbered inside the picture at a reach of %d', (reach) => {
    const { labels, crossing } = guidesFor(viewOf({ ...HOME, reach }, 700, 500));
    expect(crossing).toEqual([0, 0, 0]);
    expect(labels.filter(({ role }) => role === 'axis').map(({ text }) => text)).toEqual(['x', 'y', 'z']);
    expect(labels.filter(({ role }) => role === 'tick').length).toBeGreaterThanOrEqual(8);
    expect(labels.filter(({ x, y }) => x < 0 || x > 700 || y < 0 || y > 500)).toEqual([]);
  });

  it('put each number beside the point that it names', () => {
    const view = viewOf(HOME, 700, 500);
    for (const label of guidesFor(view).labels.filter(({ role }) => role === 'tick')) {
      const value = Number(label.text.replace('−', '-'));
      const gaps = [0, 1, 2].map((axis) => {
        const { x, y } = project(view, [0, 0, 0].with(axis, value));
        return Math.hypot(x - label.x, y - label.y);
      });
      expect(Math.min(...gaps)).toBeLessThan(16);
    }
  });

  it('move to round coordinates, and say which, when the origin is out of view', () => {
    const { crossing, labels } = guidesFor(viewOf({ ...HOME, target: [400.2, 0.3, -20.1] }, 700, 500));
    expect(crossing).toEqual([400, 0, -20]);
    expect(labels.map(({ text }) => text)).toContain('(400, 0, −20)');
  });

  it('leave out the one that is seen end on', () => {
    const { labels } = guidesFor(viewOf({ ...HOME, elevation: Math.PI / 2 }, 700, 500));
    expect(labels.filter(({ role }) => role === 'axis').map(({ text }) => text)).toEqual(['x', 'y']);
  });
});
