import { expect, it } from 'vitest';
import { wheelReader } from '../../../../../app/features/editor/gestures/wheel';

function kindsOf(...events) {
  const read = wheelReader();
  const scroll = { deltaX: 0, deltaY: 0, deltaMode: 0, ctrlKey: false, metaKey: false, shiftKey: false };
  return events.map((event, i) => ('zoom' in read({ ...scroll, timeStamp: 16 * i, ...event }) ? 'zoom' : 'pan'));
}

it('zooms for a notch, as each system reports one, and for a pinch', () => {
  const notches = [
    { deltaY: 100 },
    { deltaY: 3, deltaMode: 1 },
    { deltaY: 4.0002, wheelDeltaY: -120 },
    { deltaY: 2, ctrlKey: true },
  ];
  expect(notches.flatMap((notch) => kindsOf(notch))).toEqual(['zoom', 'zoom', 'zoom', 'zoom']);
});

it('pans for all of a two-finger scroll, however fast it gets, and zooms for a later notch', () => {
  const scroll = [2, 40, 160].map((deltaY) => ({ deltaY, wheelDeltaY: -3 * deltaY }));
  expect(kindsOf(...scroll, { deltaY: 100, timeStamp: 1000 })).toEqual(['pan', 'pan', 'pan', 'zoom']);
});
