/** Names that every JavaScript object answers to, or that Vue and JSON treat specially. */
export const OBJECT_NAMES = ['__proto__', 'constructor', 'toString', 'hasOwnProperty', 'toJSON', '__v_isRef'];

/** A graph of the plane that uses `name` wherever a file may choose a name. Its node `name` is a circle of radius 6. */
export function graphNaming(name: string): object {
  const nodes = [
    { id: 'in', type: 'group.input', group: name, label: name, inputs: { type: 'number', default: 1 } },
    {
      id: 'twice',
      type: 'input.expression',
      group: name,
      inputs: { expression: '2a', parameters: { a: { from: 'in' }, [name]: 7 } },
    },
    { id: 'end', type: 'group.output', group: name, label: name, inputs: { value: { from: 'twice' } } },
    { id: 'call', type: `group:${name}`, inputs: { [name]: 3 }, [name]: { polluted: true } },
    { id: 'plain', type: `group:${name}` },
    { id: name, type: 'standard.sphere', inputs: { radius: { from: 'call', output: name } }, view: { [name]: 1 } },
    { id: 'no input', type: 'standard.sphere', inputs: { [name]: { polluted: true } } },
    { id: 'no output', type: 'standard.sphere', inputs: { radius: { from: name, output: name } } },
    { id: 'no term', type: 'extract.combination', inputs: { terms: { [name]: 1 } } },
    { id: 'no model', type: 'standard.sphere', inputs: { model: name } },
    { id: 'no curve', type: 'curve.named', inputs: { name, model: 'tcga-2d' } },
    { id: 'no type', type: name, inputs: { [name]: { from: name } } },
  ];
  return {
    format: 'cyclide-graph',
    version: 2,
    model: 'dcga-2d',
    title: name,
    [name]: { polluted: true },
    pinned: [name],
    viewports: [{ hidden: ['call'], components: { of: name }, [name]: { polluted: true } }],
    lesson: {
      sliders: [name],
      steps: [
        { visible: [name], values: { [name]: 2 } },
        { values: {}, play: [name] },
      ],
    },
    nodes,
  };
}
