import { expect, it } from 'vitest';
import { codecsFor } from '../../../app/features/export/pictures/codec-levels';

it.each([
  [640, 360, 30, 2e6, '21', '1e'],
  [1280, 720, 30, 6e6, '31', '1f'],
  [1280, 720, 60, 6e6, '40', '20'],
  [1920, 1080, 30, 12e6, '40', '28'],
  [1920, 1080, 30, 25e6, '41', '29'],
  [1920, 1080, 60, 12e6, '41', '2a'],
  [1920, 1920, 30, 22e6, '50', '32'],
  [1920, 16, 30, 1e6, '30', '1f'],
])(
  'declares the levels of %i × %i at %i frames and %i bits a second',
  (width, height, framerate, bitrate, vp9, avc) => {
    const demand = { width, height, framerate, bitrate };
    expect(codecsFor('WebM', demand).map(([codec]) => codec)).toEqual([`vp09.00.${vp9}.08`, 'vp8']);
    expect(codecsFor('MP4', demand).map(([codec]) => codec)).toEqual([`avc1.6400${avc}`, `avc1.4200${avc}`]);
  },
);
