in vec3 position;
in vec2 uv;
out vec2 place;

void main() {
  place = uv;
  gl_Position = vec4(position.xy, 2.0 * storedDepth(position.z) - 1.0, 1.0);
}
