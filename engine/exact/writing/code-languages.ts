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
  readonly heading: readonly string[];
  call(name: string, operands: readonly string[]): string;
  define(code: CodeFunction): string[];
}

/** `root` is the real root, of an odd degree too. */
const calling =
  (prefix: string, signedPower: (x: string, power: string) => string, names: Record<string, string> = {}) =>
  (name: string, operands: readonly string[]): string =>
    name === 'root'
      ? signedPower(operands[0], `1.0 / ${operands[1]}`)
      : `${prefix}${names[name] ?? name}(${operands.join(', ')})`;

const rowsOf = ({ results, keys }: CodeFunction, indent: string): string[] =>
  [results].flat().map((result, i) => `${indent}${keys ? `'${keys[i]}': ` : ''}${result},`);

export const CODE_LANGUAGES = {
  py: {
    title: 'Python',
    comment: '#',
    heading: ['import math', ''],
    call: calling('math.', (x, power) => `math.copysign(abs(${x}) ** (${power}), ${x})`),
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
    heading: [],
    call: calling('Math.', (x, power) => `(Math.sign(${x}) * Math.pow(Math.abs(${x}), ${power}))`),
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
    heading: ['#include <math.h>', ''],
    call: calling('', (x, power) => `copysign(pow(fabs(${x}), ${power}), ${x})`),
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
    heading: [],
    call: calling('', (x, power) => `(sign(${x}) * pow(abs(${x}), ${power}))`, { atan2: 'atan' }),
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
