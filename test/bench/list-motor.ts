// One motor on a long list of CGA points, as a script does it: set the motor's angle in an open graph, and read the list.
import Algebra from 'ganja.js';
import { Graph } from '../../engine/document/graph';
import { emptyDocument } from '../../engine/document/types';
import { withInput } from '../../engine/document/wires';
import { openGraph } from '../../nodes/library';
import { Evaluation } from '../../nodes/runtime/evaluation';
import { median, RANDOM_RANGE, seeded, sized, type Comparison } from './measure';

const COUNT = sized(20_000, 20);
const WARM_UP = sized(1, 0);
const ROUNDS = sized(5, 1);
/** Each side makes this many edits in its turn, so that few of them collect another's garbage. */
const EDITS = sized(5, 1);
const AGREEMENT = 1e-9;
const MOTOR = { axis: [2 / 7, 3 / 7, 6 / 7], distance: 1.5, center: [1, -2, 0.5] };

const next = seeded(1);
const positions = Array.from({ length: COUNT }, () => [0, 1, 2].map(() => (6 * next()) / RANDOM_RANGE - 3));
const document = {
  ...emptyDocument('cga-3d'),
  nodes: [
    { id: 'points', type: 'point.embed', inputs: { position: positions } },
    { id: 'motor', type: 'versor.motor', inputs: MOTOR },
    { id: 'moved', type: 'versor.apply', inputs: { versor: { from: 'motor' }, entity: { from: 'points' } } },
  ],
};

function scripted() {
  const graph = openGraph(document);
  return (angle) => (graph.set('motor', 'angle', angle), graph.value('moved'));
}

/** What the editor runs, which makes no copies for a script. */
function evaluated() {
  const graph = new Graph(document);
  const evaluation = new Evaluation(graph);
  return (angle) => {
    graph.apply([{ kind: 'put', node: withInput(graph.node('motor'), { input: 'angle' }, angle) }]);
    return evaluation.result('moved').outputs.out;
  };
}

/** With flat arrays, its default, which are quicker here than its graded ones. Its points are embedded beforehand, as ours are. */
function ganja() {
  const Element = Algebra({ p: 4, q: 1, baseType: Float64Array });
  const vector = (values, plus = 0, minus = 0) => Element.Vector(...values, plus, minus);
  const points = positions.map((position) => {
    const half = Math.hypot(...position) ** 2 / 2;
    return vector(position, half - 0.5, half + 0.5);
  });
  const { axis, distance, center } = MOTOR;
  const translator = (offset, factor) =>
    Element.Scalar(1).Add(vector([0, 0, 0], factor / 2, factor / 2).Wedge(vector(offset)));
  const across = vector(axis).Mul(
    vector([1, 0, 0])
      .Mul(vector([0, 1, 0]))
      .Mul(vector([0, 0, 1])),
  );
  return (angle) => {
    const half = (angle * Math.PI) / 360;
    const rotor = Element.Scalar(Math.cos(half)).Add(across.Mul(Element.Scalar(-Math.sin(half))));
    const motor = translator(axis, distance).Mul(translator(center, 1)).Mul(rotor).Mul(translator(center, -1));
    const reverse = motor.Reverse;
    return points.map((point) => motor.Mul(point).Mul(reverse));
  };
}

export async function listMotor(): Promise<Comparison> {
  const sides = [scripted(), evaluated(), ganja()];
  const times = sides.map(() => []);
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    const [ours, , theirs] = sides.map((side, i) => {
      let moved;
      for (let edit = 0; edit < EDITS; edit++) {
        const start = performance.now();
        moved = side(40 + 7 * round + edit);
        if (round >= 0) times[i].push(performance.now() - start);
      }
      return moved.at?.(round);
    });
    const misses = [1, 2, 3].map((axis) => Math.abs(theirs[axis] - (ours.blades[`e${axis}`] ?? 0)));
    if (!(Math.max(...misses) < AGREEMENT)) throw new Error(`cga-list: the answers differ by ${Math.max(...misses)}.`);
  }
  const [ours, kernel, peer] = times.map(median);
  return { name: 'cga-list', ours, kernel, peer, unit: 'ms' };
}
