// What perspective and orthographic cameras do differently. Depths are in units of the distance to the target.
uniform bool orthographic;
const float ORTHOGRAPHIC_RANGE = 8.0;

// How many times smaller things look at a depth than at the target.
float shrinkage(float depth) {
  return orthographic ? 1.0 : depth;
}

// From 0 to 1, and linear along a line on the screen.
float storedDepth(float depth) {
  return orthographic ? min(depth / ORTHOGRAPHIC_RANGE, 0.999) : 1.0 - NEAR / depth;
}

float depthOfStored(float stored) {
  return orthographic && stored < 1.0 ? stored * ORTHOGRAPHIC_RANGE : NEAR / max(1.0 - stored, 1e-9);
}
