uniform mat3 viewAxes; // right, up and forward
uniform float pixelAngle; // of one CSS pixel
uniform vec3 outline;

// The ray, how far beside the eye it starts, and how far along it the nearest curve, point or axis is.
vec3 ray;
vec3 aside;
float strokeDistance;

// A stroke this many pixels from a surface lies on it: a curve's radius, and room for its chords.
const float ON_SURFACE = 3.0;
const float RIM_WIDTH = 1.4;
const float SELECTED_WIDTH = 3.2;

// Lit alike from both sides, by lamps that move with the camera.
vec3 lit(vec3 color, vec3 normal, float gloss) {
  vec3 key = viewAxes * normalize(vec3(-0.45, 0.7, -0.6));
  vec3 fill = viewAxes * normalize(vec3(0.75, -0.2, -0.5));
  float wrapped = 0.5 + 0.5 * dot(normal, key);
  float light = wrapped * wrapped + 0.2 * max(0.0, dot(normal, fill));
  // Shadows deepen the hue, since a translucent shadow that is only darker looks grey.
  vec3 shadow = color * (0.16 + 0.4 * color / max(max(color.r, color.g), max(color.b, 0.01)));
  vec3 diffuse = min(mix(shadow, 1.08 * color, light), 1.0);
  // Powers by squaring, which is far cheaper than pow in software.
  float sheen = max(0.0, dot(normal, normalize(key - ray)));
  sheen *= sheen; sheen *= sheen; sheen *= sheen; sheen *= sheen;
  float glint = sheen * sheen; glint *= glint;
  return mix(diffuse, vec3(1.0), gloss * (0.16 * sheen + 0.34 * glint));
}

// Float32 would lose the square of a small gradient.
vec3 normalFrom(vec3 gradient) {
  gradient /= max(max(abs(gradient.x), abs(gradient.y)), max(abs(gradient.z), 1e-30));
  return dot(gradient, gradient) > 0.5 ? normalize(gradient) : ray;
}

// Only a surface that hides what is behind it has two colours and shaded hollows. In a clear one they would be a muddle.
float solidity(vec4 paint) {
  return smoothstep(0.75, 0.95, paint.a);
}

// The opposite hue, a little paler.
vec3 innerColor(vec3 color) {
  return mix(max(max(color.r, color.g), color.b) + min(min(color.r, color.g), color.b) - color, vec3(1.0, 0.95, 0.8), 0.3);
}

// `point` and `toSilhouette` are in the surface's unit ball, whose radius is `radius` in view units. `normal` points
// outward. `curved`, `clipped` and `selected` are 0 or 1.
void addHit(
  float away, vec3 point, vec3 normal, float toSilhouette, float openness, float radius, vec4 paint,
  float curved, float clipped, float selected
) {
  float isInside = float(dot(normal, ray) > 0.0);
  normal *= 1.0 - 2.0 * isInside;
float facing = max(-dot(normal, ray), 0.08);
  float pixel = shrinkage(away) * pixelAngle;

  // A stroke that lies on this surface is moved in front of it, by as much as the slope demands.
  float behind = strokeDistance - away;
  if (behind > -1e-4 * away && behind * facing < ON_SURFACE * pixel) strokeDistance = away * (1.0 - 1e-4);

  // Like glass, a curved surface is denser where it is seen edge on. That draws its silhouette.
  float grazing = curved * (1.0 - facing) * (1.0 - facing);
  grazing *= grazing;
  vec3 own = mix(paint.rgb, innerColor(paint.rgb), isInside * curved * solidity(paint));
  vec3 color = mix(lit(own, normal, curved), own, 0.6 * (1.0 - curved));
  color *= mix(vec3(1.0), 0.3 * own, solidity(paint) * clamp(1.0 - openness, 0.0, 1.0));
  vec3 edge = mix(own, outline, 0.3);
  color = mix(color, edge, 0.7 * grazing);
  float alpha = mix(paint.a, min(1.0, 3.0 * paint.a), grazing);

  // The rim is measured on the screen, from how fast the hit leaves the ball as the pixel moves.
  float fromCenter = length(point);
  vec3 outward = point / max(fromCenter, 1e-6);
  float rate = length(outward + normal * dot(outward, ray) / facing);
  float toRim = (1.0 - fromCenter) * radius / (pixel * max(rate, 1e-3));
  float rim = clipped * clamp(RIM_WIDTH + 0.5 - toRim, 0.0, 1.0);
  alpha = mix(alpha, min(1.0, 4.0 * paint.a), rim);
  vec4 layer = vec4(mix(color, edge, rim), 1.0) * alpha;

  // A selected surface is drawn round with a pen, along its silhouette and its rim.
  if (selected > 0.0) {
        float toOutline = min(clipped > 0.0 ? toRim : FAR, min(toSilhouette, 1.0) * radius / pixel);
layer = mix(layer, vec4(mix(paint.rgb, outline, 0.65), 1.0), clamp(SELECTED_WIDTH + 0.5 - toOutline, 0.0, 1.0));
  }
  addLayer(away, layer);
}
