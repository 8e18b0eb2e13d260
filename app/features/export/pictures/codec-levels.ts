import type { VideoCodec } from 'mediabunny';

export interface VideoDemand {
  readonly width: number;
  readonly height: number;
  readonly framerate: number;
  /** Bits a second. */
  readonly bitrate: number;
}

/** Ten times the level's number, and the most that it allows of a frame's area, of area a second, and of kbit/s. */
type Level = readonly [level: number, area: number, rate: number, kilobits: number];

/** The WebM Project's VP9 levels, in pixels, and then each one's longest side. */
const VP9_LEVELS: readonly (readonly [...Level, side: number])[] = [
  [20, 122_880, 4_608_000, 1800, 960],
  [21, 245_760, 9_216_000, 3600, 1344],
  [30, 552_960, 20_736_000, 7200, 2048],
  [31, 983_040, 36_864_000, 12_000, 2752],
  [40, 2_228_224, 83_558_400, 18_000, 4160],
  [41, 2_228_224, 160_432_128, 30_000, 4160],
  [50, 8_912_896, 311_951_360, 60_000, 8384],
  [51, 8_912_896, 588_251_136, 120_000, 8384],
];

/** Table A-1 of H.264, in macroblocks of 16 × 16 pixels. No side may be longer than √(8 area). */
const AVC_LEVELS: readonly Level[] = [
  [30, 1620, 40_500, 10_000],
  [31, 3600, 108_000, 14_000],
  [32, 5120, 216_000, 20_000],
  [40, 8192, 245_760, 20_000],
  [41, 8192, 245_760, 50_000],
  [42, 8704, 522_240, 50_000],
  [50, 22_080, 589_824, 135_000],
  [51, 36_864, 983_040, 240_000],
];

function holds([, area, rate, kilobits, side = Math.sqrt(8 * area)]: readonly number[], demand: VideoDemand): boolean {
  const { width, height, framerate, bitrate } = demand;
  return (
    width * height <= area &&
    width * height * framerate <= rate &&
    bitrate <= 1000 * kilobits &&
    Math.max(width, height) <= side
  );
}

/**
 * The codecs to try, the better first, each by its name in WebCodecs and in the file. Each declares the lowest level that
 * holds the video, since a player may refuse a level above its own, or fail on a video beyond the one declared.
 */
export function codecsFor(format: 'WebM' | 'MP4', demand: VideoDemand): [string, VideoCodec][] {
  if (format === 'WebM') {
    const level = VP9_LEVELS.find((limits) => holds(limits, demand))?.[0];
    const vp8: [string, VideoCodec] = ['vp8', 'vp8'];
    return level ? [[`vp09.00.${level}.08`, 'vp9'], vp8] : [vp8];
  }
  // Slide programs play an MP4 only if it is H.264: the High profile, or else Baseline.
  const inBlocks = { ...demand, width: Math.ceil(demand.width / 16), height: Math.ceil(demand.height / 16) };
  const level = AVC_LEVELS.find((limits) => holds(limits, inBlocks))?.[0];
  return level ? ['64', '42'].map((profile) => [`avc1.${profile}00${level.toString(16)}`, 'avc']) : [];
}
