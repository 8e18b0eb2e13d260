import fc from 'fast-check';
import { withInput } from '../../engine/document/wires';
import { MODELS } from '../../engine/models/registry';
import { FAMILIES } from '../../nodes/families/catalogue';
import { between, vector } from './random';

const definitions = FAMILIES.flatMap(({ nodes }) => nodes);
const extreme = fc.constantFrom(0, 1e-300, 1e-70, 1e-30, 1e-9, 1e9, 1e30, 1e70, -1e150);
const number = fc.oneof({ weight: 4, arbitrary: between(-2, 4) }, extreme);
const IDS = ['a', 'b', 'c', 'd', 'e', 'f', '__proto__', 'constructor'];

/** A choice of edit, which `editsFor` makes concrete for whatever the graph is by then. */
export const anyStep = fc.record({
  action: fc.constantFrom('add', 'add', 'wire', 'wire', 'wire', 'wire', 'type', 'type', 'remove', 'move', 'model'),
  id: fc.constantFrom(...IDS),
  definition: fc.constantFrom(...definitions),
  pick: fc.nat(1000),
  number,
  vector: fc.oneof({ weight: 4, arbitrary: vector() }, fc.array(number, { minLength: 3, maxLength: 3 })),
});

export function editsFor(graph, { action, id, definition, pick, number, vector }) {
  const node = graph.node(id);
  if (action === 'add' || !node) return [{ kind: 'put', node: { id, type: definition.id } }];
  if (action === 'remove') return pick % 2 ? graph.removal([id]) : [{ kind: 'remove', id }];
  if (action === 'move') return [{ kind: 'put', node: { ...node, position: [pick, number], label: `n${pick}` } }];
  if (action === 'model')
    return [
      {
        kind: 'settings',
        settings: { ...graph.settings, model: MODELS[pick % 2 ? 0 : (pick >> 1) % MODELS.length].id },
      },
    ];

  const definitionOf = ({ type }) => definitions.find((candidate) => candidate.id === type);
  const inputs = Object.entries(definitionOf(node)?.inputs ?? {}).filter(([name]) => name !== 'model');
  const open = inputs.filter(([name, spec]) => spec.default === undefined && !node.inputs?.[name]);
  const [input, spec] = open[0] ?? inputs[pick % inputs.length] ?? [];
  if (!spec) return [];
  const sources = graph.nodes().filter((source) => definitionOf(source)?.outputs.out?.type === spec.type);
  const literal = spec.type === 'vector' ? vector : number;
  const value =
    sources.length && (action === 'wire' || spec.default === undefined)
      ? { from: sources[pick % sources.length].id }
      : literal;
  const key = spec.holds === 'list' ? pick % 3 : spec.holds === 'map' ? 'xyab'[pick % 4] : undefined;
  return [{ kind: 'put', node: withInput(node, { input, key }, value) }];
}
