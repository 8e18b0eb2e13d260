import { expect, it } from 'vitest';
import { freePlaceAt, overlaps } from '../../../nodes/edits/placement';

it('puts a node by the spot that was pointed at, also at the edges of a crowded view', () => {
  const view = { x: 0, y: 0, width: 900, height: 700 };
  const size = { width: 170, height: 260 };
  const taken = [0, 220, 440, 660].map((x) => ({ x, y: 400, width: 170, height: 200 }));
  for (let x = 0; x <= 900; x += 50)
    for (const y of [0, 100, 650, 700, 710]) {
      const box = { ...size, ...freePlaceAt(size, { x, y }, view, taken) };
      expect(overlaps(box, { x, y, width: 0, height: 0 }, 33), `${x}, ${y}`).toBe(true);
      expect(taken.some((other) => overlaps(box, other))).toBe(false);
    }
});
