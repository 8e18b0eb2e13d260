import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { build } from '../../nodes/library';
import { cloudOf } from '../support/clouds';
import { plus, turned } from '../support/euclid';
import { median, sized, type Comparison, type Report } from './measure';

const COUNT = sized(100_000, 300);
const ROUNDS = sized(7, 1);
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
    peer: (options = {}) =>
      sqrt(
        levenbergMarquardt(data, PEERS[shape].distances(points), {
          initialValues: PEERS[shape].start,
          gradientDifference: 1e-7,
          ...options,
        }).parameterError / COUNT,
      ),
  };
}

const agree = (a, b) => Math.abs(a / b - 1) < 1e-7;

/** The peer has its stock rule for stopping, which on noisy points runs all of its 100 steps. */
async function compared(shape): Promise<Comparison> {
  const { ours, peer } = sidesOf(shape);
  let answer;
  const times = { ours: timed(ours), peer: timed(() => (answer = peer()), 1) };
  if (!agree(answer, ours())) throw new Error(`fit-${shape}: the peer's RMS is ${answer}, and ours ${ours()}.`);
  return { name: `fit-${shape}`, ...times, unit: 'ms' };
}

export const sphereFit = () => compared('sphere');
export const torusFit = () => compared('torus');

/** The peer's time if it were told to stop at the first step that agrees with our answer. */
function stoppedPeer(shape) {
  const { ours, peer } = sidesOf(shape);
  const rms = ours();
  const maxIterations = Array.from({ length: 20 }, (_, i) => i + 1).find((count) =>
    agree(peer({ maxIterations: count }), rms),
  );
  return `Stopped after the ${maxIterations} steps that it needs, the peer fits the ${shape} in ${Math.round(timed(() => peer({ maxIterations })))} ms.`;
}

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
    summary: [
      `Ten times the points take at most ${Math.max(...rows.map(({ factor }) => factor))} times as long.`,
      ...Object.keys(PEERS).map(stoppedPeer),
    ],
  };
}
