import { ClassicPreset, NodeEditor } from 'rete';
import { DataflowEngine } from 'rete-engine';
import { Graph } from '../../engine/document/graph';
import { emptyDocument } from '../../engine/document/types';
import { withInput } from '../../engine/document/wires';
import { Evaluation } from '../../nodes/runtime/evaluation';
import { median, sized, type Comparison } from './measure';

const LENGTH = sized(1000, 10);
const WARM_UP = 3;
const ROUNDS = sized(9, 1);
/** Each makes this many edits in its turn, as a slider does, so that few of them collect another's garbage. */
const EDITS = 10;
const ids = Array.from({ length: LENGTH }, (_, i) => `n${i}`);

/** A Number, and then Expression nodes that each add 1. */
function ourChain() {
  const nodes = ids.map((id, i) =>
    i
      ? { id, type: 'input.expression', inputs: { expression: 'a + 1', parameters: { a: { from: ids[i - 1] } } } }
      : { id, type: 'input.number' },
  );
  const graph = new Graph({ ...emptyDocument(), nodes });
  const evaluation = new Evaluation(graph);
  return (value) => {
    graph.apply([{ kind: 'put', node: withInput(graph.node(ids[0]), { input: 'value' }, value) }]);
    return evaluation.result(ids.at(-1)).outputs.out;
  };
}

/** The same chain, with each of Rete's two ways to forget its results. */
async function peerChains() {
  const [editor, engine, socket] = [new NodeEditor(), new DataflowEngine(), new ClassicPreset.Socket('number')];
  editor.use(engine);
  let head = 0;
  const nodes = ids.map((id, i) => {
    const node = Object.assign(new ClassicPreset.Node(id), { data: ({ a }) => ({ out: i ? a[0] + 1 : head }) });
    if (i) node.addInput('a', new ClassicPreset.Input(socket));
    node.addOutput('out', new ClassicPreset.Output(socket));
    return node;
  });
  for (const [i, node] of nodes.entries()) {
    await editor.addNode(node);
    if (i) await editor.addConnection(new ClassicPreset.Connection(nodes[i - 1], 'out', node, 'a'));
  }
  return [undefined, nodes[0].id].map((from) => async (value) => {
    head = value;
    engine.reset(from);
    return (await engine.fetch(nodes.at(-1).id)).out;
  });
}

/** Edit the head of a 1,000-node chain, then read its end. */
export async function graphEdit(): Promise<Comparison> {
  const chains = [ourChain(), ...(await peerChains())];
  const times = chains.map(() => []);
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    for (const [i, edit] of chains.entries()) {
      for (let step = 0; step < EDITS; step++) {
        const value = (round * EDITS + step) / 4;
        const start = performance.now();
        const answer = await edit(value);
        if (round >= 0) times[i].push(performance.now() - start);
        if (answer !== value + LENGTH - 1) throw new Error(`graph-edit: chain ${i} makes ${answer} of ${value}.`);
      }
    }
  }
  const [ours, ...peers] = times.map(median);
  return { name: 'graph-edit', ours, peer: Math.min(...peers), unit: 'ms' };
}
