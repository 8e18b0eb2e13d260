/** A function of some numbers. It gives one number, a list, or a number for each of `keys`. */
export interface CodeFunction {
  readonly name: string;
  readonly parameters: readonly string[];
  /** Each is a name and its expression. */
  readonly steps: readonly (readonly [string, string])[];
  readonly results: string | readonly string[];
  readonly keys?: readonly string[];
}

export interface CodeLanguage {
  readonly title: string;
  readonly comment: string;
  /** What must stand before these functions. */
  heading(functions: string): readonly string[];
  call(name: string, operands: readonly string[]): string;
  define(code: CodeFunction): string[];
}

/** A function goes by its usual name, unless it has a form of its own. `root` is the real root, of an odd degree too. */
const calling =
  (prefix: string, forms: Readonly<Record<string, (x: string, y: string) => string>>) =>
  (name: string, operands: readonly string[]): string =>
    forms[name]?.(operands[0], operands[1]) ?? `${prefix}${name}(${operands.join(', ')})`;

const pythonRoot = (x: string, degree: string): string => `math.copysign(abs(${x}) ** (1.0 / ${degree}), ${x})`;
const glslRoot = (x: string, degree: string): string => `(sign(${x}) * pow(abs(${x}), 1.0 / ${degree}))`;

const GLSL_POWER = [
  '// pow itself is undefined for a negative base, and for 0 to the power 0.',
  'float real_pow(float x, float y) {',
  '  if (y == 0.0) return 1.0;',
  '  return (x < 0.0 && mod(y, 2.0) == 1.0 ? -1.0 : 1.0) * pow(abs(x), y);',
  '}',
  '',
];

const rowsOf = ({ results, keys }: CodeFunction, indent: string): string[] =>
  [results].flat().map((result, i) => `${indent}${keys ? `'${keys[i]}': ` : ''}${result},`);

export const CODE_LANGUAGES = {
  py: {
    title: 'Python',
    comment: '#',
    heading: () => ['import math', ''],
    call: calling('math.', { root: pythonRoot, cbrt: (x) => pythonRoot(x, '3.0'), abs: (x) => `abs(${x})` }),
    define: (code) => [
      `def ${code.name}(${code.parameters.join(', ')}):`,
      ...code.steps.map(([name, value]) => `    ${name} = ${value}`),
      ...(typeof code.results === 'string'
        ? [`    return ${code.results}`]
        : [`    return ${code.keys ? '{' : '['}`, ...rowsOf(code, '        '), `    ${code.keys ? '}' : ']'}`]),
    ],
  },
  js: {
    title: 'JavaScript',
    comment: '//',
    heading: () => [],
    call: calling('Math.', { root: (x, degree) => `(Math.sign(${x}) * Math.pow(Math.abs(${x}), 1.0 / ${degree}))` }),
    define: (code) => [
      `export function ${code.name}(${code.parameters.join(', ')}) {`,
      ...code.steps.map(([name, value]) => `  const ${name} = ${value};`),
      ...(typeof code.results === 'string'
        ? [`  return ${code.results};`]
        : [`  return ${code.keys ? '{' : '['}`, ...rowsOf(code, '    '), `  ${code.keys ? '}' : ']'};`]),
      '}',
    ],
  },
  c: {
    title: 'C',
    comment: '//',
    heading: () => ['#include <math.h>', ''],
    call: calling('', {
      root: (x, degree) => `copysign(pow(fabs(${x}), 1.0 / ${degree}), ${x})`,
      abs: (x) => `fabs(${x})`,
    }),
    define({ name, parameters, steps, results, keys }) {
      const isOne = typeof results === 'string';
      const declared = [...parameters, ...(isOne ? [] : [`out[${results.length}]`])].map(
        (parameter) => `double ${parameter}`,
      );
      return [
        ...(keys
          ? [`const char *const blade_names[${keys.length}] = {${keys.map((key) => `"${key}"`).join(', ')}};`]
          : []),
        `${isOne ? 'double' : 'void'} ${name}(${declared.join(', ') || 'void'}) {`,
        ...steps.map(([own, value]) => `  const double ${own} = ${value};`),
        ...(isOne ? [`  return ${results};`] : results.map((result, i) => `  out[${i}] = ${result};`)),
        '}',
      ];
    },
  },
  glsl: {
    title: 'GLSL',
    comment: '//',
    heading: (functions) => (functions.includes('real_pow(') ? GLSL_POWER : []),
    call: calling('', {
      root: glslRoot,
      cbrt: (x) => glslRoot(x, '3.0'),
      atan2: (y, x) => `atan(${y}, ${x})`,
      pow: (x, y) => `real_pow(${x}, ${y})`,
      log10: (x) => `(log(${x}) / log(10.0))`,
      // Drivers work it out from exp, which overflows. Beyond 10 it is 1 in single precision.
      tanh: (x) => `tanh(clamp(${x}, -10.0, 10.0))`,
    }),
    define({ name, parameters, steps, results, keys }) {
      const type = typeof results === 'string' ? 'float' : `float[${results.length}]`;
      return [
        `${type} ${name}(${parameters.map((parameter) => `float ${parameter}`).join(', ')}) {`,
        ...steps.map(([own, value]) => `  float ${own} = ${value};`),
        ...(typeof results === 'string'
          ? [`  return ${results};`]
          : [
              `  return ${type}(`,
              ...results.map(
                (result, i) => `    ${result}${i < results.length - 1 ? ',' : ''}${keys ? ` // ${keys[i]}` : ''}`,
              ),
              '  );',
            ]),
        '}',
      ];
    },
  },
} as const satisfies Record<string, CodeLanguage>;

export type CodeExtension = keyof typeof CODE_LANGUAGES;
