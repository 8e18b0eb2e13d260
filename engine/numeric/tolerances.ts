// Every tolerance of the mathematics, with its reason. Most questions of "is this zero?" need none, since each
// coefficient carries its own error. These remain where no error is at hand, or where a search must stop.

// The solver

/** Of a figure's size. Boxes are halved no further: rounding alone moves a double root by about this much. */
export const SMALLEST_BOX = 2 ** -24;
/** In a figure's sizes. What is still undecided beyond this counts as lying at infinity. */
export const HORIZON = 1000;
/** In a figure's sizes. A search that runs out of boxes beyond this has covered all that a picture would show. */
export const WORTH_A_DOUBT = 30;
/** Of a figure's size. A patch that the solver leaves undecided passes for a multiple point up to this radius. */
export const LARGEST_POINT = 0.02;
/** Errors are estimates, and a point that was solved for has its own. A value counts as zero up to this many times its error. */
export const RESIDUAL_MARGIN = 8;
/** A set of branches whose curvatures cancel to this share is tried as a factor. Only the product decides. */
export const BALANCED = 1e-6;
/** What a decomposition of a matrix may lose, beside entries of size 1. */
export const SOLVER_NOISE = 1e-13;

// Tracing

/** Of the swept width. A sweep closes in on a singular point no further. */
export const THINNEST_SLAB = 1e-11;
/** Of the swept width. Around a multiple point, more columns would only trace the rounding. */
export const WIDEST_BLUR = 1e-3;
/** Curvatures at a lone point that agree to this share are alike in all directions, as inversion leaves them. */
export const ALIKE_ALL_ROUND = 1e-6;

// Naming

/** Rounds that agree to this share of their size and place are the same. Multiple roots are found no more sharply. */
export const SAME_ROUND = 1e-7;
/** In a frame of the figure's size. A quadric that bends less than this along a tangent of the curve holds that line. */
export const STRAIGHT = 1e-9;

// Reading a multivector

/** A drift is a sample, and may fall this many times short. A standard entity that is missed would read as a surface with no points. */
export const STANDARD_MISFIT = 8;
/** What does not fit a section has no known geometry at all, so a carrier is given more room. */
export const CARRIER_MISFIT = 64;
/** In errors. One copy that misses a factor by this much shows that the others need not be read. */
export const PLAINLY_UNFIT = 8000;
