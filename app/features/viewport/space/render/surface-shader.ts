import compose from './glsl/compose.glsl?raw';
import grid from './glsl/grid.glsl?raw';
import layers from './glsl/layers.glsl?raw';
import shading from './glsl/shading.glsl?raw';
import { TAPS_PER_SAMPLE } from './occlusion';
import { alongRay, column, derivative, gradientAt, hornerGlsl, upTo, valueAt } from './polynomial-glsl';
import { QUADRATIC_GLSL, refinerGlsl, rootsOf } from './roots-glsl';
import { COLUMNS, texelsFor } from './surface-table';

// Loops are do-while, because software WebGL runs a loop's body once more after a failed test at the top.
const TABLE_GLSL = `
uniform sampler2D table;
uniform vec4 occlusionTaps[${TAPS_PER_SAMPLE}];
uniform float occlusion; // what one tap can take away

// Where the ray starts, in the unit ball of the surface whose row starts with this texel.
vec3 eyeIn(vec4 first) {
  return first.xyz + aside / max(first.w, 1e-30);
}

// The first row after \`row\` whose ball the ray meets, or \`end\`.
int nextRow(int row, int end) {
  vec3 miss;
  do {
    miss = cross(eyeIn(texelFetch(table, ivec2(0, ++row), 0)), ray);
  } while (row < end && dot(miss, miss) > 1.02);
  return row;
}`;

function hitsGlsl(degree: number): string {
  const { statements, coefficients } = alongRay(degree);
  const clipped = column(COLUMNS.clipped);
  const addHit = (normal: string, toSilhouette: string, openness: string): string =>
    `addHit((t - atEye) * unit, start + t * ray, ${normal}, ${toSilhouette}, ${openness}, radius, texel1, ${degree > 1 ? '1.0' : '0.0'}, ${clipped}, ${column(COLUMNS.selected)});`;
  if (degree === 1) {
    return `${statements.join('\n')}
    float t = -${coefficients[0]} / ${coefficients[1]};
    if (t > low && t < high) ${addHit(`normalFrom(${gradientAt('start', 1)})`, 'FAR', '1.0')}`;
  }
  const search = rootsOf(coefficients);
  const firstAfter = (bound: string): string =>
    search.roots.map((root) => `(${root} > ${bound} ? ${root} : FAR)`).reduce((a, b) => `min(${a}, ${b})`);
  const slopeAt = (t: string): string => `abs(${hornerGlsl(derivative(coefficients), t)})`;
  return `${[...statements, ...search.statements].join('\n')}
    float t = ${firstAfter('-FAR')};
    bool isShaded = occlusion > 0.0 && solidity(texel1) > 0.0;
    if (t < FAR && low < high) do {
      // On a doubled surface the gradient vanishes, but just in front of it the gradient is along the normal.
      bool doubled = ${search.turns.map((turn) => `t == ${turn}`).join(' || ')};
      vec3 probe = start + (doubled ? t - 0.004 : t) * ray;
      vec3 gradient = ${gradientAt('probe', degree)};
      vec3 normal = normalFrom(gradient);
      if (doubled) normal = faceforward(normal, ray, normal);
      float openness = 1.0;
      if (isShaded && !doubled) {${opennessGlsl(degree)}}
      isShaded = false;
      // The ray would graze the surface if it moved aside by as much as it lies deep at the polynomial's next turn.
      float toSilhouette = FAR;
      if (${column(COLUMNS.selected)} > 0.0 && !doubled) {
        float turn = FAR, level = 0.05 * ${slopeAt('t')};
        ${search.turns.map((cut) => `if (${cut} > t && ${slopeAt(cut)} <= level) turn = min(turn, ${cut});`).join('\n')}
        if (turn < FAR) {
          probe = start + turn * ray;
          vec3 steepest = ${gradientAt('probe', degree)};
          toSilhouette = abs(${hornerGlsl(coefficients, 'turn')}) / max(dot(steepest, normalFrom(steepest)), 1e-30);
        }
      }
      ${addHit('normal', 'toSilhouette', 'openness')}
      t = ${firstAfter('t')};
    } while (t < FAR);`;
}

/**
 * How much of the space in front of a hit is free. The polynomial's sign says whether a place is beyond the surface, so
 * this casts no further ray.
 */
function opennessGlsl(degree: number): string {
  return `
    float side = -sign(dot(normal, ray)), steepness = max(dot(gradient, normal), 1e-30);
    int tap = 0;
    do {
      vec4 toward = occlusionTaps[tap];
      vec3 near = probe + toward.w * normalize(side * normal + toward.xyz);
      float height = side * ${valueAt('near', degree)} / (steepness * toward.w);
      float isThere = 1.0 - ${column(COLUMNS.clipped)} * smoothstep(0.9, 1.1, dot(near, near));
      openness -= occlusion * isThere * (1.0 - smoothstep(-0.15, 0.15, height));
    } while (++tap < ${TAPS_PER_SAMPLE});`;
}

/** Casts the ray at each surface of one degree. Those are the rows from `rows.x` up to `rows.y`. */
function casterGlsl(degree: number): string {
  const fetches = upTo(texelsFor(degree) - 1).map((i) => `vec4 texel${i} = texelFetch(table, ivec2(${i}, row), 0);`);
  return `
uniform ivec2 rows${degree};

void addDegree${degree}() {
  int row = nextRow(rows${degree}.x - 1, rows${degree}.y);
  if (row < rows${degree}.y) do {
    ${fetches.join('\n')}
    // Float32 holds the polynomial only near its ball, so t runs from the ray's closest point to the centre.
    float radius = texel0.w;
    vec3 eye = eyeIn(texel0);
    float atEye = dot(eye, ray);
    vec3 start = eye - atEye * ray;
    float high = sqrt(max(0.0, 1.02 - 0.02 * ${column(COLUMNS.clipped)} - dot(start, start)));
    float low = clamp(atEye + NEAR / radius, -high, high);
    // Surfaces that coincide are parted a little, so that rounding does not decide their order.
    float unit = radius * (1.0 + 2e-5 * float(row & 7));
    ${hitsGlsl(degree)}
    row = nextRow(row, rows${degree}.y);
  } while (row < rows${degree}.y);
}`;
}

/** The fragment shader that draws the grid and any number of surfaces of these degrees, with the strokes among them. */
export function surfaceShader(degrees: readonly number[]): string {
  const refiners = upTo(Math.max(0, ...degrees))
    .slice(3)
    .map(refinerGlsl);
  const addSurfaces = `void addSurfaces() { ${degrees.map((degree) => `addDegree${degree}();`).join(' ')} }`;
  return [
    layers,
    shading,
    grid,
    TABLE_GLSL,
    QUADRATIC_GLSL,
    ...refiners,
    ...degrees.map(casterGlsl),
    addSurfaces,
    compose,
  ].join('\n');
}
