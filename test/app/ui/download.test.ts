import { expect, it } from 'vitest';
import { fileNameFor } from '../../../app/ui/download';

it.each([
  ['ज्यामिति पाठ', 'ज्यामिति-पाठ.png'],
  ['วงรี ที่ 1', 'วงรี-ที่-1.png'],
  ['../A: torus?', 'a-torus.png'],
  ['❤️', 'untitled.png'],
  [`a${'𠮷'.repeat(90)}`, `a${'𠮷'.repeat(79)}.png`],
])('names a file after %s', (title, name) => {
  expect(fileNameFor(title, 'png')).toBe(name);
});
