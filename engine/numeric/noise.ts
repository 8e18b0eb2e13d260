import { CLASS_NOISE } from './tolerances';

/** 0 for what rounding left of it, in a search among lengths of this size. Such a result carries no error of its own to be judged by. */
export const withoutNoise = (value: number, size: number): number =>
  Math.abs(value) <= CLASS_NOISE * size ? 0 : value;
