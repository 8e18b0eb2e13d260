// Stretches the part of the image that was drawn over one viewport's part of the canvas.
uniform sampler2D image;
uniform vec2 drawn;
uniform vec4 place;
out vec4 result;

void main() {
  vec2 pixel = (gl_FragCoord.xy - place.xy) / place.zw * drawn;
  result = texture(image, min(pixel, drawn - 0.5) / vec2(textureSize(image, 0)));
}
