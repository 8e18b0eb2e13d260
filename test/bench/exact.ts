import algebrite from 'algebrite';
import { findModel } from '../../engine/models/registry';
import { build, openGraph } from '../../nodes/library';
import { originalOf } from '../../nodes/library/public-values';
import { sympyValue } from '../support/sympy-values';
import { Ganja } from './ganja';
import { ROWS } from './kernel';
import { median, RANDOM_RANGE, seeded, sized, type Comparison } from './measure';

const slider = (id, value) => ({ id, type: 'input.number', inputs: { value } });
const from = (id) => ({ from: id });
const vector = (id, ...parts) => ({
  id,
  type: 'input.vector',
  inputs: Object.fromEntries(parts.map((part, i) => ['xyz'[i], typeof part === 'string' ? from(part) : part])),
});
const graphOf = (values, ...nodes) => ({
  format: 'cyclide-graph',
  version: 1,
  model: 'dcga-3d',
  nodes: [...Object.entries(values).map(([id, value]) => slider(id, value)), ...nodes],
});
const TORUS = { id: 'torus', type: 'cyclide.torus', inputs: { major: from('R'), minor: from('r') } };

function timed(work) {
  const start = performance.now();
  const answer = work();
  return { answer, time: performance.now() - start };
}

/** A torus is turned by a about y, and inverted in the sphere of radius k about (p, q, 0). */
export async function invertedTorus(): Promise<Comparison> {
  const values = { R: 4, r: 1.2, a: 25, p: 0.7, q: 0.4, k: 2 };
  const graph = graphOf(
    values,
    TORUS,
    { id: 'turned', type: 'transform.rotate', inputs: { entity: from('torus'), axis: [0, 1, 0], angle: from('a') } },
    vector('centre', 'p', 'q', 0),
    { id: 'sphere', type: 'standard.sphere', inputs: { center: from('centre'), radius: from('k') } },
    { id: 'image', type: 'transform.reflect', inputs: { entity: from('turned'), mirror: from('sphere') } },
  );
  const runs = Array.from({ length: sized(9, 1) }, () => timed(() => openGraph(graph).formulas('image')));

  // The peer is spared the division: it gets k⁴ times the answer, with the denominators cleared by hand.
  const d = '((x-p)^2+(y-q)^2+z^2)';
  const [u, v, w] = [`(p*${d}+k^2*(x-p))`, `(q*${d}+k^2*(y-q))`, '(k^2*z)'];
  const square = `((p^2+q^2)*${d}+2*k^2*(p*(x-p)+q*(y-q))+k^4)`;
  const substituted = `(${square}+(R^2-r^2)*${d})^2-4*R^2*((c*${u}-s*${w})^2+${v}^2)`;
  const peers = Array.from({ length: sized(3, 1) }, () => timed(() => algebrite.run(substituted)));

  const place = {
    ...values,
    x: 0.3,
    y: -1.1,
    z: 0.8,
    c: Math.cos((25 * Math.PI) / 180),
    s: Math.sin((25 * Math.PI) / 180),
  };
  const ours = Object.entries(runs[0].answer.polynomial).reduce(
    (sum, [key, text]) => sum + sympyValue(`(${text})*${key.replaceAll('^', '**')}`, place),
    0,
  );
  const theirs = sympyValue(peers[0].answer.replaceAll('^', '**'), place) / values.k ** 4;
  if (!(Math.abs(ours / theirs - 1) < 1e-9)) throw new Error(`exact-formulas: the answers are ${ours} and ${theirs}.`);
  console.error(`The first run, with nothing compiled, took ${runs[0].time.toFixed()} ms.`);
  return {
    name: 'exact-formulas',
    ours: median(runs.map(({ time }) => time)),
    peer: median(peers.map(({ time }) => time)),
    unit: 'ms',
  };
}

/** The exported function starts from ten numbers. The peer is handed the motor's factors, their inverses and the torus. */
export async function exportedMotor(): Promise<Comparison> {
  const graph = graphOf(
    { R: 4, r: 1, a: 30, h: 1, u: 1, v: 2, w: 2, p: 1, q: 0, s: 1 },
    TORUS,
    vector('axis', 'u', 'v', 'w'),
    vector('centre', 'p', 'q', 's'),
    {
      id: 'motor',
      type: 'versor.motor',
      inputs: { axis: from('axis'), angle: from('a'), distance: from('h'), center: from('centre') },
    },
    { id: 'moved', type: 'versor.apply', inputs: { versor: from('motor'), entity: from('torus') } },
  );
  const code = openGraph(graph).code('moved', 'js');
  const { blades } = await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(code)}`);
  const model = findModel('dcga-3d');
  const row = ROWS['dcga-sandwich'](model, new Ganja(model));
  const next = seeded(1);
  const inputs = Array.from({ length: sized(200, 2) }, () =>
    [4, 1, 90, 0, 0, 0, 0, 0, 0, 0].map(
      (middle, i) => middle + (i === 2 ? 80 : 0.9) * ((2 * next()) / RANDOM_RANGE - 1),
    ),
  );
  const prepared = inputs.map(([major, minor, angle, distance, ...rest]) => {
    const [versor, entity] = [
      build('versor.motor', { axis: rest.slice(0, 3), angle, distance, center: rest.slice(3) }),
      build('cyclide.torus', { major, minor }),
    ];
    return {
      moved: build('versor.apply', { versor, entity }),
      peer: row.translate({ versor: originalOf(versor), entity: originalOf(entity) }),
    };
  });
  inputs.forEach((numbers, i) => {
    const found = blades(...numbers);
    const worst = Math.max(
      ...Object.entries(prepared[i].moved.blades).map(([key, value]) => Math.abs(found[key] - value)),
    );
    if (!(
      worst < 1e-8 && row.ganja.difference(originalOf(prepared[i].moved).multivector, row.peer(prepared[i].peer)) < 1e-9
    ))
      throw new Error('exported-code: the answers differ.');
  });
  const kept = new Array(inputs.length);
  const repeats = sized(50, 1);
  const ours = () => {
    for (let round = 0; round < repeats; round++)
      for (let i = 0; i < inputs.length; i++) kept[i] = blades(...inputs[i]);
  };
  const peer = () => prepared.forEach((own, i) => (kept[i] = row.peer(own.peer)));
  const rounds = Array.from({ length: sized(21, 1) }, () => [timed(ours).time / repeats, timed(peer).time]);
  const [mine, theirs] = [0, 1].map((side) => (1000 * median(rounds.map((round) => round[side]))) / inputs.length);
  return { name: 'exported-code', ours: mine, peer: theirs, unit: 'µs' };
}
