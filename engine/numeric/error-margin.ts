/** Of a figure's size. A larger error, taken at its word, would blur detail that can be seen. */
const VISIBLE = 1e-5;
/** A bound that has come through a reading and an elimination is some hundred times the true error. */
const MARGIN = 32;

/** A relative error bound, with most of its margin given up if it is large enough to cost detail. */
export const withoutMargin = (error: number): number => Math.min(error, Math.max(VISIBLE, error / MARGIN));
