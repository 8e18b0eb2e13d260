uniform sampler2D atlas;
in vec2 place;
out vec4 result;

void main() {
  result = texture(atlas, place);
  if (result.a < 0.02) discard;
}
