import { expect, it } from 'vitest';
import { readGraphFile, writeGraphFile } from '../../../engine/document/file';
import { emptyDocument } from '../../../engine/document/types';

const read = (viewports: unknown) =>
  readGraphFile(Buffer.from(JSON.stringify({ ...emptyDocument(), viewports }))).document;

it('viewports survive a load and a save, with fields that we do not know', () => {
  const viewports = [
    {},
    { camera: { target: [1, 2], reach: 3, roll: 4 }, hidden: ['a'], components: { of: 'b', only: 2 }, fog: true },
  ];
  expect(JSON.parse(writeGraphFile(read(viewports))).viewports).toEqual(viewports);
});

it.each([
  [{}, '"viewports" must be a list'],
  [[{}, {}, {}, {}, {}], '"viewports" has more than the limit of 4'],
  [[{}, []], 'viewport 2: it must be an object'],
  [[{ camera: { reach: 0 } }], 'viewport 1: "camera.reach" must be from 1e-12 to 1e15'],
  [[{ camera: { target: [1] } }], '"camera.target" must be two or three numbers'],
  [[{ camera: { elevation: 120 } }], '"camera.elevation" must be from -90 to 90'],
  [[{ hidden: 'ring' }], '"hidden" must be a list'],
  [[{ labels: 'yes' }], '"labels" must be true or false'],
  [[{ components: {} }], '"components.of" is missing'],
  [[{ components: { of: 'a', only: 0 } }], '"components.only" must be 1 or more'],
])('%j is refused, and the message names the field', (viewports, message) =>
  expect(() => read(viewports)).toThrow(message),
);
