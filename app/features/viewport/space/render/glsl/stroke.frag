// Solid cores are drawn before soft fringes, or one segment's fringe would cut into its neighbour's core.
uniform bool fringe;
uniform float opacity;

flat in vec4 ends;
flat in vec4 pen;
flat in float form;
out vec4 result;

void main() {
  vec2 span = ends.zw - ends.xy;
  vec2 offset = gl_FragCoord.xy - ends.xy;
  float along = dot(offset, span) / max(dot(span, span), 1e-9);
  offset -= span * clamp(along, 0.0, 1.0);

  float radius = form == ARROWHEAD ? pen.a * clamp(1.0 - along, 0.0, 1.0) : pen.a;
  float coverage = clamp(radius + 0.5 - length(offset), 0.0, min(1.0, 2.0 * pen.a));
  if (form == ARROWHEAD) coverage *= clamp(along * length(span) + 0.5, 0.0, 1.0);
  coverage *= opacity;
  if (coverage < 0.02 || fringe == (coverage == 1.0)) discard;

  vec3 color = pen.rgb;
  if (form == DOT) {
    vec2 side = offset / radius;
    vec3 normal = vec3(side, sqrt(max(0.0, 1.0 - dot(side, side))));
    float light = max(0.0, dot(normal, normalize(vec3(-0.4, 0.55, 0.75))));
    color = mix(color * (0.5 + 0.6 * light), vec3(1.0), 0.55 * pow(light, 14.0));
  }
  result = vec4(color, 1.0) * coverage;
}
