import { MODELS } from '../../engine/models/registry';
import type { InputSpec, NodeDefinition } from '../../nodes/define/definition';
import { FAMILIES } from '../../nodes/families/catalogue';
import { helpIn } from '../../nodes/families/model-help';

const MARKS = { one: '', list: '[]', map: '{}' };
const row = (...cells: string[]): string => `| ${cells.map((cell) => cell.replace(/[|*]/g, '\\$&')).join(' | ')} |`;

/** The text of nodes.md. */
export function nodeReference(): string {
  const contents = FAMILIES.map(
    ({ title }) => `[${title}](#${title.toLowerCase().replaceAll("'", '').replaceAll(' ', '-')})`,
  );
  return (
    [
      '# Nodes',
      '<!-- Made from the definitions in nodes/ by `npm run docs`. -->',
      'An input marked `[]` or `{}` holds several literals or wires. Vectors have the dimension of the model, directions need\nnot be unit, and angles are in degrees. The papers are listed in [Conventions](conventions.md#papers).',
      contents.join(' · '),
      ...FAMILIES.flatMap(({ title, nodes }) => [`## ${title}`, ...nodes.flatMap(entry)]),
    ].join('\n\n') + '\n'
  );
}

function entry(definition: NodeDefinition): string[] {
  const { id, title, summary, inputs, outputs } = definition;
  const { tex, source } = helpIn(definition, MODELS[0]);
  const table = [
    row('Socket', 'Type', 'Default', 'Meaning'),
    row('---', '---', '---', '---'),
    ...Object.entries(inputs).map(([name, spec]) =>
      row(`\`${name}${MARKS[spec.holds]}\``, spec.type, defaultOf(spec), meaningOf(spec)),
    ),
    ...Object.entries(outputs).map(([name, { type, list, help }]) =>
      row(`→ \`${name}\``, list ? (type === 'any' ? 'list' : `list of ${type}s`) : type, '', help),
    ),
  ];
  return [
    `### ${title}`,
    `\`${id}\`: ${summary}${source ? ` (${source})` : ''}`,
    ...(tex ? [`\`\`\`math\n${tex}\n\`\`\``] : []),
    table.join('\n'),
  ];
}

function defaultOf(spec: InputSpec): string {
  return spec.default === undefined || spec.holds === 'map' ? '' : `\`${JSON.stringify(spec.default)}\``;
}

function meaningOf({ help, choices, widget }: InputSpec): string {
  return choices && widget !== 'model' ? `${help} One of ${choices.join(', ')}.` : help;
}
