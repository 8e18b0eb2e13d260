in vec3 position;
in vec2 uv;
out vec2 place;

void main() {
  place = uv;
  gl_Position = vec4(position.xy, 1.0 - 2.0 * NEAR / position.z, 1.0);
}
