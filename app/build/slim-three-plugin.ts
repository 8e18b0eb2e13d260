import type { Plugin } from 'vite';

/** The files of three.js that we never reach, each named as its export, with the methods that its renderer calls regardless. */
const UNUSED: Readonly<Record<string, readonly string[]>> = {
  ShaderChunk: [],
  ShaderLib: [],
  UniformsLib: [],
  PMREMGenerator: [],
  WebGLCubeRenderTarget: [],
  WebGLOutput: [],
  WebGLMorphtargets: [],
  BoxGeometry: [],
  PlaneGeometry: [],
  Ray: [],
  Triangle: [],
  WebGLEnvironments: ['get', 'dispose'],
  WebGLMaterials: ['refreshMaterialUniforms'],
  WebGLShadowMap: ['render'],
  WebGLUniformsGroups: ['dispose'],
  WebXRManager: ['addEventListener', 'removeEventListener', 'dispose', 'getEnvironmentBlendMode'],
};
const UNUSED_FILE = new RegExp(`three/src/.*/(${Object.keys(UNUSED).join('|')}|DFGLUTData|WebGLLights)\\.js$`);

/** The renderer counts the lights of each kind, and our shaders do their own lighting. */
const NO_LIGHTS = `export class WebGLLights {
  state = new Proxy({}, { get: (_, key) => (/^(version|num)/.test(key) ? 0 : []) });
  setup() {}
  setupView() {}
}`;

/** Leaves out three.js's own materials, lights, shadows, ray casting and headsets. Every material of ours is a RawShaderMaterial. */
export const slimThree = (): Plugin => ({
  name: 'cyclide:slim-three',
  apply: 'build',
  load: {
    filter: { id: UNUSED_FILE },
    handler(id) {
      const name = UNUSED_FILE.exec(id)![1];
      if (name === 'WebGLLights') return NO_LIGHTS;
      if (!(name in UNUSED)) return 'export function getDFGLUT() {}';
      return `export class ${name} { enabled = false; ${UNUSED[name].map((method) => `${method}() { return null; }`).join(' ')} }`;
    },
  },
});
