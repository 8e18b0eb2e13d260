// Spreads a segment into a quadrilateral on the screen. A dot is a segment of no length.
uniform mat4 toView;
uniform vec2 size;
uniform float focalLength;
uniform float density;
uniform float setback; // in radii of the pen

in vec3 position;
in vec3 end;
in vec4 ink; // colour, and radius in CSS pixels
in float shape;

flat out vec4 ends;
flat out vec4 pen;
flat out float form;

void main() {
  vec3 a = (toView * vec4(position, 1.0)).xyz;
  vec3 b = (toView * vec4(end, 1.0)).xyz;
  float near = 1.01 * NEAR;
  if (max(a.z, b.z) <= near) {
    gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
    return;
  }
  if (a.z < near) a = mix(a, b, (near - a.z) / (b.z - a.z));
  if (b.z < near) b = mix(b, a, (near - b.z) / (a.z - b.z));

  ends = vec4(a.xy / shrinkage(a.z), b.xy / shrinkage(b.z)) * focalLength + size.xyxy / 2.0;
  pen = vec4(ink.rgb, ink.a * density);
  form = shape;

  vec2 span = ends.zw - ends.xy;
  vec2 along = length(span) > 1e-3 ? normalize(span) : vec2(1.0, 0.0);
  vec2 corner = vec2(gl_VertexID & 2, (gl_VertexID & 1) * 2) - 1.0;
  bool atEnd = corner.x > 0.0;
  vec2 pixel = (atEnd ? ends.zw : ends.xy) + (pen.a + 1.0) * (corner.x * along + corner.y * vec2(-along.y, along.x));
  // A dot is a ball, whose front hides the curves through its centre.
  float depth = atEnd ? b.z : a.z;
  depth += shrinkage(depth) * (shape == DOT ? -2.0 : setback) * pen.a / focalLength;
  gl_Position = vec4(2.0 * pixel / size - 1.0, 2.0 * storedDepth(depth) - 1.0, 1.0);
}
