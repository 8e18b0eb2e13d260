import { BOUND_MARGIN, VISIBLE_ERROR } from './tolerances';

/** A relative error bound, with most of its margin given up if it is large enough to cost detail. */
export const withoutMargin = (error: number): number => Math.min(error, Math.max(VISIBLE_ERROR, error / BOUND_MARGIN));
