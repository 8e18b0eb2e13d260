import { format, resolveConfig } from 'prettier';
import { MODELS } from '../../engine/models/registry';
import type { InputSpec, NodeDefinition, OutputSpec, SocketType } from '../../nodes/define/definition';
import { SCRIPTED_NODES } from '../../nodes/library/scripted-nodes';

const TYPES: Record<SocketType, string> = {
  number: 'number',
  boolean: 'boolean',
  text: 'string',
  vector: 'PublicVector',
  entity: 'PublicEntity',
  versor: 'PublicVersor',
  curve: 'PublicCurve',
  any: 'PublicValue',
};

const IMPORTS = `import type { ${Object.values(TYPES)
  .filter((type) => type.startsWith('Public'))
  .sort()
  .join(', ')} } from './types.js';`;

const union = (texts: readonly string[]): string => texts.map((text) => `'${text}'`).join(' | ');

/** A point serves as a vector, and the reverse. */
const GIVEN_TYPES = {
  ...TYPES,
  vector: 'PublicVector | PublicEntity',
  entity: 'PublicEntity | PublicVersor | PublicVector',
};

function inputType({ type, holds, widget, choices }: InputSpec): string {
  if (widget === 'model') return 'ModelId';
  const one = choices ? union(choices) : GIVEN_TYPES[type];
  if (holds === 'one') return one;
  return holds === 'map'
    ? `Readonly<Record<string, ${one}>>`
    : `readonly (${one})[]${widget === 'table' ? ' | string' : ''}`;
}

const outputType = ({ type, list }: OutputSpec): string => TYPES[type] + (list ? '[]' : '');

function entryOf({ id, inputs, outputs }: NodeDefinition): string {
  const given = Object.entries(inputs).map(([name, spec]) => {
    const isOptional = spec.default !== undefined || spec.widget === 'model';
    return `${name}${isOptional ? '?' : ''}: ${inputType(spec)}`;
  });
  const results = Object.entries(outputs);
  const result =
    results.length === 1
      ? outputType(results[0][1])
      : `{ ${results.map(([name, spec]) => `${name}: ${outputType(spec)}`).join('; ')} }`;
  return `'${id}': { inputs: { ${given.join('; ')} }; result: ${result} };`;
}

/** The text of nodes/library/node-types.ts. */
export async function nodeTypes(): Promise<string> {
  const source = `// Written by \`npm run docs\`, from the nodes' definitions.
${IMPORTS}

export type ModelId = ${union(MODELS.map(({ id }) => id))};

/** What each node takes and gives. docs/nodes.md explains them. */
export interface NodeTypes {
${[...SCRIPTED_NODES.values()].map(entryOf).join('\n')}
}`;
  return format(source, { ...(await resolveConfig(new URL(import.meta.url))), parser: 'typescript' });
}
