uniform mat3 toGrid; // exchanges the axes, so that the grid is square to z
uniform vec3 gridEye; // from a node of the grid, in steps
uniform vec3 gridFocus; // the centre and radius of the part that shows, in steps
uniform float gridStep; // in view units
uniform vec4 gridInk;
uniform float density;

void addGrid() {
  vec3 from = gridEye + toGrid * aside / gridStep;
  vec3 along = toGrid * ray;
  float steps = -from.z / (abs(along.z) < 1e-6 ? 1e-6 : along.z);
  vec2 place = from.xy + steps * along.xy;
  vec2 perPixel = sqrt(dFdx(place) * dFdx(place) + dFdy(place) * dFdy(place)) + 1e-9;
  vec2 gap = abs(place - floor(place + 0.5)) / perPixel;
  // Lines fade out before they crowd into a moiré.
  vec2 lines = clamp(0.5 * density + 0.5 - gap, 0.0, min(1.0, density)) * clamp(1.3 - 6.0 * density * perPixel, 0.0, 1.0);
  float fade = 1.0 - smoothstep(0.55, 1.0, length(place - gridFocus.xy) / gridFocus.z);
  float alpha = steps > 0.0 ? max(lines.x, lines.y) * fade * gridInk.a : 0.0;
  // Just behind a plane that coincides with it.
  addLayer(alpha > 0.0 ? steps * gridStep * 1.001 : FAR, vec4(gridInk.rgb, 1.0) * alpha);
}
