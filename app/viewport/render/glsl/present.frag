// Stretches the part of the image that was drawn over the whole canvas.
uniform sampler2D image;
uniform vec2 drawn;
out vec4 result;

void main() {
  vec2 size = vec2(textureSize(image, 0));
  result = texture(image, min(gl_FragCoord.xy / size * drawn, drawn - 0.5) / size);
}
