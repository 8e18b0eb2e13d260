import { expect, it } from 'vitest';
import { popupBox } from '../../../../app/ui/search/popup-box';

const at = (x, y) => ({ x, y, width: 0, height: 0 });

it('opens below its anchor, and above one near the foot of the screen', () => {
  const screen = { width: 1000, height: 800 };
  expect(popupBox(at(100, 50), screen)).toEqual({ x: 100, y: 56, width: 300, height: 460 });
  expect(popupBox(at(990, 700), screen)).toEqual({ x: 692, y: 234, width: 300, height: 460 });
});

it('shrinks to a small screen', () => {
  expect(popupBox(at(180, 60), { width: 360, height: 400 }, true)).toEqual({ x: 8, y: 66, width: 344, height: 326 });
});
