import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { build } from '../../nodes/library';
import { cloudOf } from '../support/clouds';
import { plus, turned } from '../support/euclid';
import { median, sized, type Comparison, type Report } from './measure';

const COUNT = sized(100_000, 300);
const ROUNDS = sized(7, 1);
const MOST_STEPS = 20;
const { sqrt, sin, cos } = Math;

const scanOf = (shape, count) =>
  cloudOf(shape, count, { noise: 0.02 })[0].map((point) => plus(turned(point, [1, 0, 0], 30), [5, -2, 1]));

function timed(work, rounds = ROUNDS) {
  return median(
    Array.from({ length: rounds }, () => {
      const start = performance.now();
      work();
      return performance.now() - start;
    }),
  );
}

/** The same true distances. The peer is handed a start that is a few percent off, where we must find our own. */
const PEERS = {
  sphere: {
    start: [5.1, -1.9, 1.1, 2.1],
    distances:
      (points) =>
      ([a, b, c, r]) =>
      (i) =>
        sqrt((points[i][0] - a) ** 2 + (points[i][1] - b) ** 2 + (points[i][2] - c) ** 2) - r,
  },
  torus: {
    start: [5.1, -1.9, 1.1, 0.05, 0.57, 3.1, 1.05],
    distances:
      (points) =>
      ([a, b, c, pan, tilt, major, minor]) => {
        const [nx, ny, nz] = [sin(pan), -cos(pan) * sin(tilt), cos(pan) * cos(tilt)];
        return (i) => {
          const x = points[i][0] - a;
          const y = points[i][1] - b;
          const z = points[i][2] - c;
          const height = x * nx + y * ny + z * nz;
          return sqrt((sqrt(x * x + y * y + z * z - height * height) - major) ** 2 + height * height) - minor;
        };
      },
  },
};

function sidesOf(shape) {
  const points = scanOf(shape, COUNT);
  const data = { x: [...points.keys()], y: points.map(() => 0) };
  return {
    ours: () => build('fit.points', { points, shape }).rms,
    peer: (maxIterations) =>
      sqrt(
        levenbergMarquardt(data, PEERS[shape].distances(points), {
          initialValues: PEERS[shape].start,
          gradientDifference: 1e-7,
          maxIterations,
        }).parameterError / COUNT,
      ),
  };
}

const agree = (a, b) => Math.abs(a / b - 1) < 1e-7;

/** On noisy points the peer's own rule never stops it, so it is given just the steps that it needs to reach our answer. */
async function compared(shape): Promise<Comparison> {
  const { ours, peer } = sidesOf(shape);
  const rms = ours();
  const steps = Array.from({ length: MOST_STEPS }, (_, i) => i + 1).find((count) => agree(peer(count), rms));
  if (!steps) throw new Error(`fit-${shape}: the peer's RMS is ${peer(MOST_STEPS)}, and ours ${rms}.`);
  return { name: `fit-${shape}`, ours: timed(ours), peer: timed(() => peer(steps)), unit: 'ms' };
}

export const sphereFit = () => compared('sphere');
export const torusFit = () => compared('torus');

export async function fitGrowth(): Promise<Report> {
  const rows = ['plane', 'sphere', 'cylinder', 'cone', 'torus', 'ellipsoid', 'cyclide'].map((shape) => {
    const [few, many] = [COUNT / 10, COUNT].map((count) => {
      const points = scanOf(shape, count);
      return Math.round(timed(() => build('fit.points', { points, shape }), sized(5, 1)));
    });
    return {
      shape,
      [`${COUNT / 10} points, ms`]: few,
      [`${COUNT} points, ms`]: many,
      factor: Number((many / few).toFixed(1)),
    };
  });
  return {
    rows,
    summary: [`Ten times the points take at most ${Math.max(...rows.map(({ factor }) => factor))} times as long.`],
  };
}
