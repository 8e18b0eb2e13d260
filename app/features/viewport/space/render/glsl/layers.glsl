// What one ray meets, nearest first, so that transparency is ordered pixel by pixel. Colours are premultiplied.
// Every index is a constant, because a varying one is very slow in software WebGL.
const float FAR = 1e30;
#define EACH_LAYER(DO) DO(0) DO(1) DO(2) DO(3) DO(4) DO(5)

float layerDistance[6];
vec4 layerColor[6];
// Layers behind the nearest six are too faint for their order to matter, so they are averaged.
vec4 restSum = vec4(0.0);
float restClearness = 1.0;

void clearLayers() {
  #define CLEAR(i) layerDistance[i] = FAR; layerColor[i] = vec4(0.0);
  EACH_LAYER(CLEAR)
}

void keepNearer(inout float keptDistance, inout vec4 keptColor, inout float away, inout vec4 color) {
  vec4 change = float(away < keptDistance) * (color - keptColor);
  keptColor += change;
  color -= change;
  float nearer = min(away, keptDistance);
  away = max(away, keptDistance);
  keptDistance = nearer;
}

void addLayer(float away, vec4 color) {
  #define SIFT(i) keepNearer(layerDistance[i], layerColor[i], away, color);
  EACH_LAYER(SIFT)
  restSum += color;
  restClearness *= 1.0 - color.a;
}

// The blend of the layers nearer than `limit`.
vec4 blendLayers(float limit) {
  vec4 sum = vec4(0.0);
  #define BLEND(i) sum += float(layerDistance[i] < limit) * (1.0 - sum.a) * layerColor[i];
  EACH_LAYER(BLEND)
  return sum + float(layerDistance[5] < limit) * (1.0 - sum.a) * (1.0 - restClearness) * restSum / max(restSum.a, 1e-4);
}
