// Every tolerance of the mathematics, with its reason. Most questions of "is this zero?" need none, since each
// coefficient carries its own error. These remain where no error is at hand, or where a search must stop.

// The solver

/** Of a figure's size. Boxes are halved no further: rounding alone moves a double root by about this much. */
export const SMALLEST_BOX = 2 ** -24;
/** Of a figure's size: a fraction of a pixel. Only a few boxes are halved further. */
export const FINE_BOX = 2 ** -11;
/** In a figure's sizes. What is still undecided beyond this counts as lying at infinity. */
export const HORIZON = 1000;
/** In a figure's sizes. A search that runs out of boxes beyond this has covered all that a picture would show. */
export const WORTH_A_DOUBT = 30;
/** Of a figure's size. A patch that the solver leaves undecided passes for a multiple point up to this radius. */
export const LARGEST_POINT = 0.02;
/** Of a figure's size. A singular arc that has two loose ends is only the blur about a multiple point, up to this radius. */
export const LARGEST_BLUR = 0.15;
/** Of a figure's size. If all that is this near its middle is within rounding, its name is in doubt. */
export const MOSTLY_ROUNDING = 0.3;
/** A cone has no size, and is given one of which the blur at its apex is this share at most. */
export const CONE_BLUR = 0.003;
/** For a preview only. Leading terms that stay above this share of their greatest are taken to bound the surface. */
export const CLEAR_OF_ZERO = 0.01;
/** Errors are estimates, and a point that was solved for has its own. A value counts as zero up to this many times its error. */
export const RESIDUAL_MARGIN = 8;
/** A set of branches whose curvatures cancel to this share is tried as a factor. Only the product decides. */
export const BALANCED = 1e-6;
/** What a decomposition of a matrix may lose, beside entries of size 1. */
export const SOLVER_NOISE = 1e-13;
/** What moving the origin may lose, beside the sum of the terms' sizes. */
export const SHIFT_ROUNDING = 2 * Number.EPSILON;
/** A root on the face between two boxes must not be passed over by both. */
export const BOX_FACE = 1 + 1e-9;

/** Of a figure's size. A Newton step this short, where surfaces cross at a plain angle, leaves only rounding. */
export const SURE_CROSSING = 1e-8;
/** As a sine. Surfaces that touch never seem to cross at more than this. */
export const PLAIN_ANGLE = 0.01;

/** Of a figure's size. Rounding splits a point of contact into crossings that are no farther from it than this. */
export const SAME_CONTACT = 1e-5;

// Tracing

/** Of the swept width. A sweep closes in on a singular point no further. */
export const THINNEST_SLAB = 1e-11;
/** Of the swept width. Around a multiple point, more columns would only trace the rounding. */
export const WIDEST_BLUR = 1e-3;
/** Curvatures at a lone point that agree to this share are alike in all directions, as inversion leaves them. */
export const ALIKE_ALL_ROUND = 1e-6;
/** A shorter visit to a patch is let go, and stitched over. */
export const PATCH_SEAM = 1e-7;
/** A curve that reaches this many frame radii counts as unbounded. */
export const FARTHEST_BOUNDED = 300;
/** A third quadric that is this small along an arc contains the arc. */
export const ARC_RESIDUAL = 1e-9;
/** Where a third quadric cuts the curve, a few crowded vertices seem to lie in it. An arc must be larger than this. */
export const SMALLEST_ARC = 1e-3;
/** Of the first step. A curve that cannot be followed with one this short has a cusp here, or was only the blur about a point. */
export const SHORTEST_STEP = 1e-3;
/** In a frame of the figure's size. The sag of a shorter chord is rounding. */
export const SHORTEST_CHORD = 1e-6;
/** An eigenvalue below this share of the largest belongs to a cone. */
export const SINGULAR_QUADRIC = 1e-9;
/** Vertices closer than this share of a polyline's size add nothing to it. */
export const CROWDED_VERTICES = 1e-4;

// Naming

/** Rounds that agree to this share of their size and place are the same. Multiple roots are found no more sharply. */
export const SAME_ROUND = 1e-7;
/** In a frame of the figure's size. A quadric that bends less than this along a tangent of the curve holds that line. */
export const STRAIGHT = 1e-9;
/** Radii that agree this closely are equal: a sphere, not an ellipsoid. */
export const SAME_RADIUS = 1e-9;
/** What the arithmetic on the normal form may add to the errors that it came with. */
export const IDENTITY_NOISE = 1e-12;
/** A cyclide this many times larger than its detail is drawn as the unbounded surface that it nearly is. */
export const NEARLY_PARABOLIC = 100;
/** And at this ratio its normal form has lost the detail, so that it would pass for a sphere. */
export const DETAIL_LOST = 1e4;
/** Points this close, relative to their distance from the origin, are one point. */
export const COINCIDENT = 1e-7;
/** A point this near, relative to its own distance from the origin, counts as on the locus. */
export const INCIDENCE = 1e-9;
/** Of a figure's size. A part that lies farther than this from one of the given figures, and beyond its error, is wrong. */
export const WITNESS_SLACK = 1e-6;
/** In units of the polynomial's natural scale. A vaguer factor would let nearly any division pass. */
export const VAGUEST_FACTOR = 1e-6;
/** Errors are estimates. Of the dozens of coefficients in a remainder, one may pass its own a few times over. */
export const REMAINDER_MARGIN = 4;
/** A factor's error is this many times what one coefficient's error would move it, since dozens act at once. */
export const FACTOR_MARGIN = 4;
/** Rounding splits a multiple root into roots that are a few of their errors apart. Those this far apart are distinct. */
export const SURELY_APART = 100;

// Reading a multivector

/** In errors. A square that is missed by less than this changes sign by too little to be seen, and would read as having no points. */
export const STANDARD_MISFIT = 8;
/** In errors. One copy that misses a factor by this much shows that the others need not be read. */
export const PLAINLY_UNFIT = 8000;
/** A sum this small beside its terms is what rounding left of an exact zero. */
export const CANCELLATION = 16 * Number.EPSILON;
/** What a few multiplications can lose, as a share of their product. */
export const PRODUCT_ROUNDING = 8 * Number.EPSILON;
/** One sample may come out small by chance, so a coefficient is trusted only to this many times its drift. */
export const DRIFT_MARGIN = 16;
/** A coefficient that was made 0 is trusted to this many times what it was, since later sums add several such errors. */
export const ZEROING_MARGIN = 4;
/** No coefficient is trusted beyond this share of the largest of its weight: typed numbers were rounded too. */
export const CLASS_NOISE = 64 * Number.EPSILON;
/** Far above rounding, even after many versors. A near miss only makes an estimate too low. */
export const SAME_PRODUCT = 1e-6;
/** Of the squared coefficients: far more than any chain of versors leaves of a square that is 0. */
export const SURELY_NOT_NULL = 1e-6;
/** Nearer to degenerate than this, as a sine or a ratio of lengths, an image would be a line to within rounding. */
export const DEGENERATE_PROJECTION = 1e-9;
/** Angles, growths and relative lengths below this are what rounding left of zero. */
export const NO_MOTION = 1e-11;
/** The share of a coefficient that the versors, the wedge and the change of basis may have lost between them. */
export const COMPONENT_NOISE = 1e-12;

// Linear algebra and roots

/** Beside the diagonal, an entry this small would turn the axes by less than rounding. */
export const NEGLIGIBLE_ENTRY = Number.EPSILON / 64;
/** A direction whose column is this much shorter than the longest (squared) would give a wild step, so it gets none. */
export const WEAK_DIRECTION = 1e-6;
/** Newton's method squares the error, so a step this small beside the root leaves less than rounding does. */
export const LAST_NEWTON_STEP = 1e-9;
/** An entry known to this relative error is as good a pivot as its size makes it. */
export const SHARP_PIVOT = 1e-12;
/** Of a figure's size. A larger error, taken at its word, would blur detail that can be seen. */
export const VISIBLE_ERROR = 1e-5;
/** A bound that has come through a reading and an elimination is some hundred times the true error. */
export const BOUND_MARGIN = 32;

// Points that quadrics share

/** Of the longest row. With a common zero, what is left of the last is rounding, many orders below this. */
export const FULL_RANK = 1e-8;
/** Rounding gives a multiple real root an imaginary part, but less than this share of its size. */
export const NEARLY_REAL = 0.2;
/** In a frame where the figure is about 1 in size, a point whose weight is below this is at infinity. */
export const INFINITE_WEIGHT = 1e-7;
/** Of a point's distance from the origin. A shorter step is rounding, and the settling steps still follow it. */
export const SETTLED_STEP = 16 * Number.EPSILON;
/** A damped step hardly moves where the equations' slope is less than this. */
export const SETTLING_DAMPING = 1e-4;
/** In a frame where the figure is about 1 in size, a point beyond this is at infinity. */
export const FARTHEST_ROOT = 1e6;
/** What evaluating a quadric in a frame of the figure's size may lose, beside its own errors. */
export const QUADRIC_RESIDUAL = 1e-14;
/** A find that misses by no more than this may be near a multiple root, which deflation will reach. */
export const PROMISING_RESIDUAL = 1e-8;
/** Finds of one multiple root lie within this of each other. */
export const SAME_MULTIPLE_ROOT = 0.05;
/** With coefficients near 1, a gradient that leaves the span of the others by less than this may lie in it. */
export const DEPENDENT_GRADIENT = 1e-2;
/** Positions are trusted to this share of their distance from the origin. */
export const POSITION_NOISE = 16 * Number.EPSILON;
/** How well a vertex that quadrics share, and a line through it, are known in a frame of their size. */
export const VERTEX_NOISE = 1e-9;
/** A double root of a pencil's determinant is no vaguer than this, whatever its slope suggests. */
export const VAGUEST_MEMBER = 1e-7;
/** How well a flat that splits off a singular quadric is known, in a frame of the figure's size, beside that quadric's errors. */
export const SPLIT_NOISE = 1e-14;

// Drawing

/** Lengths this much smaller than the coordinates around them are rounding error. */
export const NO_LENGTH = 1e-9;
/** Of the tube's radius. A quartic whose zeros are this near a torus's vertices is that torus. */
export const ON_TORUS = 1e-6;
/** Of the sum of the terms' sizes: more than evaluating them can lose. */
export const CELL_ROUNDING = 64 * Number.EPSILON;
/** In the unit ball, a step this short changes nothing that a file could hold. */
export const SETTLED_VERTEX = 1e-13;

// Measures and local geometry

/** Numbers that agree to this share are equal to Compare, as 0.1 + 0.2 and 0.3 are. */
export const SAME_NUMBER = 1e-12;
/** Of the squared distance. The search for a nearest point drops what is proved to be no nearer than by this share. */
export const NO_NEARER = 1e-7;
/** Of a figure's size. A point this near to where the gradient vanishes has no tangent that could be trusted. */
export const NEARLY_SINGULAR = 1e-6;
/** Of a figure's size. Newton's steps toward a nearest point have arrived when they are this short. */
export const SETTLED_FOOT = 1e-10;
/** Times a figure's size. A curve that bends less than this is straight there. */
export const NO_BEND = 1e-9;

// Fitting. All are for a cloud that has been scaled to a size of 1.

/** A figure this near to every point passes through them, to within rounding. */
export const EXACT_FIT = 1e-16;
/** What summing the squared distances may lose. A step that promises less, and fails, is the last. */
export const COST_NOISE = 1e-12;
/** Enough to keep the equations solvable along a motion that changes nothing. */
export const LEAST_DAMPING = 1e-14;
/** Points that spread less than this across a line or a plane lie in it. Their moments are sharp to its square. */
export const THINNEST_CLOUD = 1e-7;
/** Two independent figures with a mean squared misfit below this both pass through all the points. */
export const UNDETERMINED_FIT = 1e-13;
/** A fitted figure this large is flat where the points are, and would only grow with more steps. */
export const LARGEST_FIT = 1e5;
/** Of the largest. A fitted coefficient below this is 0, so that five points of a parabola give a parabola. */
export const FITTED_ZERO = 1e-11;
/** A foot that moves less than this in a step has arrived. Its distance is then right to rounding. */
export const SETTLED_PROJECTION = 1e-9;
/** No point this near is an outlier, however exact the others are. */
export const LEAST_OUTLIER = 1e-9;

/**
 * A formula agrees with the graph if it is within these shares of the graph's largest coefficient, and of its own largest
 * before its terms cancel. The first allows for the graph's rounding along a chain, and the second for the formula's.
 */
export const EXACT_AGREEMENT = { kept: 1e-7, cancelled: 1e-11 };
