uniform vec2 size;
uniform float focalLength;
uniform vec2 sampleOffset;
uniform sampler2D strokeColor;
uniform sampler2D strokeDepth;
out vec4 result;

void main() {
  vec3 slant = vec3((gl_FragCoord.xy + sampleOffset - size / 2.0) / focalLength, 1.0);
  aside = orthographic ? viewAxes * vec3(slant.xy, 0.0) : vec3(0.0);
  if (orthographic) slant.xy = vec2(0.0);
  ray = viewAxes * normalize(slant);
  vec4 stroke = texelFetch(strokeColor, ivec2(gl_FragCoord.xy), 0);
  float depth = texelFetch(strokeDepth, ivec2(gl_FragCoord.xy), 0).r;
  strokeDistance = length(slant) * depthOfStored(depth);

  clearLayers();
  addGrid();
  addSurfaces();

  // A stroke shows through a translucent veil more than it would in nature, so that hidden curves still read.
  vec4 veil = blendLayers(strokeDistance);
  float clearness = max(0.0, 1.0 - veil.a);
  float showing = mix(clearness, sqrt(clearness), 0.8);
  vec3 veiled = veil.rgb / max(veil.a, 1e-4) * (1.0 - showing) * stroke.a + stroke.rgb * showing;
  result = vec4(veiled, stroke.a) + (1.0 - stroke.a) * blendLayers(FAR);
}
