import {
  BufferAttribute,
  BufferGeometry,
  CustomBlending,
  DoubleSide,
  GLSL3,
  Mesh,
  OneFactor,
  RawShaderMaterial,
  type ShaderMaterialParameters,
} from 'three';
import { NEAR } from '../../shared/camera';
import lens from './glsl/lens.glsl?raw';

const PREAMBLE = `precision highp float;
precision highp int;
precision highp sampler2D;
const float NEAR = ${NEAR};
${lens}`;

const SCREEN_VERTEX = 'in vec3 position; void main() { gl_Position = vec4(position, 1.0); }';

/** A material whose shader gives premultiplied colour. Without a vertex shader, it is for `screenMesh`. */
export function shaderMaterial(parameters: ShaderMaterialParameters): RawShaderMaterial {
  return new RawShaderMaterial({
    glslVersion: GLSL3,
    side: DoubleSide,
    blending: CustomBlending,
    blendSrc: OneFactor,
    ...parameters,
    vertexShader: PREAMBLE + (parameters.vertexShader ?? SCREEN_VERTEX),
    fragmentShader: PREAMBLE + parameters.fragmentShader,
  });
}

/** Our shaders place their own vertices, so three.js cannot know what is in view. */
export function shaderMesh(
  geometry: BufferGeometry,
  material: RawShaderMaterial,
): Mesh<BufferGeometry, RawShaderMaterial> {
  const mesh = new Mesh(geometry, material);
  mesh.frustumCulled = false;
  return mesh;
}

/** One triangle that covers the viewport. */
export function screenMesh(material: RawShaderMaterial): Mesh<BufferGeometry, RawShaderMaterial> {
  const corners = new BufferAttribute(new Float32Array([-1, -1, 0, 3, -1, 0, -1, 3, 0]), 3);
  return shaderMesh(new BufferGeometry().setAttribute('position', corners), material);
}
