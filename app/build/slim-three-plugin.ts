import type { Plugin } from 'vite';

/** A class with only the methods that the renderer calls regardless. */
const idle =
  (...methods: string[]) =>
  (name: string): string =>
    `export class ${name} { enabled = false; ${methods.map((method) => `${method}() { return null; }`).join(' ')} }`;

/** The files of three.js that we need little or nothing of, each with the source that takes its place. */
const REPLACEMENTS: Readonly<Record<string, (name: string, source: string) => string>> = {
  ShaderChunk: idle(),
  ShaderLib: idle(),
  UniformsLib: idle(),
  PMREMGenerator: idle(),
  WebGLCubeRenderTarget: idle(),
  WebGLOutput: idle(),
  WebGLMorphtargets: idle(),
  BoxGeometry: idle(),
  PlaneGeometry: idle(),
  Ray: idle(),
  FrustumArray: idle(),
  Frustum: idle('setFromProjectionMatrix'),
  WebGLClipping: idle('init'),
  MeshBasicMaterial: idle(),
  Triangle: idle(),
  WebGLEnvironments: idle('get', 'dispose'),
  WebGLMaterials: idle('refreshMaterialUniforms'),
  WebGLShadowMap: idle('render'),
  WebGLUniformsGroups: idle('dispose'),
  WebXRManager: idle('addEventListener', 'removeEventListener', 'dispose', 'getEnvironmentBlendMode'),
  Color: (_, source) => source.replace(/(?<=const _colorKeywords = )\{[^}]*\}/, '{}'),
  DFGLUTData: () => 'export function getDFGLUT() {}',
  // The renderer counts the lights of each kind, and our shaders do their own lighting.
  WebGLLights: () => `export class WebGLLights {
    state = new Proxy({}, { get: (_, key) => (/^(version|num)/.test(key) ? 0 : []) });
    setup() {}
    setupView() {}
  }`,
};
const REPLACED_FILE = new RegExp(`three/src/.*/(${Object.keys(REPLACEMENTS).join('|')})\\.js$`);

/** Leaves out three.js's own materials, lights, shadows, colour names, ray casting and headsets. Every material of ours is a RawShaderMaterial. */
export const slimThree = (): Plugin => ({
  name: 'cyclide:slim-three',
  apply: 'build',
  transform: {
    filter: { id: REPLACED_FILE },
    handler(source, id) {
      const name = REPLACED_FILE.exec(id)![1];
      return REPLACEMENTS[name](name, source);
    },
  },
});
